#pragma once

#include "mvt/io/text/table_plan.hpp"

namespace mvt {

/// Which way time runs in a matrix of numbers that has no time column; absent if its content does not show.
/// Rows are read from `plan.firstRow`, and cells from `firstColumn`.
[[nodiscard]] std::optional<PulsesIn> orientationByContent(const TablePlan& plan, std::size_t firstColumn);

} // namespace mvt
