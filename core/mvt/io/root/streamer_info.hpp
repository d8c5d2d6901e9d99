#pragma once

#include "mvt/io/root/key.hpp"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt::root {

/// A data member or a base class, as the file describes it.
struct Member {
    enum class Form : std::uint8_t {
        Base,
        Number,
        FixedArray,
        CountedArray, ///< The member `counter` holds its length.
        Object,
        Pointer,
        Text,
        Other ///< Containers are among these, and are told apart by `typeName`.
    };

    std::string name;
    Form form = Form::Other;
    /// The type of a number or an array. Packed floats have none.
    std::optional<SampleType> type;
    std::string typeName;
    /// The extents of a fixed array.
    std::vector<std::size_t> shape;
    std::size_t length = 0;
    std::string counter;
};

struct ClassInfo {
    int version = 0;
    std::uint32_t checksum = 0;
    std::vector<Member> members;
};

/// The file's own descriptions of its classes, which is how files of every ROOT version are read alike.
class StreamerInfos {
public:
    StreamerInfos() = default;
    StreamerInfos(std::string_view content, const Key& key);

    /// Prefers the description with this checksum to that with this version. Returns null if there is neither.
    [[nodiscard]] const ClassInfo* find(std::string_view className, int version, std::uint32_t checksum) const;
    [[nodiscard]] bool describes(std::string_view className) const { return classes_.contains(className); }
    /// A class counts as derived from itself.
    [[nodiscard]] bool derives(std::string_view className, std::string_view base) const;

private:
    std::map<std::string, std::vector<ClassInfo>, std::less<>> classes_;
};

/// Returns the type of "unsigned short" or "Float_t", and nothing for what is no plain number.
[[nodiscard]] std::optional<SampleType> numberTypeNamed(std::string_view typeName);
/// Returns the type of the values in a "TArrayS" and its like.
[[nodiscard]] std::optional<SampleType> arrayClassType(std::string_view className);

} // namespace mvt::root
