#pragma once

#include "mvt/io/text/table_plan.hpp"

#include <optional>

namespace mvt {

/// Finds which way time runs in a matrix without a time column. Returns nothing if its content does not show.
/// Rows are read from `plan.firstRow`, and cells from `firstColumn`.
[[nodiscard]] std::optional<PulsesIn> orientationByContent(const TablePlan& plan, std::size_t firstColumn);

} // namespace mvt
