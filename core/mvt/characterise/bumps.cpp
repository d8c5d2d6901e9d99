#include "mvt/characterise/bumps.hpp"

#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <optional>

namespace mvt {
namespace {

/// A band must exceed the others by a ratio, against a curved continuum, and by some sigma, against chance. Higher
/// limits give fewer false peaks and miss more weak ones.
std::optional<Bump> ifStandsOut(Bump bump, double inside, double beside, double leastContrast) {
    constexpr double leastSignificance = 3.5;
    bump.excess = inside - beside;
    bump.significance = bump.excess / std::sqrt(inside + beside);
    return inside > leastContrast * beside && bump.significance > leastSignificance ? std::optional(bump)
                                                                                    : std::nullopt;
}

double countAround(std::span<const double> sorted, double centre, double reach) {
    return countBetween(sorted, centre - reach, centre + reach);
}

std::optional<Bump> narrowBump(std::span<const double> sorted, double centre, double reach) {
    // Where the trigger has emptied the lower band, a steep continuum alone beats the upper one.
    constexpr double contrastAtTrigger = 3;
    constexpr double leastContrast = 1.3;
    const double foot = centre - 3 * reach;
    // The band is compared with its fuller neighbour, since a step in the continuum falls on one side only.
    const double beside =
        std::max(countBetween(sorted, foot, centre - reach), countBetween(sorted, centre + reach, centre + 3 * reach));
    return ifStandsOut({centre, reach, foot}, countAround(sorted, centre, reach), beside,
                       foot < sorted.front() ? contrastAtTrigger : leastContrast);
}

std::optional<Bump> broadBump(std::span<const double> sorted, double centre, double reach) {
    // A continuum can curve further over these distances than between neighbours.
    constexpr double leastContrast = 1.6;
    // The other bands lie this many reaches off. The valley under a peak of single photons may be at any of them.
    constexpr std::array distances = {2.0, 3.0, 4.0};
    const double inside = countAround(sorted, centre, reach);
    double above = infinity;
    for (const double distance : distances) {
        const double further = countAround(sorted, centre + distance * reach, reach);
        if (further > inside) {
            break;
        }
        above = std::min(above, further);
    }
    // The nearest lower band that will do is taken, so that a valley counts before the emptiness under a trigger.
    for (const double distance : distances) {
        const double foot = centre - (distance + 1) * reach;
        const double below = countBetween(sorted, foot, foot + 2 * reach);
        if (foot < 0 || below > inside) {
            break;
        }
        if (const auto bump = ifStandsOut({.centre = centre, .reach = reach, .foot = foot, .broad = true}, inside,
                                          std::max(below, above), leastContrast)) {
            return bump;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<double> ditheredAndSorted(std::vector<double> positions, double step) {
    std::erase_if(positions, [](double position) { return !std::isfinite(position); });
    std::ranges::sort(positions);
    double phase = 0.5;
    for (double& position : positions) {
        position += step * (phase - 0.5);
        phase = std::fmod(phase + std::numbers::phi, 1.0);
    }
    std::erase_if(positions, [](double position) { return position <= 0; });
    std::ranges::sort(positions);
    return positions;
}

std::vector<Bump> findBumps(std::span<const double> sorted) {
    // Band centres are this ratio apart, which is well under the width of the narrowest band.
    constexpr double gridRatio = 1.005;
    // Reaches are shares of the centre. Narrow bands separate close lines, and wide ones find broad, weak peaks.
    constexpr std::array narrowReaches = {0.03, 0.05, 0.08, 0.12};
    constexpr std::array broadReaches = {0.1, 0.14, 0.19, 0.25};
    const int gridPoints =
        sorted.empty() ? 0 : static_cast<int>(std::log(sorted.back() / sorted.front()) / std::log(gridRatio)) + 1;
    std::vector<Bump> bumps;
    const auto keep = [&](const std::optional<Bump>& bump) {
        if (bump) {
            bumps.push_back(*bump);
        }
    };
    for (int point = 0; point < gridPoints; ++point) {
        const double centre = sorted.front() * std::pow(gridRatio, point);
        for (const double share : narrowReaches) {
            keep(narrowBump(sorted, centre, share * centre));
        }
        for (const double share : broadReaches) {
            keep(broadBump(sorted, centre, share * centre));
        }
    }
    return bumps;
}

double modeNear(std::span<const double> sorted, double position, double smoothing) {
    // The climb, by mean shift, ends when a shift is a negligible share of the smoothing. The limit bounds its time on
    // a flat top.
    constexpr int maxIterations = 100;
    constexpr double settledShare = 1e-4;
    // Pulses beyond this many sigma of the smoothing have too little weight to be worth summing.
    constexpr double kernelReach = 4;
    for (int iteration = 0; iteration < maxIterations; ++iteration) {
        double weights = 0;
        double shift = 0;
        const auto end = std::ranges::upper_bound(sorted, position + kernelReach * smoothing);
        for (auto other = std::ranges::lower_bound(sorted, position - kernelReach * smoothing); other != end; ++other) {
            const double weight = std::exp(-0.5 * square((*other - position) / smoothing));
            weights += weight;
            shift += weight * (*other - position);
        }
        const double move = weights > 0 ? shift / weights : 0;
        position += move;
        if (std::abs(move) < settledShare * smoothing) {
            break;
        }
    }
    return position;
}

} // namespace mvt
