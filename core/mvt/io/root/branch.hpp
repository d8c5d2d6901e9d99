#pragma once

#include "mvt/io/root/file.hpp"
#include "mvt/io/root/object_reader.hpp"

#include <functional>
#include <memory>
#include <vector>

namespace mvt::root {

/// A tree's record, unpacked. Baskets that were not yet full when it was saved are part of it.
struct TreeRecord {
    Key key;
    std::string content;
};

/// The bytes of a branch's entries, whatever they mean. Threads may share it.
class Branch {
public:
    /// Returns the length of the entry with which the cursor begins, and may move the cursor.
    using EntryLength = std::function<std::size_t(std::size_t entry, Cursor& rest)>;

    /// `stored` is the TBranch. Baskets that do not list their entries' starts are cut by `lengthOf`, or into equal
    /// parts if that is empty.
    Branch(std::shared_ptr<const File> file, const std::shared_ptr<const TreeRecord>& tree, const Object& stored,
           EntryLength lengthOf);

    [[nodiscard]] std::size_t entries() const { return entries_; }
    /// Makes `basket` the one with this entry, which costs nothing if it already is.
    void fetch(std::size_t entry, std::shared_ptr<const Basket>& basket) const;
    /// Whether the first basket's entries are equally long, and every other basket has the size that this implies.
    /// Only the first is unpacked.
    [[nodiscard]] bool entriesSeemEquallyLong() const;

private:
    struct Place {
        std::size_t firstEntry = 0;
        std::size_t position = 0;
        /// A basket inside the tree's record begins here, and has no position.
        std::string_view inTree;
    };

    [[nodiscard]] std::size_t entriesIn(std::size_t number) const;
    [[nodiscard]] Basket load(std::size_t number) const;
    void cutIntoEntries(Basket& basket, const Numbers& listed, bool listsLengths) const;

    std::shared_ptr<const File> file_;
    /// This is null unless a basket lies in it.
    std::shared_ptr<const TreeRecord> tree_;
    EntryLength lengthOf_;
    std::size_t id_;
    std::size_t entries_;
    std::vector<Place> places_;
};

} // namespace mvt::root
