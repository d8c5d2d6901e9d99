#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/information/design_point.hpp"

/// Constraints that follow from the pulses and the noise.
namespace mvt {

/// Crossings closer in time than this share their noise.
[[nodiscard]] constexpr double correlationTimeOf(double bandwidth) { return 1 / (2 * bandwidth); }

/// At the peak itself the slope is zero and a crossing has no time, so a sliver under it is kept clear.
[[nodiscard]] inline double highestCrossedLevel(const Pulse& pulse) {
    return pulse.peakLevel() - 1e-4 * pulse.height().value;
}

/// The spacing that the steepest edge of any of these pulses covers in this time.
[[nodiscard]] double globalSlewSpacing(std::span<const WeightedPulse> pulses, double time);
/// The same with the steepest edge between the two thresholds only.
[[nodiscard]] SpacingCurve localSlewSpacing(std::span<const WeightedPulse> pulses, double time);

/// Under the pulse's peak, the levels whose rise and fall are less than `gap` apart.
[[nodiscard]] Zone pairGapZone(const Pulse& pulse, double gap, Unit unit);

/// The level above the baseline that Gaussian noise crosses upwards `rate` times a second. By Rice's formula, a flat
/// spectrum up to B gives B / sqrt(3) exp(-V^2 / 2 sigma^2).
[[nodiscard]] double noiseFloor(double sigma, double bandwidth, double rate);

} // namespace mvt
