#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

/// What is known beyond the crossing times. The default knows nothing, as in the paper.
struct CrossingKnowledge {
    /// A Gaussian prior about the start, as a sigma for each search coordinate: zero holds the coordinate fixed,
    /// and infinity leaves it free.
    Parameters spread{infinity, infinity, infinity, infinity, infinity, infinity, infinity, infinity};
    /// To subtract from each edge: rise and fall of the first crossed threshold, then of the next. May be empty.
    std::span<const double> bias;
    /// The inverse Cholesky factor of those edges' covariance, row by row, in place of the noise model. May be empty.
    std::span<const double> whitening;
};

/// Fits the model's crossing times to the observed ones, each weighted by its variance at the current iterate.
///
/// The search keeps to the bounded prior domain: within a factor of ten of the start, with the baseline under
/// the lowest crossed threshold and the peak above the highest.
[[nodiscard]] Estimate reconstruct(const CrossingTimes& observed, const Ladder& ladder, const NoiseModel& noise,
                                   const Pulse& start, const CrossingKnowledge& knowledge = {});

/// A start read off two or more crossed thresholds, knowing only the baseline.
[[nodiscard]] Pulse guessFromCrossings(const CrossingTimes& observed, const Ladder& ladder, const PulseFamily& family,
                                       double baseline);

/// `shape` scaled and shifted to match the middle one of the crossed thresholds.
[[nodiscard]] Pulse scaledToCrossings(const CrossingTimes& observed, const Ladder& ladder, const Pulse& shape);

} // namespace mvt
