#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/design/criterion.hpp"

namespace mvt {

/// How far one record is from its own fit where that crosses the thresholds, and what this does to A.
struct PulseMismatch {
    std::size_t pulse = 0;
    double meanResidual = 0; ///< Of the absolute values.
    double maxResidual = 0;
    double bias = 0;  ///< The residuals projected onto A.
    double sigma = 0; ///< The bound on A.
    double rho = 0;   ///< (bias / sigma)^2
};

struct Mismatch {
    /// Those for which the ladder identifies the parameters.
    std::vector<PulseMismatch> pulses;
    /// A single pulse's residual holds its noise, so even a perfect model gives this median.
    double rhoNoiseOnlyMedian = noValue;
    /// From the residual averaged over pulses, in which the noise cancels.
    double rhoSystematic = noValue;

    [[nodiscard]] double quantileOf(double PulseMismatch::*figure, double fraction) const;
    /// Of log10(rho), in whole decades; values beyond its ends are counted in the outer bins.
    [[nodiscard]] Histogram logRhoHistogram() const;
};

/// Reads at most 2,000 of these usable pulses from their files again.
[[nodiscard]] Mismatch measureMismatch(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                                       const DesignPoint& point, Progress& progress);

} // namespace mvt
