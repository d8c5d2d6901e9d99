#pragma once

#include "mvt/io/read_options.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace mvt {

/// What the rows and columns of a table are taken for. Those in none of the sets hold samples.
struct TableRoles {
    /// Each row, or each column, is one trace.
    PulsesIn traces = PulsesIn::Rows;
    IndexSet skippedRows;
    IndexSet skippedColumns;
    IndexSet timeRows;
    IndexSet timeColumns;
    IndexSet channelColumns;
};

/// The edges of a table or an array, for the user to see and to point at.
struct TableGlance {
    /// These are the indices of the rows and columns that are shown. The rows of a text file are its lines.
    std::vector<std::size_t> rows;
    std::vector<std::size_t> columns;
    std::vector<std::vector<std::string>> cells;
    /// The rows before this one are titles and headings.
    std::size_t firstRowOfNumbers = 0;
    /// The roles are absent if the table cannot be read in the layout given.
    std::optional<TableRoles> roles;
    /// These are the names of the file's arrays, if it has several.
    std::vector<std::string> arrays;
    bool hasThreeAxes = false;
};

/// Picks the first and the last few of this many rows or columns, which is where times and labels stand.
[[nodiscard]] std::vector<std::size_t> indicesAtEdges(std::size_t count);

/// Looks at the first table among the files, even if it cannot be read. Returns nothing if there is none.
[[nodiscard]] std::optional<TableGlance> glanceAtTable(const std::vector<std::filesystem::path>& paths,
                                                       const ReadOptions& options);

} // namespace mvt
