#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/pulse/noise_model.hpp"

namespace mvt {

/// Returns the median of each fitted parameter, with the onset at zero.
[[nodiscard]] Pulse medianPulse(Pulses pulses);

/// Makes bands of equally many pulses, from the lowest peaks to the highest; each is in that order too.
[[nodiscard]] std::vector<PulseList> splitByPeak(Pulses pulses, std::size_t bands);

/// Takes the thermal noise from the baselines, kappa from the scatter of the tails about their fits, and the timing
/// jitter from the sample interval as far as the scatter of the rising edges allows. docs/method.md has the rules.
[[nodiscard]] NoiseModel estimateNoise(Pulses pulses);

} // namespace mvt
