#pragma once

#include "tests/support/instrument_files.hpp"

#include <functional>
#include <optional>
#include <string>
#include <vector>

/// Small ROOT files, written without any of the reader's code. Their classes have fewer members than ROOT's, in
/// versions that ROOT never had, so only a reader that follows the file's own descriptions can read them.
namespace mvt::test {

struct RootBranch {
    std::string name;
    /// A plain branch has leaves, as in "n/I:wave[n]/S". Any other has a type, such as "vector<short>".
    std::string leaves;
    std::string typeName;
    std::function<std::string(std::size_t entry)> entry;
    /// A member of a split class has ROOT's code for its type, such as 22 for a fixed array of shorts.
    int memberCode = 0;
    std::vector<int> memberShape;
    bool inCollection = false;
    std::vector<RootBranch> members;
    std::string title;
};

struct RootTreeSpec {
    std::string name = "tree";
    std::size_t entries = 12;
    std::vector<RootBranch> branches;
    std::size_t entriesPerBasket = 5;
    bool lastBasketInTree = false;
    /// Without starts, the entries of a counted array can only be found through its counter.
    bool listsStarts = true;
};

/// This is a TGraph if it has x values, and otherwise a TH1F from 0 to `highEdge`.
struct RootCurveSpec {
    std::string name;
    std::vector<double> y;
    std::vector<double> x;
    double highEdge = 1;
    /// A histogram was filled this often. By default each bin was set once.
    std::optional<double> fills;
    /// The title may hold those of the axes, as in "pulse;t (ns);U (mV)".
    std::string title;
};

struct RootSpec {
    /// A name with slashes puts the object in directories. A name that comes again gets the next cycle.
    std::vector<RootTreeSpec> trees;
    std::vector<RootCurveSpec> curves;
    /// Each of these classes gets a key named "other", with content that means nothing.
    std::vector<std::string> otherClasses;
    /// This is "ZL", "XZ", "L4" or "ZS", or empty for no compression.
    std::string codec;
    std::size_t blockBytes = 0xffffff;
    bool widePositions = false;
    bool closed = true;
    bool describesClasses = true;
};
[[nodiscard]] std::string rootFile(const RootSpec& spec);
/// Returns one record's content as compressed blocks.
[[nodiscard]] std::string rootBlocks(const std::string& content, const std::string& codec, std::size_t blockBytes);

/// These give the bytes of an entry.
template <typename Number> [[nodiscard]] std::string rootNumber(Number value) {
    std::string bytes;
    putNumber(bytes, 0, value, std::endian::big);
    return bytes;
}
template <typename Number> [[nodiscard]] std::string rootValues(const std::vector<double>& values) {
    std::string bytes(values.size() * sizeof(Number), '\0');
    for (std::size_t i = 0; i < values.size(); ++i) {
        putNumber(bytes, i * sizeof(Number), static_cast<Number>(values[i]), std::endian::big);
    }
    return bytes;
}
/// A TArray is a list. A vector is a list with a header.
template <typename Number> [[nodiscard]] std::string rootList(const std::vector<double>& values) {
    return rootNumber(static_cast<std::int32_t>(values.size())) + rootValues<Number>(values);
}
[[nodiscard]] std::string withRootHeader(const std::string& content, std::int16_t version = 9);
[[nodiscard]] std::string rootText(const std::string& text);
[[nodiscard]] std::string rootCurve(const RootCurveSpec& curve);

} // namespace mvt::test
