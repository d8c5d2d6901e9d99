#include "mvt/io/root/object_reader.hpp"

#include "mvt/io/text/text_encoding.hpp"

namespace mvt::root {
namespace {

/// A tree of 30,000 branches stays under this, and so many values take about 300 MB at worst.
constexpr std::size_t mostValues = 2'000'000;
/// Each level of a split class takes three levels here.
constexpr std::size_t deepestNesting = 200;
/// An object's or a class's id is its distance from the start of the record, plus this.
constexpr std::size_t idOffset = 2;

template <typename Kind> Kind memberAs(const Object& object, std::string_view name) {
    for (const auto& [memberName, value] : object.members) {
        if (memberName == name && std::holds_alternative<Kind>(value)) {
            return std::get<Kind>(value);
        }
    }
    return {};
}

} // namespace

Error undescribedClass(std::string_view className) {
    return {
        Message("The ROOT file lacks the description of its class %1.", toUtf8(className.substr(0, longestExcerpt))),
        Message("If the file is not damaged, write it anew with ROOT: hadd -O new.root old.root.")};
}

bool Object::has(std::string_view name) const {
    return std::ranges::any_of(members, [&](const auto& member) { return member.first == name; });
}

Numbers Object::numbers(std::string_view name) const { return memberAs<Numbers>(*this, name); }

double Object::number(std::string_view name) const {
    const Numbers found = numbers(name);
    return found.count > 0 ? found[0] : 0;
}

std::int64_t Object::whole(std::string_view name) const {
    const Numbers found = numbers(name);
    return found.count > 0 ? found.whole(0) : 0;
}

std::size_t Object::count(std::string_view name) const {
    return static_cast<std::size_t>(std::max<std::int64_t>(whole(name), 0));
}

std::string_view Object::text(std::string_view name) const { return memberAs<std::string_view>(*this, name); }
const Object* Object::object(std::string_view name) const { return memberAs<const Object*>(*this, name); }

std::span<const Object* const> Object::list(std::string_view name) const {
    const Object* collection = object(name);
    return collection != nullptr ? std::span(collection->items) : std::span<const Object* const>();
}

const Object& ObjectReader::readObject(std::string_view className) {
    Object& object = newObject(className);
    readInto(object, className);
    return object;
}

const Object& ObjectReader::readMembersOf(std::string_view className, const ClassInfo& info) {
    Object& object = newObject(className);
    readMembers(object, info);
    return object;
}

const Object* ObjectReader::readPointer() {
    const std::size_t id = origin_ + cursor_.position() + idOffset;
    const auto word = cursor_.number<std::uint32_t>();
    if ((word & lengthMark) == 0) {
        // An object that was first met inside something skipped is of no use either.
        const auto found = objectsById_.find(word);
        return found != objectsById_.end() ? found->second : nullptr;
    }
    const std::size_t length = word & ~lengthMark;
    cursor_.require(length <= cursor_.left());
    const ObjectHeader frame{.end = cursor_.position() + length};
    Object& object = newObject(readClassName());
    objectsById_[id] = &object;
    if (isNeeded(object.className)) {
        readInto(object, object.className);
    }
    finish(frame);
    return &object;
}

const Object& ObjectReader::readList() {
    Object& list = newObject("TList");
    const ObjectHeader header = cursor_.header();
    readItems(list, true);
    finish(header);
    return list;
}

Object& ObjectReader::newObject(std::string_view className) {
    cursor_.require(++values_ < mostValues);
    return objects_.emplace_back(Object{.className = className});
}

void ObjectReader::set(Object& object, std::string_view name, Object::Value value) {
    cursor_.require(++values_ < mostValues);
    object.members.emplace_back(name, value);
}

void ObjectReader::setNumber(Object& object, std::string_view name, SampleType type) {
    set(object, name, cursor_.numbers(1, type));
}

void ObjectReader::finish(const ObjectHeader& header) {
    if (header.end) {
        cursor_.require(cursor_.position() <= *header.end);
        cursor_.moveTo(*header.end);
    }
}

bool ObjectReader::isNeeded(std::string_view className) {
    const auto [known, isNew] = needed_.try_emplace(className);
    if (isNew) {
        constexpr std::array<std::string_view, 7> bases{"TTree", "TBranch",   "TGraph", "TH1",
                                                        "TAxis", "TObjArray", "TBasket"};
        known->second =
            className == "TNamed" || className.starts_with("TStreamer") || className.starts_with("TLeaf") ||
            className.starts_with("TBranch") || arrayClassType(className) ||
            std::ranges::any_of(bases, [&](std::string_view base) { return infos_.derives(className, base); });
    }
    return known->second;
}

std::string_view ObjectReader::readClassName() {
    constexpr std::uint32_t newClass = 0xffffffff;
    constexpr std::uint32_t classMark = 0x80000000;
    const auto tag = cursor_.number<std::uint32_t>();
    if (tag == newClass) {
        return cursor_.zeroEndedText();
    }
    // The name is looked up where it stands, since it may have come up first inside something skipped.
    const std::size_t id = tag & ~classMark;
    cursor_.require((tag & classMark) != 0 && id >= origin_ + idOffset);
    Cursor earlier = cursor_;
    earlier.moveTo(id - origin_ - idOffset);
    earlier.require(earlier.number<std::uint32_t>() == newClass);
    return earlier.zeroEndedText();
}

void ObjectReader::readInto(Object& object, std::string_view className) {
    cursor_.require(++depth_ < deepestNesting);
    if (className == "TObject") {
        skipTObject();
    } else if (className == "TBasket") {
        readBasket(object);
    } else if (const std::optional<SampleType> type = arrayClassType(className)) {
        set(object, "fArray", cursor_.numbers(cursor_.count(), *type));
    } else {
        readWithHeader(object, className);
    }
    --depth_;
}

void ObjectReader::readWithHeader(Object& object, std::string_view className) {
    const ObjectHeader header = cursor_.header();
    if (header.end && !isNeeded(className)) {
        finish(header);
        return;
    }
    if (className == "TNamed") {
        skipTObject();
        set(object, "fName", cursor_.text());
        set(object, "fTitle", cursor_.text());
    } else if (className == "TObjArray" || className == "TList" || className == "THashList") {
        readItems(object, className != "TObjArray");
    } else if (className == "TStreamerInfo") {
        readStreamerInfo(object);
    } else if (className.starts_with("TStreamer")) {
        readStreamerElement(object, className);
    } else if (header.end && className.starts_with("TLeaf") && className != "TLeaf") {
        // Some kinds of leaf are not stored as they are described, and none adds anything of use.
        readInto(object, "TLeaf");
    } else if (const ClassInfo* info = infos_.find(className, header.version, header.checksum)) {
        const bool whole = readMembers(object, *info);
        cursor_.require(whole || header.end);
    } else if (className.starts_with("TBranch") && className != "TBranch" && header.end) {
        readInto(object, "TBranch");
    } else {
        throw undescribedClass(className);
    }
    finish(header);
}

bool ObjectReader::readMembers(Object& object, const ClassInfo& info) {
    return std::ranges::all_of(info.members, [&](const Member& member) { return readMember(object, member, info); });
}

bool ObjectReader::readMember(Object& object, const Member& member, const ClassInfo& info) {
    switch (member.form) {
    case Member::Form::Base: readInto(object, member.name); return true;
    case Member::Form::Number:
    case Member::Form::FixedArray:
        if (member.type) {
            set(object, member.name, cursor_.numbers(std::max<std::size_t>(member.length, 1), *member.type));
        }
        return member.type.has_value();
    case Member::Form::CountedArray: return readCountedArray(object, member, info);
    case Member::Form::Object: set(object, member.name, &readObject(member.typeName)); return true;
    case Member::Form::Pointer: set(object, member.name, readPointer()); return true;
    case Member::Form::Text: set(object, member.name, cursor_.text()); return true;
    case Member::Form::Other: break;
    }
    return false;
}

bool ObjectReader::readCountedArray(Object& object, const Member& member, const ClassInfo& info) {
    std::optional<SampleType> type = member.type;
    if (!type) {
        return false;
    }
    const auto present = cursor_.number<std::uint8_t>();
    // Geant4 still writes these early branches, in which the flag tells how wide the positions are.
    constexpr int firstPlainBranchVersion = 10;
    if (member.name == "fBasketSeek" && info.version < firstPlainBranchVersion) {
        type = present == 2 ? SampleType::Int64 : SampleType::Int32;
    }
    set(object, member.name, cursor_.numbers(present != 0 ? object.count(member.counter) : 0, *type));
    return true;
}

void ObjectReader::skipTObject() {
    constexpr std::uint32_t isReferenced = 0x10;
    static_cast<void>(cursor_.header());
    cursor_.skip(4);
    if ((cursor_.number<std::uint32_t>() & isReferenced) != 0) {
        cursor_.skip(2);
    }
}

void ObjectReader::readItems(Object& object, bool isList) {
    skipTObject();
    static_cast<void>(cursor_.text());
    const std::size_t count = cursor_.count();
    cursor_.skip(isList ? 0 : 4);
    for (std::size_t item = 0; item < count; ++item) {
        object.items.push_back(readPointer());
        if (isList) {
            static_cast<void>(cursor_.text());
        }
    }
}

void ObjectReader::readStreamerInfo(Object& object) {
    readInto(object, "TNamed");
    setNumber(object, "fCheckSum", SampleType::UInt32);
    setNumber(object, "fClassVersion", SampleType::Int32);
    set(object, "fElements", readPointer());
}

void ObjectReader::readStreamerElement(Object& object, std::string_view className) {
    if (className != "TStreamerElement") {
        readInto(object, className == "TStreamerSTLstring" ? "TStreamerSTL" : "TStreamerElement");
        if (className == "TStreamerBasicPointer") {
            cursor_.skip(4);
            set(object, "fCountName", cursor_.text());
        }
        return;
    }
    constexpr std::size_t mostAxes = 5;
    readInto(object, "TNamed");
    setNumber(object, "fType", SampleType::Int32);
    cursor_.skip(4);
    setNumber(object, "fArrayLength", SampleType::Int32);
    setNumber(object, "fArrayDim", SampleType::Int32);
    set(object, "fMaxIndex", cursor_.numbers(mostAxes, SampleType::Int32));
    set(object, "fTypeName", cursor_.text());
}

void ObjectReader::readBasket(Object& object) {
    // A basket is taken apart by its branch. Its own header says where it ends, so all the remaining bytes are kept.
    Cursor start = cursor_;
    set(object, "fBuffer", start.take(start.left()));
}

} // namespace mvt::root
