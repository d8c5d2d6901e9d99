#pragma once

#include "mvt/io/crossings/event_block.hpp"
#include "mvt/io/text/table_dialect.hpp"

namespace mvt {

/// What the cells of a crossing table's row hold.
struct RowLayout {
    enum class Role : std::uint8_t { Ignored, Rise, Fall, Event, Other, Channel };
    struct Cell {
        Role role = Role::Ignored;
        /// These two are for a time.
        std::size_t threshold = 0;
        double secondsPerUnit = 1;
    };

    std::vector<Cell> cells;
    std::size_t thresholds = 0;
};

struct PlainRowsRead {
    /// The first blocks hold the rows, and none of those is empty.
    std::size_t blocks = 0;
    /// The first line that was not read begins here.
    TextPosition next;
    /// That line is not plain, or lacks its ending.
    bool stoppedEarly = false;
};

/// Reads rows as programs write them, on several threads: one line each, with bare numbers or words in exactly the
/// layout's cells. It refuses nothing, but stops at any other row, so that the general reader alone decides what that
/// means. Without an event column, the blocks' numbers are left at zero.
[[nodiscard]] PlainRowsRead readPlainRows(const BinaryFile& file, const TableDialect& dialect, const RowLayout& layout,
                                          TextPosition from, std::span<EventBlock> blocks);

} // namespace mvt
