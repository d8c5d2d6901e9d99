#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/pulse/noise_correlation.hpp"

namespace mvt {

/// The pole that would correlate neighbouring baseline samples as these records show; at most the Nyquist frequency.
[[nodiscard]] double estimateBandwidth(const Scan& scan, std::span<const std::size_t> indices);

/// The autocorrelation of record minus fit over the pulse, less what all pulses share. Reads some records again.
[[nodiscard]] NoiseCorrelation measureCorrelation(const Scan& scan, std::span<const std::size_t> indices,
                                                  const Pulse& typical);

} // namespace mvt
