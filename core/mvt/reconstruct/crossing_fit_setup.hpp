#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

/// The pulse's baseline and peak stay this share of its height clear of the outer thresholds, so that every crossing
/// exists and has a slope.
inline constexpr double crossingLevelMargin = 1e-4;

/// Where a fit to crossing times starts, and the bounded prior domain that it keeps to. Times count from the onset of
/// the starting pulse, so that a large clock reading costs no precision.
struct CrossingFitSetup {
    /// The two levels are those of the outer crossed thresholds.
    CrossingFitSetup(const Pulse& start, double lowestLevel, double highestLevel);

    Parameters first;
    LeastSquaresOptions options;
};

/// Turns the point in search coordinates at which such a fit ended into its answer.
[[nodiscard]] Estimate estimateAtFitsEnd(const Parameters& point, const Pulse& start);

} // namespace mvt
