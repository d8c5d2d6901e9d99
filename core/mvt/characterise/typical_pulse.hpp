#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/pulse/noise_model.hpp"

namespace mvt {

/// Returns a pulse of the fits' median height and proportions, with the onset at zero. It is the median of each
/// parameter only where that is such a pulse.
[[nodiscard]] Pulse medianPulse(Pulses pulses);

/// Makes bands of equally many pulses, from the lowest peaks to the highest; each is in that order too.
[[nodiscard]] std::vector<PulseList> splitByPeak(Pulses pulses, std::size_t bands);

/// Takes the thermal noise from the baselines, kappa from the scatter of the tails about their fits, and the timing
/// jitter from the sample interval as far as the scatter of the rising edges allows. docs/method.md has the rules.
[[nodiscard]] NoiseModel estimateNoise(Pulses pulses);

} // namespace mvt
