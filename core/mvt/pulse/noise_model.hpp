#pragma once

#include "mvt/base/statistics.hpp"

namespace mvt {

/// The noise on a crossing: thermal, shot and TDC, independent of each other and between crossings.
struct NoiseModel {
    double thermal = 0;   ///< sigma_th, the standard deviation of the baseline.
    double kappa = 0;     ///< The variance of the shot noise per unit of signal.
    double tdcJitter = 0; ///< sigma_tdc, the standard deviation of a time stamp.

    /// Returns the variance of the analogue signal at a level V, which is sigma_th^2 + kappa (V - b).
    [[nodiscard]] double signalVariance(double aboveBaseline) const { return square(thermal) + kappa * aboveBaseline; }

    /// Adds the TDC's jitter as seen through the pulse's slope. Divided by slope^2, it is the time's variance.
    [[nodiscard]] double crossingVariance(double aboveBaseline, double slope) const {
        return signalVariance(aboveBaseline) + square(tdcJitter * slope);
    }

    /// Throws if a term is negative, or if all are zero, which would make the information infinite.
    void requireValid() const;

    bool operator==(const NoiseModel&) const = default;
};

} // namespace mvt
