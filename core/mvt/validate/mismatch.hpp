#pragma once

#include "mvt/validate/crossing_bias.hpp"

namespace mvt {

/// How far one record is from its own fit where that crosses the thresholds, and what this does to A.
struct PulseMismatch {
    std::size_t pulse = 0;
    double amplitude = 0;
    /// Both residuals are absolute values.
    double meanResidual = 0;
    double maxResidual = 0;
    /// The bias is the residuals projected onto A, and its limit is the most that residuals of these sizes could give.
    double bias = 0;
    double biasLimit = 0;
    /// Sigma is the bound on A, and rho is (bias / sigma)^2.
    double sigma = 0;
    double rho = 0;
};

struct Mismatch {
    /// Only the pulses whose parameters the ladder identifies are listed.
    std::vector<PulseMismatch> pulses;
    /// A single pulse's residual holds its noise, so even a perfect model gives this median.
    double rhoNoiseOnlyMedian = noValue;
    /// This comes from the residual averaged over pulses, in which the noise cancels.
    double rhoSystematic = noValue;
    /// For a design over many energies, rho is the bands' weighted squared biases over their weighted bounds.
    double rhoMultiEvent = noValue;
    /// This is the largest mean residual over the noise there. It can be large while the bias cancels.
    double departureOverNoise = noValue;
    CrossingResiduals crossings;

    [[nodiscard]] double quantileOf(double PulseMismatch::*figure, double fraction) const;
    /// Counts log10(rho) over whole decades. Values beyond its ends are counted in the outer bins.
    [[nodiscard]] Histogram logRhoHistogram() const;
};

/// The pulses by amplitude and by the logarithm of rho. Those beyond its edges are in the outer cells.
struct RhoMap {
    /// These two give the axes' bins, and hold no counts.
    Histogram amplitudes;
    Histogram logRhos;
    /// Each cell lists its records, by [amplitude bin][rho bin].
    std::vector<std::vector<std::vector<std::size_t>>> cells;
};

[[nodiscard]] RhoMap rhoMapOf(const Mismatch& mismatch);

/// Reads at most 2,000 of these usable pulses from their files again.
[[nodiscard]] Mismatch measureMismatch(Pulses pulses, const FrontEnd& frontEnd, const Ladder& ladder,
                                       const DesignPoint& point, Progress& progress);

} // namespace mvt
