#pragma once

#include "mvt/reconstruct/estimator.hpp"

#include <span>

namespace mvt {

/// What is known beyond the crossing times. The default knows nothing, as in the paper.
struct CrossingKnowledge {
    /// A Gaussian prior about the start, as a sigma for each search coordinate: zero holds the coordinate fixed,
    /// and infinity leaves it free.
    Parameters spread{infinity, infinity, infinity, infinity, infinity, infinity, infinity, infinity};
    /// If given, these times are subtracted from the edges: rise and fall of the first crossed threshold, then of the
    /// next.
    std::span<const double> bias;
    /// If given, this inverse Cholesky factor of the edges' covariance, stored row by row, replaces the noise model.
    std::span<const double> whitening;
};

/// Fits the model's crossing times to the observed ones, each weighted by its variance at the current iterate.
///
/// The search keeps to the bounded prior domain: within a factor of ten of the start, with the baseline under
/// the lowest crossed threshold and the peak above the highest.
[[nodiscard]] Estimate reconstruct(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise,
                                   const Pulse& start, const CrossingKnowledge& knowledge = {});

/// Returns a start for the fit, read off two or more crossed thresholds with only the baseline known.
[[nodiscard]] Pulse guessFromCrossings(const CrossingTimes& observed, const Ladder& ladder, const PulseFamily& family,
                                       double baseline);

/// Returns `shape` scaled and shifted to match the middle one of the crossed thresholds.
[[nodiscard]] Pulse scaledToCrossings(const CrossingTimes& observed, const Ladder& ladder, const Pulse& shape);

} // namespace mvt
