#include "mvt/io/root/root_table.hpp"

#include "mvt/io/root/tree.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <functional>
#include <utility>

namespace mvt {
namespace {

/// Both edges of 32 thresholds fit in an array of this length. A longer one is a waveform or a spectrum.
constexpr std::size_t longestArrayInTable = 64;

bool fitsInTable(const root::Column& column) {
    const root::ColumnInfo& info = column.info;
    return info.kind == root::ColumnInfo::Kind::Text || (info.fixedCount > 0 && info.fixedCount <= longestArrayInTable);
}

std::size_t tableRowsOf(const root::Tree& tree) {
    std::size_t rows = 0;
    for (const root::ColumnPointer& column : tree.columns) {
        rows = std::max(rows, fitsInTable(*column) ? column->entries() : 0);
    }
    return rows;
}

bool hasCrossingTimes(const root::Tree& tree) {
    return std::ranges::any_of(tree.columns, [](const root::ColumnPointer& column) {
        const std::string name = lowerCase(column->info.name);
        return fitsInTable(*column) &&
               (name.starts_with("rise") || name.starts_with("t1") || (name == "t" && column->info.fixedCount > 1));
    });
}

const root::Tree& flatTreeOf(const root::File& file, const std::vector<root::Tree>& trees) {
    std::vector<const root::Tree*> flat;
    for (const root::Tree& tree : trees) {
        if (tableRowsOf(tree) > 0) {
            flat.push_back(&tree);
        }
    }
    const auto prefer = [&](const auto& isBetter) {
        if (std::ranges::any_of(flat, isBetter)) {
            std::erase_if(flat, std::not_fn(isBetter));
        }
    };
    prefer([](const root::Tree* tree) { return hasCrossingTimes(*tree); });
    // A tree of one entry holds the run's settings.
    prefer([](const root::Tree* tree) { return tableRowsOf(*tree) > 1; });
    if (flat.empty()) {
        root::refuseWhatCannotBeRead(file, trees);
        throw Error(Message("The ROOT file has no tree with entries of scalars or of short fixed arrays."),
                    Message("Save the table as a tree with an entry for each event, or as CSV."));
    }
    if (flat.size() > 1) {
        throw Error(Message(R"(The ROOT file has several trees that could be the table, such as "%1" and "%2".)",
                            flat[0]->name, flat[1]->name),
                    Message("Copy the tree of interest to a file of its own, with ROOT's rootcp."));
    }
    return *flat.front();
}

} // namespace

bool isRootFile(const std::filesystem::path& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) {
        return false;
    }
    try {
        return root::hasRootSignature(BinaryFile(path).readAtMost(0, probeBytes));
    } catch (const Error&) {
        return false;
    }
}

RootTable::RootTable(const std::filesystem::path& path) {
    const auto file = std::make_shared<const root::File>(path);
    const std::vector<root::Tree> trees = root::readTrees(file);
    const root::Tree& tree = flatTreeOf(*file, trees);
    entries_ = tableRowsOf(tree);
    for (const root::ColumnPointer& column : tree.columns) {
        const root::ColumnInfo& info = column->info;
        // The values of a branch that was not filled at every entry belong to no known row.
        if (!fitsInTable(*column) || column->entries() != entries_) {
            leftOut_.push_back(info.name);
            continue;
        }
        sources_.push_back({.column = column});
        for (std::size_t index = 0; index < std::max<std::size_t>(info.fixedCount, 1); ++index) {
            headings_.push_back(info.fixedCount > 1 ? info.name + '_' + std::to_string(index + 1) : info.name);
        }
    }
    for (const root::UnreadBranch& branch : tree.unread) {
        leftOut_.push_back(branch.name);
    }
}

bool RootTable::next() {
    cells_.clear();
    if (entriesRead_ == entries_) {
        return false;
    }
    std::size_t heldBytes = 0;
    const root::Basket* previous = nullptr;
    for (auto& [column, stored] : sources_) {
        column->read(entriesRead_, stored);
        // A basket of every branch is in memory at once. The leaves of one branch share theirs.
        heldBytes += stored.basket.get() != std::exchange(previous, stored.basket.get()) ? previous->data.size() : 0;
        if (heldBytes > 2 * root::maxRecordBytes) {
            throw Error(Message("The baskets of one entry take more than %1 MB.", 2 * root::maxRecordBytes >> 20U),
                        Message("If the file is not damaged, write it with smaller baskets."));
        }
        if (column->info.kind == root::ColumnInfo::Kind::Text) {
            cells_.push_back(toUtf8(stored.text));
        }
        for (const root::Numbers& row : stored.rows) {
            for (std::size_t index = 0; index < row.count; ++index) {
                cells_.push_back(row.exactText(index));
            }
        }
    }
    ++entriesRead_;
    return true;
}

double RootTable::shareRead() const { return static_cast<double>(entriesRead_) / static_cast<double>(entries_); }

} // namespace mvt
