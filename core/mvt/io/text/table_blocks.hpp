#pragma once

#include "mvt/io/text/table_segments.hpp"

#include <vector>

namespace mvt {

/// Finds the records of a table without times, where blank lines or titles part it into blocks of one length.
/// Returns none if they do not. Adds what it decides to the plan's warnings.
[[nodiscard]] std::vector<TableSegment> findBlocks(TablePlan& plan);

} // namespace mvt
