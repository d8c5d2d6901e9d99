#pragma once

#include "mvt/pulse/ladder.hpp"
#include "mvt/pulse/pulse.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// All that an MVT digitiser knows of a pulse: one entry per threshold, lowest first, absent if not crossed.
using CrossingTimes = std::vector<std::optional<CrossingPair>>;

/// Returns the crossings of the noiseless model.
[[nodiscard]] CrossingTimes crossingTimes(const Pulse& pulse, const Ladder& ladder);

[[nodiscard]] std::size_t crossedCount(const CrossingTimes& times);

/// Counts the thresholds that are crossed without a gap, starting at the lowest.
[[nodiscard]] std::size_t crossedFromLowest(const CrossingTimes& times);

/// Returns whether the times could come from one pulse, with each pair inside the one below it. Equal times pass.
[[nodiscard]] bool inPulseOrder(const CrossingTimes& times);

} // namespace mvt
