#pragma once

#include "mvt/pulse/ladder.hpp"
#include "mvt/pulse/pulse.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// All that an MVT digitiser knows of a pulse: one entry per threshold, lowest first, absent if not crossed.
using CrossingTimes = std::vector<std::optional<CrossingPair>>;

/// The crossings of the noiseless model.
[[nodiscard]] CrossingTimes crossingTimes(const Pulse& pulse, const Ladder& ladder);

[[nodiscard]] std::size_t crossedCount(const CrossingTimes& times);

/// The thresholds crossed without a gap, counting from the lowest.
[[nodiscard]] std::size_t crossedFromLowest(const CrossingTimes& times);

/// Whether the times could come from one pulse: each pair within the one below it. Equal times are in order.
[[nodiscard]] bool inPulseOrder(const CrossingTimes& times);

} // namespace mvt
