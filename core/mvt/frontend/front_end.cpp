#include "mvt/frontend/front_end.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

void FrontEnd::stamp(CrossingTimes& times, double clockOrigin) const {
    const auto stamped = [&](double time) {
        return tdcStep > 0 ? tdcStep * std::round((time + clockOrigin) / tdcStep) : time + clockOrigin;
    };
    for (auto& pair : times) {
        if (pair) {
            pair = {stamped(pair->rise), stamped(pair->fall)};
        }
    }
}

CrossingTimes digitise(const Waveform& waveform, const Ladder& ladder, const FrontEnd& digitiser) {
    CrossingTimes times(ladder.size());
    if (!waveform.allFinite()) {
        return times;
    }
    const std::vector<double>& values = waveform.values;
    const auto between = [&](std::size_t below, std::size_t above, double level) {
        return std::lerp(waveform.time(below), waveform.time(above),
                         (level - values[below]) / (values[above] - values[below]));
    };
    const std::size_t begin = waveform.edgeSamples();
    const std::size_t end = waveform.size() - 1 - waveform.edgeSamples();
    // The outermost samples at or above the level; they only move inwards as the level rises.
    std::size_t first = begin;
    std::size_t last = end;
    for (std::size_t threshold = 0; threshold < ladder.size(); ++threshold) {
        const double level = ladder[threshold];
        const double justUnder = std::nextafter(level, -infinity);
        first += kernel::firstAbove(std::span(values).subspan(first, last - first), justUnder);
        const std::span<const double> later = std::span(values).subspan(first + 1, last - first);
        const std::size_t lastHighOne = kernel::lastAbove(later, justUnder);
        last = lastHighOne < later.size() ? first + 1 + lastHighOne : first;
        if (first == begin || values[first] < level) {
            continue;
        }
        std::size_t lastHigh = last;
        double release = level;
        if (digitiser.fall == FallRule::First) {
            release -= digitiser.hysteresis;
            for (lastHigh = first; lastHigh < end && values[lastHigh + 1] >= release;) {
                ++lastHigh;
            }
        }
        if (lastHigh < end) {
            const CrossingPair pair{between(first - 1, first, level), between(lastHigh + 1, lastHigh, release)};
            times[threshold] = pair.fall > pair.rise ? std::optional(pair) : std::nullopt;
        }
    }
    return times;
}

} // namespace mvt
