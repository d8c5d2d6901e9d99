// A TBranchElement stores one object, or one member of a class that is split into branches.

#include "mvt/io/root/branch_columns.hpp"
#include "mvt/io/text/text_encoding.hpp"

namespace mvt::root {
namespace {

/// How the bytes of an entry are laid out. In a split collection, all but the header comes once for each item.
struct ElementLayout {
    enum class Header : std::uint8_t {
        None,
        Object,  ///< A length and a version come first.
        Pointer, ///< A length and the name of a class come first.
        Name     ///< The name of a class may come first, as in a TBranchObject.
    };
    enum class Body : std::uint8_t {
        Values,
        FlaggedValues, ///< A byte tells whether any values follow.
        List,          ///< The values follow their number.
        ListOfLists,
        Text,
        Curve
    };

    Header header = Header::None;
    Body body = Body::Values;
    SampleType type = SampleType::UInt8;
    std::vector<std::size_t> shape;
    /// In a split collection, this gives the number of each item's flagged values.
    ColumnPointer counter;
    std::string className;
    /// An unsplit curve has no header of its own, and is laid out as this says.
    const ClassInfo* members = nullptr;
};

class ElementColumn final : public Column {
public:
    ElementColumn(ColumnInfo description, const TreeDraft& tree, const Object& stored, ElementLayout layout)
        : Column(std::move(description)), file_(tree.file),
          branch_(tree.file, tree.record, stored, info.fixedCount > 0 ? Branch::EntryLength() : unknownLength),
          layout_(std::move(layout)) {}

    [[nodiscard]] std::size_t entries() const override { return branch_.entries(); }
    [[nodiscard]] bool entriesSeemAlike() const override {
        return info.fixedCount > 0 || branch_.entriesSeemEquallyLong();
    }

    void read(std::size_t entry, Entry& into) const override {
        using enum ElementLayout::Body;
        branch_.fetch(entry, into.basket);
        into.rows.clear();
        into.text = {};
        into.curve.reset();
        Cursor cursor(into.basket->bytesOf(entry), into.basket->place);
        if (layout_.body == Curve) {
            readCurve(cursor, into.basket->keyBytes + into.basket->startOf(entry), into);
            return;
        }
        cursor.require(info.fixedCount == 0 || cursor.left() == info.fixedCount * bytesPerSample(layout_.type));
        skipHeader(cursor);
        if (layout_.body == Values) {
            into.addRows(rest(cursor), layout_.shape, cursor);
        } else if (layout_.body == FlaggedValues) {
            readFlagged(entry, cursor, into);
        } else if (layout_.body == Text) {
            into.text = cursor.text();
        } else {
            readLists(cursor, into);
        }
        cursor.require(cursor.left() == 0);
    }

private:
    static std::size_t unknownLength(std::size_t /*entry*/, Cursor& /*rest*/) {
        throw Error(Message("A basket of the ROOT file does not say where its entries start."),
                    Message("If the file is not damaged, write it without the option kGenerateOffsetMap."));
    }

    [[nodiscard]] Numbers rest(Cursor& cursor) const {
        return cursor.numbers(cursor.left() / bytesPerSample(layout_.type), layout_.type);
    }

    void skipHeader(Cursor& cursor) const {
        constexpr std::uint32_t newClass = 0xffffffff;
        if (layout_.header == ElementLayout::Header::Object && cursor.left() > 0) {
            const std::size_t length = cursor.number<std::uint32_t>() ^ lengthMark;
            cursor.require(length == cursor.left());
            cursor.skip(2);
        } else if (layout_.header == ElementLayout::Header::Pointer && cursor.number<std::uint32_t>() != 0) {
            cursor.require(cursor.number<std::uint32_t>() == newClass && cursor.zeroEndedText() == layout_.className);
        }
    }

    void readFlagged(std::size_t entry, Cursor& cursor, Entry& into) const {
        if (!layout_.counter) {
            cursor.skip(1);
            into.addRow(rest(cursor), cursor);
            return;
        }
        Entry counts;
        cursor.require(entry < layout_.counter->entries());
        layout_.counter->read(entry, counts);
        cursor.require(counts.rows.size() == 1);
        for (std::size_t item = 0; item < counts.rows.front().count; ++item) {
            const bool present = cursor.number<std::uint8_t>() != 0;
            const auto count = static_cast<std::size_t>(present ? counts.rows.front().whole(item) : 0);
            into.addRow(cursor.numbers(count, layout_.type), cursor);
        }
    }

