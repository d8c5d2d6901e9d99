#pragma once

#include "mvt/io/root/column.hpp"
#include "mvt/io/root/file.hpp"

#include <memory>
#include <string>
#include <vector>

namespace mvt::root {

/// A branch whose content cannot be read. It does not stand in the way of the others.
struct UnreadBranch {
    std::string name;
    std::string typeName;
    /// Whether it holds whole objects of a class, which could be written member by member.
    bool unsplit = false;
};

struct Tree {
    std::string name;
    std::vector<ColumnPointer> columns;
    std::vector<UnreadBranch> unread;
};

/// Describes the newest cycle of every tree in the file. No basket is read.
[[nodiscard]] std::vector<Tree> readTrees(const std::shared_ptr<const File>& file);

/// Throws if the file holds an RNTuple or a branch of unsplit objects, where what was sought in vain may lie.
void refuseWhatCannotBeRead(const File& file, const std::vector<Tree>& trees);
[[nodiscard]] Error unreadBranchError(const Tree& tree, const UnreadBranch& branch);

} // namespace mvt::root
