#pragma once

#include "mvt/pulse/ladder.hpp"
#include "mvt/pulse/pulse.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// All that an MVT digitiser knows of a pulse: one entry per threshold, lowest first, absent if not crossed.
using CrossingTimes = std::vector<std::optional<CrossingPair>>;

/// What a real board wrote of a pulse: one entry per comparator, with NaN for each edge that it did not write.
using EdgeTimes = std::vector<CrossingPair>;

[[nodiscard]] EdgeTimes edgesOf(const CrossingTimes& times);
/// A comparator with only one of its edges counts as not crossed.
[[nodiscard]] CrossingTimes wholePairsOf(const EdgeTimes& edges);
[[nodiscard]] bool hasAnyEdge(const CrossingPair& edges);

/// Returns the crossings of the noiseless model.
[[nodiscard]] CrossingTimes crossingTimes(const Pulse& pulse, const Ladder& ladder);

[[nodiscard]] std::size_t crossedCount(const CrossingTimes& times);

/// Counts the thresholds that are crossed without a gap, starting at the lowest.
[[nodiscard]] std::size_t crossedFromLowest(const CrossingTimes& times);

/// Returns the longest time by which an edge is out of order. It is zero if each pair lies inside the one below it.
[[nodiscard]] double disorderOf(const CrossingTimes& times);

} // namespace mvt
