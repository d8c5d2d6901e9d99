#pragma once

#include "mvt/io/root/branch.hpp"
#include "mvt/io/root/tree.hpp"

#include <map>
#include <memory>

namespace mvt::root {

/// Longer names are cut, since each is repeated in the paths of all the branches below it.
inline constexpr std::size_t longestName = 200;

/// The columns of a tree, while its branches are gone through in order.
struct TreeDraft {
    std::shared_ptr<const File> file;
    std::shared_ptr<const TreeRecord> record;
    std::vector<std::shared_ptr<Column>> columns;
    std::vector<UnreadBranch> unread;
    /// A leaf that counts another's values is found here by its TLeaf.
    std::map<const Object*, ColumnPointer> counters;
    /// A member of a split collection that counts another's values is found here by its path.
    std::map<std::string, ColumnPointer> itemCounters;
};

/// Adds a column for each leaf of a plain TBranch. `info` has the branch's name, path and title.
void addLeafColumns(TreeDraft& tree, const Object& branch, const ColumnInfo& info);
/// Adds the column of a TBranchElement or a TBranchObject that has no branches of its own.
void addElementColumn(TreeDraft& tree, const Object& branch, ColumnInfo info);

} // namespace mvt::root
