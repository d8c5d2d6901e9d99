// A plain TBranch stores its leaves one after another, without headers or padding.

#include "mvt/base/units.hpp"
#include "mvt/io/root/branch_columns.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <charconv>

namespace mvt::root {
namespace {

struct Leaf {
    /// Text has no type.
    std::optional<SampleType> type;
    /// The leaf has this many values, times its counter's if it has one.
    std::size_t length = 1;
    std::vector<std::size_t> shape;
    bool counted = false;
    /// The counter is either an earlier leaf of the same branch, or a column.
    std::optional<std::size_t> counterLeaf;
    ColumnPointer counterColumn;

    [[nodiscard]] bool varies() const { return counted || !type; }
};

/// Steps through the leaves of one entry.
class LeafWalk {
public:
    LeafWalk(std::span<const Leaf> leaves, std::size_t entry, Cursor& cursor)
        : leaves_(leaves), entry_(entry), cursor_(cursor) {}

    void skipTo(std::size_t leaf) {
        while (passed_.size() < leaf) {
            if (leaves_[passed_.size()].type) {
                passed_.push_back(values());
            } else {
                static_cast<void>(cursor_.text());
                passed_.emplace_back();
            }
        }
    }

    /// Reads the values of the leaf that has been reached.
    [[nodiscard]] Numbers values() {
        const Leaf& leaf = leaves_[passed_.size()];
        return cursor_.numbers(leaf.length * (leaf.counted ? counterOf(leaf) : 1), *leaf.type);
    }

private:
    std::size_t counterOf(const Leaf& leaf) {
        Numbers counter = leaf.counterLeaf ? passed_[*leaf.counterLeaf] : Numbers();
        if (leaf.counterColumn && entry_ < leaf.counterColumn->entries()) {
            leaf.counterColumn->read(entry_, counterEntry_);
            counter = counterEntry_.rows.front();
        }
        cursor_.require(counter.count == 1 && static_cast<std::size_t>(counter.whole(0)) <= maxRecordBytes);
        return static_cast<std::size_t>(counter.whole(0));
    }

    std::span<const Leaf> leaves_;
    std::size_t entry_;
    Cursor& cursor_;
    std::vector<Numbers> passed_;
    Entry counterEntry_;
};

/// The leaves of one branch, up to the first that cannot be read.
struct LeafList {
    std::vector<Leaf> leaves;
    bool complete = true;
};

class LeafColumn final : public Column {
public:
    LeafColumn(ColumnInfo description, std::shared_ptr<const Branch> branch, std::shared_ptr<const LeafList> list,
               std::size_t index)
        : Column(std::move(description)), branch_(std::move(branch)), list_(std::move(list)), index_(index) {}

    [[nodiscard]] std::size_t entries() const override { return branch_->entries(); }
    [[nodiscard]] bool entriesSeemAlike() const override {
        return info.fixedCount > 0 || (list_->leaves.size() == 1 && branch_->entriesSeemEquallyLong());
    }

