#pragma once

#include "mvt/io/text/table_plan.hpp"

namespace mvt {

/// The rows of one record, in a table whose time runs downwards.
struct TableSegment {
    TextPosition position;
    TextPosition lastRow;
    std::size_t bytes = 0;
    /// In the table's own unit; row numbers if it has no times.
    TimeAxis times;
    /// Whether rows that hold no samples lie among them.
    bool interrupted = false;
};

/// One pass over the table. A record ends where time starts again, with its event, or after the plan's record length.
/// Adds what it finds amiss to the plan's warnings.
[[nodiscard]] std::vector<TableSegment> findSegments(TablePlan& plan);

/// Not finite if the row holds no samples. Without a time column, zero for every row.
[[nodiscard]] inline double timeOfRow(const TablePlan& plan, const TableReader& row) {
    return plan.timeColumn ? row.number(*plan.timeColumn).value_or(noValue) : 0;
}

} // namespace mvt
