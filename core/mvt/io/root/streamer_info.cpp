#include "mvt/io/root/streamer_info.hpp"

#include "mvt/io/root/object_reader.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <set>

namespace mvt::root {
namespace {

/// ROOT numbers the plain types from 1. Adding this once gives the code of a fixed array, and twice of a counted one.
constexpr std::int64_t fixedArrayCodes = 20;
constexpr std::int64_t objectCodes = 60;

std::optional<SampleType> numberTypeCoded(std::int64_t code) {
    using enum SampleType;
    switch (code) {
    case 1: return Int8;
    case 2: return Int16;
    case 3:
    case 6: return Int32;
    case 4:
    case 16: return Int64;
    case 5: return Float32;
    case 8: return Float64;
    case 11:
    case 18: return UInt8;
    case 12: return UInt16;
    case 13:
    case 15: return UInt32;
    case 14:
    case 17: return UInt64;
    default: return std::nullopt;
    }
}

Member::Form formCoded(std::int64_t code) {
    using enum Member::Form;
    if (code > 0 && code < objectCodes) {
        return std::array{Number, FixedArray, CountedArray}.at(static_cast<std::size_t>(code / fixedArrayCodes));
    }
    switch (code) {
    case 61:
    case 62:
    case 63:
    case 66:
    case 67:
    case 68: return Object;
    case 64:
    case 69: return Pointer;
    case 65: return Text;
    default: return Other;
    }
}

Member memberFrom(const Object& element) {
    const std::int64_t code = element.whole("fType");
    Member member{.name = toUtf8(element.text("fName")),
                  .form = formCoded(code),
                  .typeName = toUtf8(element.text("fTypeName")),
                  .length = element.count("fArrayLength"),
                  .counter = toUtf8(element.text("fCountName"))};
    if (element.className == "TStreamerBase") {
        member.form = Member::Form::Base;
        member.typeName = member.name;
    } else if (code < objectCodes) {
        member.type = numberTypeCoded(code % fixedArrayCodes);
    }
    if (member.form != Member::Form::Other && member.typeName.ends_with('*')) {
        member.typeName.pop_back();
    }
    const Numbers extents = element.numbers("fMaxIndex");
    for (std::size_t axis = 0; axis < std::min(element.count("fArrayDim"), extents.count); ++axis) {
        member.shape.push_back(static_cast<std::size_t>(std::max<std::int64_t>(extents.whole(axis), 0)));
    }
    return member;
}

} // namespace

StreamerInfos::StreamerInfos(std::string_view content, const Key& key) {
    const StreamerInfos none;
    ObjectReader reader(Cursor(content, key.position), key.keyBytes, none);
    // The list may name one description many times, which would multiply its members.
    std::set<const Object*> seen;
    for (const Object* stored : reader.readList().items) {
        if (stored == nullptr || stored->className != "TStreamerInfo" || !seen.insert(stored).second) {
            continue;
        }
        ClassInfo info{.version = static_cast<int>(stored->whole("fClassVersion")),
                       .checksum = static_cast<std::uint32_t>(stored->whole("fCheckSum"))};
        for (const Object* element : stored->list("fElements")) {
            if (element == nullptr || !seen.insert(element).second) {
                throw invalidRecord(key.position);
            }
            info.members.push_back(memberFrom(*element));
        }
        classes_[toUtf8(stored->text("fName"))].push_back(std::move(info));
    }
}

const ClassInfo* StreamerInfos::find(std::string_view className, int version, std::uint32_t checksum) const {
    const auto named = classes_.find(className);
    if (named == classes_.end()) {
        return nullptr;
    }
    const std::vector<ClassInfo>& infos = named->second;
    auto found = checksum != 0 ? std::ranges::find(infos, checksum, &ClassInfo::checksum) : infos.end();
    if (found == infos.end()) {
        found = std::ranges::find(infos, version, &ClassInfo::version);
    }
    return found != infos.end() ? &*found : nullptr;
}

bool StreamerInfos::derives(std::string_view className, std::string_view base) const {
    // No real class has this many ancestors; in a damaged file a class may be its own.
    constexpr std::size_t mostAncestors = 64;
    std::vector<std::string_view> ancestors{className};
    for (std::size_t next = 0; next < std::min(ancestors.size(), mostAncestors); ++next) {
        if (ancestors[next] == base) {
            return true;
        }
        if (const auto named = classes_.find(ancestors[next]); named != classes_.end()) {
            for (const Member& member : named->second.front().members) {
                if (member.form != Member::Form::Base) {
                    break;
                }
                ancestors.emplace_back(member.name);
            }
        }
    }
    return false;
}

std::optional<SampleType> numberTypeNamed(std::string_view typeName) {
    using enum SampleType;
    // ROOT stores a long in 8 bytes on every platform.
    static const std::map<std::string_view, SampleType> types{{"char", Int8},
                                                              {"signed char", Int8},
                                                              {"Char_t", Int8},
                                                              {"bool", UInt8},
                                                              {"unsigned char", UInt8},
                                                              {"UChar_t", UInt8},
                                                              {"short", Int16},
                                                              {"Short_t", Int16},
                                                              {"int16_t", Int16},
                                                              {"UShort_t", UInt16},
                                                              {"unsigned short", UInt16},
                                                              {"uint16_t", UInt16},
                                                              {"int", Int32},
                                                              {"Int_t", Int32},
                                                              {"int32_t", Int32},
                                                              {"UInt_t", UInt32},
                                                              {"unsigned int", UInt32},
                                                              {"uint32_t", UInt32},
                                                              {"unsigned", UInt32},
                                                              {"long", Int64},
                                                              {"long long", Int64},
                                                              {"Long_t", Int64},
                                                              {"Long64_t", Int64},
                                                              {"unsigned long", UInt64},
                                                              {"ULong_t", UInt64},
                                                              {"ULong64_t", UInt64},
                                                              {"unsigned long long", UInt64},
                                                              {"float", Float32},
                                                              {"Float_t", Float32},
                                                              {"double", Float64},
                                                              {"Double_t", Float64},
                                                              {"Bool_t", UInt8}};
    const auto found = types.find(typeName);
    return found != types.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<SampleType> arrayClassType(std::string_view className) {
    using enum SampleType;
    static const std::map<std::string_view, SampleType> types{
        {"TArrayC", Int8},    {"TArrayS", Int16},   {"TArrayI", Int32},  {"TArrayL", Int64},
        {"TArrayL64", Int64}, {"TArrayF", Float32}, {"TArrayD", Float64}};
    const auto found = types.find(className);
    return found != types.end() ? std::optional(found->second) : std::nullopt;
}

} // namespace mvt::root
