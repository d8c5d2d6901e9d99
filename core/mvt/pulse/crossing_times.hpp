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

/// Each crossed threshold gives two times, and there must be as many times as parameters.
[[nodiscard]] std::size_t thresholdsToIdentify(const PulseFamily& family);

} // namespace mvt
