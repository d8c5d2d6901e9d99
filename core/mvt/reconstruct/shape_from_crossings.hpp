#pragma once

#include "mvt/reconstruct/estimator.hpp"

#include <optional>
#include <span>

namespace mvt {

/// Returns a noise model that weights the crossings of a detector whose noise is not known. Only the proportions of its
/// terms matter.
[[nodiscard]] NoiseModel assumedNoise(const Ladder& ladder);

/// Returns the typical pulse of these events: the median of their fits with every parameter free, or with the baseline
/// held if it is known. Throws if too few events cross enough thresholds.
[[nodiscard]] Pulse shapeFromCrossings(std::span<const CrossingTimes> events, const Ladder& ladder,
                                       const NoiseModel& noise, const PulseFamily& family,
                                       std::optional<double> baseline);

} // namespace mvt
