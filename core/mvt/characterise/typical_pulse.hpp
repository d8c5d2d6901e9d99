#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/pulse/noise_model.hpp"

namespace mvt {

/// The design point: the median of each fitted parameter over these usable pulses, with the onset at zero.
[[nodiscard]] Pulse medianPulse(const Scan& scan, std::span<const std::size_t> indices);

/// Bands of equally many pulses, from the lowest peaks to the highest; each is in that order too.
[[nodiscard]] std::vector<std::vector<std::size_t>> splitByPeak(const Scan& scan, std::span<const std::size_t> indices,
                                                                std::size_t bands);

/// Thermal noise from the baselines, kappa from the scatter of the tails about their fits, and the timing jitter
/// from the sample interval as far as the scatter of the rising edges allows. docs/method.md has the rules.
[[nodiscard]] NoiseModel estimateNoise(const Scan& scan, std::span<const std::size_t> indices);

} // namespace mvt
