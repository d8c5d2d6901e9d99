#pragma once

#include "mvt/characterise/spectrum.hpp"
#include "mvt/validate/scorer.hpp"

namespace mvt {

struct EnergyBand {
    /// Of the pulses' highest samples.
    Window peaks;
    double medianPeak = 0;
    ErrorStatistics statistics;
};

/// Bands of equally many pulses: `bands`, or fewer if that leaves under fifteen in each.
[[nodiscard]] std::vector<EnergyBand> errorByEnergy(const Scan& scan, const Score& replay, Target target,
                                                    std::size_t bands = 6);

struct CrossedBand {
    std::size_t crossed = 0;
    ErrorStatistics statistics;
};

/// Only the counts that occur.
[[nodiscard]] std::vector<CrossedBand> errorByCrossedCount(const Score& replay, Target target);

/// FWHM over position: 2.355 times the sigma within the fences, over the median. NaN if too few pulses are answered.
struct EnergyResolution {
    double estimated = noValue;
    /// Of the full-waveform fits of the same pulses.
    double waveform = noValue;
};

[[nodiscard]] EnergyResolution energyResolution(const Scan& scan, const Score& replay, const Window& photopeak,
                                                Target target);

/// The largest median error of any band.
[[nodiscard]] double nonlinearity(std::span<const EnergyBand> bands);

} // namespace mvt
