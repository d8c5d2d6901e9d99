#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/information/design_point.hpp"

#include <span>

/// These constraints follow from the pulses and the noise.
namespace mvt {

/// Returns the time within which two crossings share their noise.
[[nodiscard]] constexpr double correlationTimeOf(double bandwidth) { return 1 / (2 * bandwidth); }

/// Returns the highest level that counts as crossed.
[[nodiscard]] inline double highestCrossedLevel(const Pulse& pulse) {
    // At the peak the slope is zero and a crossing has no defined time, so this share of the height is kept clear.
    constexpr double peakClearance = 1e-4;
    return pulse.peakLevel() - peakClearance * pulse.height().value;
}

/// Returns the spacing that the steepest edge of any of these pulses covers in this time.
[[nodiscard]] double globalSlewSpacing(std::span<const WeightedPulse> pulses, double time);
/// Returns a spacing for each level, from the steepest edge between a threshold and its neighbour only.
[[nodiscard]] SpacingCurve localSlewSpacing(std::span<const WeightedPulse> pulses, double time);

/// Returns the levels under the pulse's peak whose rise and fall are less than `gap` apart.
[[nodiscard]] Zone pairGapZone(const Pulse& pulse, double gap, Unit unit);

/// Returns the level above the baseline that Gaussian noise crosses upwards `rate` times a second. By Rice's formula, a
/// flat spectrum up to B gives the rate B / sqrt(3) exp(-V^2 / 2 sigma^2).
[[nodiscard]] double noiseFloor(double sigma, double bandwidth, double rate);

} // namespace mvt