    void readLists(Cursor& cursor, Entry& into) const {
        while (cursor.left() > 0) {
            for (std::size_t left = layout_.body == ElementLayout::Body::List ? 1 : cursor.count(); left > 0; --left) {
                into.addRow(cursor.numbers(cursor.count(), layout_.type), cursor);
            }
        }
    }

    void readCurve(Cursor cursor, std::size_t origin, Entry& into) const {
        // A name follows its length, whereas an object begins with the mark of its header.
        if (Cursor ahead = cursor;
            layout_.header == ElementLayout::Header::Name && ahead.number<std::uint8_t>() == layout_.className.size()) {
            cursor.skip(1);
            cursor.require(cursor.zeroEndedText() == layout_.className);
        }
        ObjectReader reader(cursor, origin, file_->infos());
        const Object* object = nullptr;
        if (layout_.header == ElementLayout::Header::Pointer) {
            object = reader.readPointer();
        } else if (layout_.members != nullptr) {
            object = &reader.readMembersOf(layout_.className, *layout_.members);
        } else {
            object = &reader.readObject(layout_.className);
        }
        if (object != nullptr) {
            into.curve = Curve::from(*object, into.basket->place);
            into.rows.push_back(into.curve->heights);
        }
    }

    std::shared_ptr<const File> file_;
    Branch branch_;
    ElementLayout layout_;
};

/// Returns "short" for "vector<short>", and nothing for what is no sequence.
std::optional<std::string_view> itemTypeOf(std::string_view typeName) {
    for (const std::string_view start : {"vector<", "std::vector<", "ROOT::VecOps::RVec<", "ROOT::RVec<", "deque<"}) {
        if (typeName.starts_with(start) && typeName.ends_with('>')) {
            const std::string_view arguments = typeName.substr(start.size(), typeName.size() - start.size() - 1);
            // A second argument is the allocator.
            return withoutPadding(arguments.find(',') < arguments.find('<') ? arguments.substr(0, arguments.find(','))
                                                                            : arguments);
        }
    }
    return std::nullopt;
}

std::optional<ElementLayout> sequenceLayout(std::string_view typeName) {
    const std::optional<std::string_view> item = itemTypeOf(typeName);
    if (!item) {
        return std::nullopt;
    }
    const std::optional<SampleType> plain = numberTypeNamed(*item);
    const std::optional<SampleType> nested =
        itemTypeOf(*item) ? numberTypeNamed(*itemTypeOf(*item)) : arrayClassType(*item);
    if (!plain && !nested) {
        return std::nullopt;
    }
    return ElementLayout{.header = ElementLayout::Header::Object,
                         .body = plain ? ElementLayout::Body::List : ElementLayout::Body::ListOfLists,
                         .type = plain ? *plain : *nested};
}

/// What a branch holds, and in which surroundings.
struct Content {
    Member member;
    bool isWholeBranch = false;
    bool inCollection = false;
};

/// The two members of a map's pairs are not always described, but their types are in the pair's name.
Member memberOfPair(std::string_view pairName, std::size_t index) {
    const std::string_view arguments = pairName.substr(pairName.find('<') + 1);
    const std::size_t comma = std::min(arguments.find(','), arguments.size() - 1);
    const std::string_view typeName = withoutPadding(
        index == 0 ? arguments.substr(0, comma) : arguments.substr(comma + 1, arguments.size() - comma - 2));
    return {.form = numberTypeNamed(typeName) ? Member::Form::Number : Member::Form::Other,
            .type = numberTypeNamed(typeName),
            .typeName = std::string(typeName)};
}

const ClassInfo* classOf(const Object& branch, const StreamerInfos& infos) {
    return infos.find(branch.text("fClassName"), static_cast<int>(branch.whole("fClassVersion")),
                      static_cast<std::uint32_t>(branch.whole("fCheckSum")));
}

Content contentOf(const Object& branch, const StreamerInfos& infos) {
    constexpr std::int64_t inClonesArray = 31;
    constexpr std::int64_t inContainer = 41;
    const std::string className = toUtf8(branch.text("fClassName").substr(0, longestName));
    Content content{.member = {.typeName = className},
                    .isWholeBranch = !branch.has("fID") || branch.whole("fID") < 0,
                    .inCollection = branch.whole("fType") == inClonesArray || branch.whole("fType") == inContainer};
    const std::size_t index = branch.count("fID");
    const ClassInfo* info = classOf(branch, infos);
    if (content.isWholeBranch) {
        content.member.form = Member::Form::Object;
    } else if (info != nullptr && index < info->members.size()) {
        content.member = info->members[index];
    } else if (className.starts_with("pair<") && className.ends_with('>')) {
        content.member = memberOfPair(className, index);
    }
    return content;
}

std::optional<ElementLayout> numbersLayout(const TreeDraft& tree, const Content& content, const ColumnInfo& info) {
    const Member& member = content.member;
    if (member.form != Member::Form::CountedArray) {
        return ElementLayout{.type = *member.type, .shape = member.shape};
    }
    ElementLayout layout{.body = ElementLayout::Body::FlaggedValues, .type = *member.type};
    if (content.inCollection) {
        const std::string path = info.path.substr(0, info.path.find_last_of("./") + 1) + member.counter;
        if (!tree.itemCounters.contains(path)) {
            return std::nullopt;
        }
        layout.counter = tree.itemCounters.at(path);
    }
    return member.length <= 1 ? std::optional(layout) : std::nullopt;
}

std::optional<ElementLayout> objectLayout(const Object& branch, const Content& content, const StreamerInfos& infos) {
    using Header = ElementLayout::Header;
    using Body = ElementLayout::Body;
    const std::string& typeName = content.member.typeName;
    const bool pointed = content.member.form == Member::Form::Pointer;
    ElementLayout layout{.header = pointed ? Header::Pointer : Header::None, .className = typeName};
    if (const std::optional<SampleType> type = arrayClassType(typeName); type && !(pointed && content.inCollection)) {
        layout.body = Body::List;
        layout.type = *type;
        return layout;
    }
    if (content.inCollection || content.member.length > 1) {
        return std::nullopt;
    }
    if ((typeName == "string" || typeName == "TString") && !pointed) {
        layout.header = typeName == "string" && !content.isWholeBranch ? Header::Object : Header::None;
        layout.body = Body::Text;
        return layout;
    }
    if (!isCurveClass(typeName, infos)) {
        return std::nullopt;
    }
    layout.body = Body::Curve;
    if (branch.className == "TBranchObject") {
        layout.header = Header::Name;
    } else if (content.isWholeBranch && branch.whole("fType") >= 0) {
        layout.members = classOf(branch, infos);
    }
    return layout;
}

ColumnInfo::Kind kindOf(const ElementLayout& layout, std::size_t fixedCount) {
    if (layout.body == ElementLayout::Body::Text) {
        return ColumnInfo::Kind::Text;
    }
    if (layout.body == ElementLayout::Body::Curve) {
        return ColumnInfo::Kind::Curves;
    }
    return fixedCount == 1 ? ColumnInfo::Kind::Scalar : ColumnInfo::Kind::Array;
}

} // namespace

void addElementColumn(TreeDraft& tree, const Object& branch, ColumnInfo info) {
    const StreamerInfos& infos = tree.file->infos();
    const Content content = contentOf(branch, infos);
    const Member& member = content.member;
    // ROOT's own bookkeeping, and a base class without members, are no data.
    if ((!content.isWholeBranch && branch.text("fClassName") == "TObject") || member.typeName == "TObject") {
        return;
    }
    std::optional<ElementLayout> layout = sequenceLayout(member.typeName);
    if (!layout) {
        layout = member.type ? numbersLayout(tree, content, info) : objectLayout(branch, content, infos);
    }
    if (!layout) {
        const std::string_view className = itemTypeOf(member.typeName).value_or(member.typeName);
        const bool isClass = content.isWholeBranch || infos.describes(className);
        tree.unread.push_back(
            {info.name, member.typeName, isClass && !className.ends_with("string") && className != "TString"});
        return;
    }
    if (layout->body == ElementLayout::Body::Values && !content.inCollection) {
        info.fixedCount = std::max<std::size_t>(member.length, 1);
    }
    info.kind = kindOf(*layout, info.fixedCount);
    info.type = layout->type;
    const std::string_view valueType = itemTypeOf(member.typeName).value_or(member.typeName);
    info.holdsTruthValues = valueType == "bool" || valueType == "Bool_t";
    tree.columns.push_back(std::make_shared<ElementColumn>(info, tree, branch, std::move(*layout)));
    if (content.inCollection && member.form == Member::Form::Number) {
        tree.itemCounters[info.path] = tree.columns.back();
    }
}

} // namespace mvt::root
