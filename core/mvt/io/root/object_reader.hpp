#pragma once

#include "mvt/io/root/streamer_info.hpp"

#include <deque>
#include <map>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

namespace mvt::root {

/// A stored object, with the members of its base classes among its own. It points into the bytes that it was read
/// from. A member that is absent, or of another kind than is asked for, reads as zero or empty.
struct Object {
    using Value = std::variant<Numbers, std::string_view, const Object*>;

    std::string_view className;
    std::vector<std::pair<std::string_view, Value>> members;
    /// The items of a collection, of which some may be null.
    std::vector<const Object*> items;

    [[nodiscard]] bool has(std::string_view name) const;
    [[nodiscard]] Numbers numbers(std::string_view name) const;
    [[nodiscard]] double number(std::string_view name) const;
    [[nodiscard]] std::int64_t whole(std::string_view name) const;
    /// A negative number reads as zero.
    [[nodiscard]] std::size_t count(std::string_view name) const;
    [[nodiscard]] std::string_view text(std::string_view name) const;
    [[nodiscard]] const Object* object(std::string_view name) const;
    [[nodiscard]] std::span<const Object* const> list(std::string_view name) const;
};

/// Reads trees, graphs and histograms as the file describes their classes, and skips whatever else they hold.
/// The objects live as long as the reader.
class ObjectReader {
public:
    /// `origin` is the distance of the cursor's first byte from the start of its record, by which objects refer to
    /// one another.
    ObjectReader(Cursor cursor, std::size_t origin, const StreamerInfos& infos)
        : cursor_(cursor), origin_(origin), infos_(infos) {}

    [[nodiscard]] const Object& readObject(std::string_view className);
    /// Reads an object that has no header, as a branch stores it.
    [[nodiscard]] const Object& readMembersOf(std::string_view className, const ClassInfo& info);
    /// Returns null for a null pointer.
    [[nodiscard]] const Object* readPointer();
    /// Reads a TList. Elsewhere lists are skipped, since they hold only what users have attached.
    [[nodiscard]] const Object& readList();

private:
    Object& newObject(std::string_view className);
    void set(Object& object, std::string_view name, Object::Value value);
    void setNumber(Object& object, std::string_view name, SampleType type);
    void finish(const ObjectHeader& header);
    [[nodiscard]] bool isNeeded(std::string_view className);
    [[nodiscard]] std::string_view readClassName();

    void readInto(Object& object, std::string_view className);
    void readWithHeader(Object& object, std::string_view className);
    /// These two return false at a member that cannot be read, which hides where the later ones are.
    bool readMembers(Object& object, const ClassInfo& info);
    bool readMember(Object& object, const Member& member, const ClassInfo& info);
    bool readCountedArray(Object& object, const Member& member, const ClassInfo& info);

    void skipTObject();
    void readItems(Object& object, bool isList);
    void readStreamerInfo(Object& object);
    void readStreamerElement(Object& object, std::string_view className);
    void readBasket(Object& object);

    Cursor cursor_;
    std::size_t origin_;
    const StreamerInfos& infos_;
    std::deque<Object> objects_;
    std::map<std::size_t, const Object*> objectsById_;
    std::map<std::string_view, bool> needed_;
    std::size_t depth_ = 0;
    std::size_t values_ = 0;
};

[[nodiscard]] Error undescribedClass(std::string_view className);

} // namespace mvt::root
