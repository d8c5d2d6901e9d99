#pragma once

#include "mvt/validate/crossing_bias.hpp"

namespace mvt {

/// How far one record is from its own fit where that crosses the thresholds, and what this does to A.
struct PulseMismatch {
    std::size_t pulse = 0;
    double amplitude = 0;
    double meanResidual = 0; ///< Of the absolute values.
    double maxResidual = 0;
    double bias = 0;      ///< The residuals projected onto A.
    double biasLimit = 0; ///< The most that residuals of these sizes could give.
    double sigma = 0;     ///< The bound on A.
    double rho = 0;       ///< (bias / sigma)^2
};

struct Mismatch {
    /// Those for which the ladder identifies the parameters.
    std::vector<PulseMismatch> pulses;
    /// A single pulse's residual holds its noise, so even a perfect model gives this median.
    double rhoNoiseOnlyMedian = noValue;
    /// From the residual averaged over pulses, in which the noise cancels.
    double rhoSystematic = noValue;
    /// The same for a design over many energies: the bands' weighted squared biases over their weighted bounds.
    double rhoMultiEvent = noValue;
    /// The largest residual averaged over pulses, over the noise there. It can be large while the bias cancels.
    double departureOverNoise = noValue;
    CrossingResiduals crossings;

    [[nodiscard]] double quantileOf(double PulseMismatch::*figure, double fraction) const;
    /// Of log10(rho), in whole decades; values beyond its ends are counted in the outer bins.
    [[nodiscard]] Histogram logRhoHistogram() const;
};

/// The pulses by amplitude and by the logarithm of rho. Those beyond its edges are in the outer cells.
struct RhoMap {
    /// Only their bins are of use.
    Histogram amplitudes;
    Histogram logRhos;
    /// Record indices, by [amplitude bin][rho bin].
    std::vector<std::vector<std::vector<std::size_t>>> cells;
};

[[nodiscard]] RhoMap rhoMapOf(const Mismatch& mismatch);

/// Reads at most 2,000 of these usable pulses from their files again.
[[nodiscard]] Mismatch measureMismatch(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                                       const DesignPoint& point, Progress& progress);

} // namespace mvt
