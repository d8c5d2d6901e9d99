#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// Records on one time grid that counts from each pulse's fitted onset. NaN lies outside a record.
struct AlignedTraces {
    std::vector<double> times;
    /// A few single pulses, to draw.
    std::vector<std::vector<double>> examples;
    std::vector<std::vector<double>> residuals;
    /// Over many pulses.
    std::vector<double> meanResidual;
    std::vector<double> residualSpread;
};

/// Reads a sample of these usable pulses from their files again, over the extent of `typical`.
[[nodiscard]] AlignedTraces alignTraces(const Scan& scan, std::span<const std::size_t> pulses, const Pulse& typical,
                                        Progress& progress);

/// Sample minus model, interpolated; interpolating the samples would count the curvature as mismatch. NaN outside.
[[nodiscard]] double residualAt(const Waveform& waveform, const Pulse& model, double time);
/// Sample minus model, for each sample.
[[nodiscard]] std::vector<double> residualsOf(const Waveform& waveform, const Pulse& model);

} // namespace mvt
