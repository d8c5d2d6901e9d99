#include "mvt/reconstruct/digitiser.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

CrossingTimes digitise(const Waveform& waveform, const Ladder& ladder) {
    CrossingTimes times(ladder.size());
    if (!waveform.allFinite()) {
        return times;
    }
    const std::vector<double>& values = waveform.values;
    // The outermost samples at or above the level; they only move inwards as the level rises.
    std::size_t first = waveform.edgeSamples();
    std::size_t last = waveform.size() - 1 - waveform.edgeSamples();
    const double highestEnd = std::max(values[first], values[last]);
    for (std::size_t threshold = 0; threshold < ladder.size(); ++threshold) {
        const double level = ladder[threshold];
        while (first < last && values[first] < level) {
            ++first;
        }
        while (last > first && values[last] < level) {
            --last;
        }
        if (level <= highestEnd || values[first] < level) {
            continue;
        }
        const auto between = [&](std::size_t outer, std::size_t inner) {
            return std::lerp(waveform.time(outer), waveform.time(inner),
                             (level - values[outer]) / (values[inner] - values[outer]));
        };
        const CrossingPair pair{between(first - 1, first), between(last + 1, last)};
        if (pair.fall > pair.rise) {
            times[threshold] = pair;
        }
    }
    return times;
}

} // namespace mvt
