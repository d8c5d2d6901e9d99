#include "mvt/design/physical_limits.hpp"

#include <boost/math/tools/roots.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <vector>

namespace mvt {
namespace {

struct Slews {
    std::vector<double> levels;
    /// The steepest edge of any pulse at each level.
    std::vector<double> slopes;
};

Slews slewsOf(std::span<const WeightedPulse> pulses) {
    double low = infinity;
    double high = -infinity;
    for (const WeightedPulse& bin : pulses) {
        low = std::min(low, bin.pulse.baseline());
        high = std::max(high, bin.pulse.peakLevel());
    }
    // More levels follow the slope more closely, at one pair of crossings per level and pulse.
    constexpr int steps = 400;
    // The baseline itself is never crossed, so its slope is taken this share of the range above it.
    constexpr double baselineClearance = 1e-9;
    Slews slews;
    for (int step = 0; step <= steps; ++step) {
        const double level = slews.levels.emplace_back(std::lerp(low, high, static_cast<double>(step) / steps));
        double& steepest = slews.slopes.emplace_back(0);
        for (const WeightedPulse& bin : pulses) {
            if (const auto pair =
                    bin.pulse.crossings(std::max(level, bin.pulse.baseline() + baselineClearance * (high - low)))) {
                steepest = std::max({steepest, slopeOf(bin.pulse.at(pair->rise)), -slopeOf(bin.pulse.at(pair->fall))});
            }
        }
    }
    return slews;
}

} // namespace

double globalSlewSpacing(std::span<const WeightedPulse> pulses, double time) {
    return time * std::ranges::max(slewsOf(pulses).slopes);
}

SpacingCurve localSlewSpacing(std::span<const WeightedPulse> pulses, double time) {
    const auto [levels, slopes] = slewsOf(pulses);
    // Even where the pulse is flat, a sliver of spacing is kept, so that the curve rises strictly.
    constexpr double leastShareOfStep = 1e-3;
    const double least = leastShareOfStep * (levels[1] - levels[0]);
    SpacingCurve curve{.levels = levels};
    for (std::size_t i = 0; i < levels.size(); ++i) {
        double gap = std::max(least, time * slopes[i]);
        for (std::size_t j = i + 1; j < levels.size() && levels[j - 1] < levels[i] + gap; ++j) {
            gap = std::max(gap, time * slopes[j]);
        }
        curve.neighbours.push_back(i > 0 ? std::max(levels[i] + gap, curve.neighbours.back() + least)
                                         : levels[i] + gap);
    }
    return curve;
}

Zone pairGapZone(const Pulse& pulse, double gap, Unit unit) {
    const double peak = pulse.peakLevel();
    const auto excess = [&](double level) {
        const auto pair = pulse.crossings(level);
        return (pair ? pair->fall - pair->rise : 0) - gap;
    };
    // The baseline itself is never crossed, so the search starts this share of the height above it.
    constexpr double baselineClearance = 1e-9;
    double low = std::lerp(pulse.baseline(), peak, baselineClearance);
    if (excess(low) > 0) {
        // These halvings place the level within 1e-12 of the height, far finer than any DAC.
        constexpr std::uintmax_t maxHalvings = 40;
        std::uintmax_t halvings = maxHalvings;
        low =
            boost::math::tools::bisect(excess, low, peak, boost::math::tools::eps_tolerance<double>(), halvings).first;
    }
    return {low, peak,
            Message("the pair gap of %1 under the peak at %2", formatQuantity(gap, Unit::Second, 3),
                    formatQuantity(peak, unit))};
}

double noiseFloor(double sigma, double bandwidth, double rate) {
    return sigma * std::sqrt(2 * std::max(0.0, std::log(bandwidth / std::numbers::sqrt3 / rate)));
}

} // namespace mvt
