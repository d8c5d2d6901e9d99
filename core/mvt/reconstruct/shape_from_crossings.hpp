#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

/// Weights for a detector whose noise is not known. Only their proportions matter.
[[nodiscard]] NoiseModel assumedNoise(const Ladder& ladder);

/// The typical pulse of these events: the median of their fits with every parameter free, or with the baseline
/// held if it is known. Throws if too few events cross enough thresholds.
[[nodiscard]] Pulse shapeFromCrossings(std::span<const CrossingTimes> events, const Ladder& ladder,
                                       const NoiseModel& noise, const PulseFamily& family,
                                       std::optional<double> baseline);

} // namespace mvt
