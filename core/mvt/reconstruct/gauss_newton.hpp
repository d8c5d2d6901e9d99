#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

/// Fits the model's crossing times to the observed ones, each weighted by its variance at the current iterate.
///
/// The search keeps to the bounded prior domain: within a factor of ten of the start, with the baseline under
/// the lowest crossed threshold and the peak above the highest.
[[nodiscard]] Estimate reconstruct(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise,
                                   const Pulse& start);

} // namespace mvt
