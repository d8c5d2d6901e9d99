#pragma once

#include <cstddef>
#include <span>
#include <utility>

namespace mvt::kernel {

/// Returns the values that sorting would put at `rank` and after it, or the highest twice. NaNs come last. The values
/// are overwritten, and there must be more than `rank` of them.
[[nodiscard]] std::pair<double, double> valuesAtRank(std::span<double> values, std::size_t rank);

} // namespace mvt::kernel
