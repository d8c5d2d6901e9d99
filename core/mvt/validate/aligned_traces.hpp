#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// A residual this many interquartile ranges out is a second pulse or a spike, and is left out of a mean.
inline constexpr double strayResidualFences = 3;

/// Records on one time grid that counts from each pulse's fitted onset. NaN lies outside a record.
struct AlignedTraces {
    std::vector<double> times;
    /// These two hold a few single pulses, to draw.
    std::vector<std::vector<double>> examples;
    std::vector<std::vector<double>> residuals;
    /// These two are taken over many pulses.
    std::vector<double> meanResidual;
    std::vector<double> residualSpread;
};

/// Reads a sample of these usable pulses from their files again, over the extent of `typical`.
[[nodiscard]] AlignedTraces alignTraces(Pulses pulses, const Pulse& typical, Progress& progress);

/// Interpolates sample minus model, since interpolating the samples would count the curvature as mismatch.
/// The result is NaN outside the record.
[[nodiscard]] double residualAt(const Waveform& waveform, const Pulse& model, double time);
/// Returns sample minus model, for each sample.
[[nodiscard]] std::vector<double> residualsOf(const Waveform& waveform, const Pulse& model);

} // namespace mvt
