#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/pulse/noise_correlation.hpp"

namespace mvt {

/// Finds the pole that would correlate neighbouring baseline samples as these records show, up to the Nyquist
/// frequency.
[[nodiscard]] double estimateBandwidth(Pulses pulses);

/// Measures the autocorrelation of record minus fit over the pulse, less what all pulses share. Reads some records
/// again.
[[nodiscard]] NoiseCorrelation measureCorrelation(Pulses pulses, const Pulse& typical);

} // namespace mvt
