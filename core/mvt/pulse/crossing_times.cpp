#include "mvt/pulse/crossing_times.hpp"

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

bool inPulseOrder(const CrossingTimes& times) {
    const CrossingPair* below = nullptr;
    for (const auto& pair : times) {
        if (pair) {
            if (pair->fall < pair->rise ||
                (below != nullptr && (pair->rise < below->rise || pair->fall > below->fall))) {
                return false;
            }
            below = &*pair;
        }
    }
    return true;
}

} // namespace mvt
