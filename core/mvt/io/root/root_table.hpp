#pragma once

#include "mvt/io/root/column.hpp"

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace mvt {

/// Judges by the file's first bytes. What cannot be read as an ordinary file, such as a pipe, is no ROOT file.
[[nodiscard]] bool isRootFile(const std::filesystem::path& path);

/// The flat tree of a ROOT file, as a table of text with a row for each entry. Errors do not name the file.
class RootTable {
public:
    /// Of several flat trees, it takes the one with crossing times, or else the only one with several entries.
    explicit RootTable(const std::filesystem::path& path);

    /// A scalar or a text is headed by its name, and a short fixed array `rise[4]` by rise_1 to rise_4.
    [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }
    /// Names the branches that have no columns, such as long arrays and those whose length varies.
    [[nodiscard]] const std::vector<std::string>& leftOut() const { return leftOut_; }

    /// Moves to the next entry, or to the first. Returns false after the last.
    bool next();
    /// Gives each value as the shortest text that keeps it exactly. NaN is an empty cell.
    [[nodiscard]] std::span<const std::string> cells() const { return cells_; }
    /// This is the number of the current entry, from 0 as ROOT counts.
    [[nodiscard]] std::size_t entry() const { return entriesRead_ - std::min<std::size_t>(entriesRead_, 1); }
    [[nodiscard]] double shareRead() const;

private:
    struct Source {
        root::ColumnPointer column;
        root::Entry entry;
    };

    std::vector<Source> sources_;
    std::vector<std::string> headings_;
    std::vector<std::string> leftOut_;
    std::vector<std::string> cells_;
    std::size_t entries_ = 0;
    std::size_t entriesRead_ = 0;
};

} // namespace mvt
