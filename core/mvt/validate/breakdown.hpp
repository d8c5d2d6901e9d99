#pragma once

#include "mvt/characterise/spectrum.hpp"
#include "mvt/validate/replay.hpp"

namespace mvt {

struct EnergyBand {
    /// The band spans these highest samples.
    Window peaks;
    double medianPeak = 0;
    ErrorStatistics statistics;
};

/// Makes bands of equally many pulses: `bands`, or fewer if that leaves under fifteen in each.
[[nodiscard]] std::vector<EnergyBand> errorByEnergy(const Score& score, Target target, std::size_t bands = 6);

struct CrossedBand {
    std::size_t crossed = 0;
    ErrorStatistics statistics;
};

/// Lists only the counts that occur.
[[nodiscard]] std::vector<CrossedBand> errorByCrossedCount(const Score& score, Target target);

/// Each figure is the FWHM over the centre of a peak fitted to the whole spectrum, and NaN if that shows no peak.
struct EnergyResolution {
    double estimated = noValue;
    /// This is of the same pulses' reference values.
    double waveform = noValue;
};

/// The pulses whose highest samples lie in `photopeak` say only where the fits begin.
[[nodiscard]] EnergyResolution energyResolution(const Score& score, const Window& photopeak, Target target);

/// The spectrum of the same pulses twice over, on the same bins.
struct EnergySpectra {
    /// Pulses without an answer are missing from this one.
    Histogram estimated;
    Histogram waveform;
};

/// The bins are fine enough to show a peak of this resolution, if there is one.
[[nodiscard]] EnergySpectra energySpectra(const Score& score, Target target, const EnergyResolution& resolution);

/// Returns the largest median error of any band.
[[nodiscard]] double nonlinearity(std::span<const EnergyBand> bands);

} // namespace mvt
