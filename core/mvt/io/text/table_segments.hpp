#pragma once

#include "mvt/io/text/table_plan.hpp"

#include <vector>

namespace mvt {

/// The rows of one record, in a table whose time runs downwards.
struct TableSegment {
    TextPosition position;
    TextPosition lastRow;
    std::size_t bytes = 0;
    /// The times are in the table's own unit, or are row numbers if it has none.
    TimeAxis times;
    /// Whether rows that hold no samples lie among them.
    bool interrupted = false;
};

/// Finds the records in one pass. Each ends where time starts again, with its event, or at the plan's record length.
/// Adds what it finds amiss to the plan's warnings.
[[nodiscard]] std::vector<TableSegment> findSegments(TablePlan& plan);

/// The time is not finite if the row holds no samples. Without a time column, it is zero for every row.
[[nodiscard]] inline double timeOfRow(const TablePlan& plan, const TableReader& row) {
    return plan.timeColumn ? row.number(*plan.timeColumn).value_or(noValue) : 0;
}

} // namespace mvt
