#include "mvt/pulse/crossing_times.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>

namespace mvt {

CrossingTimes crossingTimes(const Pulse& pulse, const Ladder& ladder) {
    CrossingTimes times;
    for (const double level : ladder.levels()) {
        times.push_back(pulse.crossings(level));
    }
    return times;
}

std::size_t crossedCount(const CrossingTimes& times) {
    return static_cast<std::size_t>(std::ranges::count_if(times, [](const auto& pair) { return pair.has_value(); }));
}

std::size_t crossedFromLowest(const CrossingTimes& times) {
    return static_cast<std::size_t>(std::ranges::find_if(times, [](const auto& pair) { return !pair; }) -
                                    times.begin());
}

double disorderOf(const CrossingTimes& times) {
    double disorder = 0;
    const CrossingPair* below = nullptr;
    for (const auto& pair : times) {
        if (pair) {
            disorder = std::max(disorder, pair->rise - pair->fall);
            if (below != nullptr) {
                disorder = std::max({disorder, below->rise - pair->rise, pair->fall - below->fall});
            }
            below = &*pair;
        }
    }
    return disorder;
}

EdgeTimes edgesOf(const CrossingTimes& times) {
    EdgeTimes edges(times.size());
    std::ranges::transform(times, edges.begin(), [](const auto& pair) {
        return pair.value_or(CrossingPair{noValue, noValue});
    });
    return edges;
}

CrossingTimes wholePairsOf(const EdgeTimes& edges) {
    CrossingTimes times(edges.size());
    std::ranges::transform(edges, times.begin(), [](const CrossingPair& pair) {
        return std::isfinite(pair.rise) && std::isfinite(pair.fall) ? std::optional(pair) : std::nullopt;
    });
    return times;
}

bool hasAnyEdge(const CrossingPair& edges) { return std::isfinite(edges.rise) || std::isfinite(edges.fall); }

} // namespace mvt
