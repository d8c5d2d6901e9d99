#include "mvt/io/root/tree.hpp"

#include "mvt/io/root/branch_columns.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <set>

namespace mvt::root {
namespace {

/// Real files stay far below these, which bound the memory that the descriptions of a file's trees take.
constexpr std::size_t mostColumns = 100'000;
constexpr std::size_t longestBranchPath = 2000;

/// Drops the extents from "samples[4][1024]", and the dot with which the name of a split object may end.
std::string withoutExtents(std::string name) {
    // Other brackets may hold a unit.
    for (std::size_t open = name.rfind('[');
         open != std::string::npos && open > 0 && name.ends_with(']') && isDigit(name[open + 1]);
         open = name.rfind('[')) {
        name.erase(open);
    }
    return name.ends_with('.') ? name.substr(0, name.size() - 1) : name;
}

void addBranches(TreeDraft& tree, const Object& parent, const std::string& prefix, std::set<const Object*>& seen) {
    for (const Object* branch : parent.list("fBranches")) {
        if (branch == nullptr) {
            continue;
        }
        if (!seen.insert(branch).second || prefix.size() > longestBranchPath || tree.columns.size() > mostColumns) {
            throw invalidRecord(tree.record->key.position);
        }
        const std::string name = toUtf8(branch->text("fName").substr(0, longestName));
        const ColumnInfo info{.name = withoutExtents(name),
                              .path = prefix + name,
                              .title = toUtf8(branch->text("fTitle").substr(0, longestName))};
        if (!branch->list("fBranches").empty()) {
            addBranches(tree, *branch, info.path + '/', seen);
        } else if (!branch->text("fFileName").empty()) {
            tree.unread.push_back({info.name, "TBranch::SetFile"});
        } else if (branch->className == "TBranch") {
            addLeafColumns(tree, *branch, info);
        } else if (branch->has("fClassName")) {
            addElementColumn(tree, *branch, info);
        } else {
            tree.unread.push_back({info.name, toUtf8(branch->className.substr(0, longestName))});
        }
    }
}

/// The leaves "wave" of the branches "ch0" and "ch1" become "ch0.wave" and "ch1.wave".
void makeNamesUnique(std::vector<std::shared_ptr<Column>>& columns) {
    std::map<std::string, std::size_t> uses;
    for (const auto& column : columns) {
        ++uses[column->info.name];
    }
    std::map<std::string, std::size_t> taken;
    for (const auto& column : columns) {
        std::string& name = column->info.name;
        if (uses[name] > 1) {
            name = withoutExtents(column->info.path);
            std::ranges::replace(name, '/', '.');
        }
        if (const std::size_t count = ++taken[name]; count > 1) {
            name += ';' + std::to_string(count);
        }
    }
}

Tree readTree(const std::shared_ptr<const File>& file, const Key& key) {
    TreeDraft draft{.file = file, .record = std::make_shared<const TreeRecord>(TreeRecord{key, file->content(key)})};
    ObjectReader reader(Cursor(draft.record->content, key.position), key.keyBytes, file->infos());
    const Object& stored = reader.readObject(key.className);
    if (!stored.has("fBranches")) {
        throw invalidRecord(key.position);
    }
    std::set<const Object*> seen;
    addBranches(draft, stored, "", seen);
    makeNamesUnique(draft.columns);
    return {key.name, {draft.columns.begin(), draft.columns.end()}, std::move(draft.unread)};
}

} // namespace

std::vector<Tree> readTrees(const std::shared_ptr<const File>& file) {
    KeyList keys;
    for (const Key& key : file->keys()) {
        // A tree whose class is not described must be refused for that, and not overlooked.
        if (key.className.starts_with("TNtuple") && !file->infos().describes(key.className)) {
            throw undescribedClass(key.className);
        }
        if (file->infos().derives(key.className, "TTree")) {
            keys.push_back(&key);
        }
    }
    std::vector<Tree> trees;
    std::size_t columns = 0;
    for (const Key* key : newestCyclesOf(keys)) {
        trees.push_back(readTree(file, *key));
        columns += 1 + trees.back().columns.size() + trees.back().unread.size();
        if (columns > mostColumns) {
            throw Error(Message("The ROOT file has more than %1 branches.", mostColumns),
                        Message("Copy the tree of interest to a file of its own, with ROOT's rootcp."));
        }
    }
    return trees;
}

Error unreadBranchError(const Tree& tree, const UnreadBranch& branch) {
    const std::string path = tree.name + '/' + branch.name;
    if (branch.unsplit) {
        return {Message("The branch %1 holds unsplit objects of the class %2, which cannot be read.", path,
                        branch.typeName),
                Message("Write the tree with a split level of 99, or copy the values to a branch of arrays or "
                        "vectors.")};
    }
    return {Message("The branch %1 is stored as %2, which cannot be read.", path, branch.typeName),
            Message("Copy its values to a branch of arrays or vectors of plain numbers.")};
}

void refuseWhatCannotBeRead(const File& file, const std::vector<Tree>& trees) {
    for (const Key& key : file.keys()) {
        if (key.className.find("RNTuple") != std::string::npos) {
            throw Error(Message("\"%1\" is an RNTuple, which cannot be read.", key.name),
                        Message("Save it as a TTree, for example with Snapshot of ROOT's RDataFrame."));
        }
    }
    for (const Tree& tree : trees) {
        if (const auto found = std::ranges::find_if(tree.unread, &UnreadBranch::unsplit); found != tree.unread.end()) {
            throw unreadBranchError(tree, *found);
        }
    }
}

} // namespace mvt::root