    void read(std::size_t entry, Entry& into) const override {
        branch_->fetch(entry, into.basket);
        into.rows.clear();
        Cursor cursor(into.basket->bytesOf(entry), into.basket->place);
        LeafWalk walk(list_->leaves, entry, cursor);
        walk.skipTo(index_);
        const Leaf& leaf = list_->leaves[index_];
        const bool last = list_->complete && index_ + 1 == list_->leaves.size();
        if (!leaf.type) {
            // Old versions store nothing for an empty text.
            into.text = cursor.left() > 0 ? cursor.text() : std::string_view();
        } else if (leaf.counted && last) {
            into.addRows(cursor.numbers(cursor.left() / bytesPerSample(*leaf.type), *leaf.type), leaf.shape, cursor);
        } else {
            into.addRows(walk.values(), leaf.shape, cursor);
        }
        cursor.require(!last || cursor.left() == 0);
    }

private:
    std::shared_ptr<const Branch> branch_;
    std::shared_ptr<const LeafList> list_;
    std::size_t index_;
};

std::optional<SampleType> leafType(const Object& leaf) {
    using enum SampleType;
    static const std::map<std::string_view, std::pair<SampleType, SampleType>> types{
        {"TLeafB", {Int8, UInt8}},      {"TLeafO", {UInt8, UInt8}},    {"TLeafS", {Int16, UInt16}},
        {"TLeafI", {Int32, UInt32}},    {"TLeafL", {Int64, UInt64}},   {"TLeafG", {Int64, UInt64}},
        {"TLeafF", {Float32, Float32}}, {"TLeafD", {Float64, Float64}}};
    const auto found = types.find(leaf.className);
    if (found == types.end()) {
        return std::nullopt;
    }
    return leaf.whole("fIsUnsigned") != 0 ? found->second.second : found->second.first;
}

/// Returns the fixed extents in a title such as "w[n][4][1024]", if they agree with the leaf's length.
std::vector<std::size_t> shapeInTitle(std::string_view title, std::size_t length) {
    std::vector<std::size_t> shape;
    std::size_t product = 1;
    for (const std::string_view piece : splitAt(title, '[')) {
        std::uint32_t extent = 0;
        const char* end = std::from_chars(piece.data(), piece.data() + piece.size(), extent).ptr;
        if (extent > 0 && piece.substr(static_cast<std::size_t>(end - piece.data())).starts_with(']')) {
            shape.push_back(extent);
            product *= extent;
        }
    }
    return product == length ? shape : std::vector{length};
}

LeafList describeLeaves(const TreeDraft& tree, std::span<const Object* const> stored) {
    LeafList list;
    std::map<const Object*, std::size_t> earlier;
    for (const Object* one : stored) {
        if (one == nullptr || !earlier.emplace(one, list.leaves.size()).second) {
            throw invalidRecord(tree.record->key.position);
        }
        Leaf leaf{.type = leafType(*one), .length = one->count("fLen")};
        if (one->className != "TLeafC" && (!leaf.type || leaf.length == 0 || leaf.length > maxRecordBytes)) {
            list.complete = false;
            break;
        }
        leaf.shape = shapeInTitle(one->text("fTitle"), leaf.length);
        if (const Object* counter = one->object("fLeafCount")) {
            leaf.counted = true;
            if (counter != one && earlier.contains(counter)) {
                leaf.counterLeaf = earlier[counter];
            } else if (tree.counters.contains(counter)) {
                leaf.counterColumn = tree.counters.at(counter);
            }
        }
        list.leaves.push_back(std::move(leaf));
    }
    return list;
}

Branch::EntryLength entryLengthOf(const std::shared_ptr<const LeafList>& list) {
    if (std::ranges::none_of(list->leaves, &Leaf::varies)) {
        return {};
    }
    return [list](std::size_t entry, Cursor& rest) {
        const std::size_t start = rest.position();
        LeafWalk(list->leaves, entry, rest).skipTo(list->leaves.size());
        return rest.position() - start;
    };
}

void describeContent(ColumnInfo& info, const Leaf& leaf) {
    using enum ColumnInfo::Kind;
    info.type = leaf.type.value_or(SampleType::UInt8);
    info.fixedCount = leaf.varies() ? 0 : leaf.length;
    info.kind = info.fixedCount == 1 ? Scalar : Array;
    if (!leaf.type) {
        info.kind = Text;
    }
}

} // namespace

void addLeafColumns(TreeDraft& tree, const Object& branch, const ColumnInfo& info) {
    const std::span<const Object* const> stored = branch.list("fLeaves");
    const auto list = std::make_shared<const LeafList>(describeLeaves(tree, stored));
    const auto entries = std::make_shared<const Branch>(tree.file, tree.record, branch, entryLengthOf(list));
    // A counter that itself needs another branch's could start a chain of any length.
    const bool standsAlone = std::ranges::none_of(list->leaves, [](const Leaf& leaf) { return !!leaf.counterColumn; });
    for (std::size_t index = 0; index < stored.size() && stored[index] != nullptr; ++index) {
        ColumnInfo own = info;
        if (stored.size() > 1) {
            own.name = toUtf8(stored[index]->text("fName").substr(0, longestName));
            own.path += '/' + own.name;
            own.title.clear();
        }
        if (index >= list->leaves.size()) {
            tree.unread.push_back({own.name, toUtf8(stored[list->leaves.size()]->className.substr(0, longestName))});
            continue;
        }
        describeContent(own, list->leaves[index]);
        own.holdsTruthValues = stored[index]->className == "TLeafO";
        tree.columns.push_back(std::make_shared<LeafColumn>(own, entries, list, index));
        if (own.kind == ColumnInfo::Kind::Scalar && standsAlone) {
            tree.counters[stored[index]] = tree.columns.back();
        }
    }
}

} // namespace mvt::root
