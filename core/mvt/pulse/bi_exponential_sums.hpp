#pragma once

#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/exponential_sum.hpp"

namespace mvt {

[[nodiscard]] ExponentialSum exponentialsOf(const BiExponential& pulse);

/// Returns what PulseFamily::residualSums would for the bi-exponential, to rounding, but many times faster.
[[nodiscard]] NormalEquations residualSumsOf(const BiExponential& pulse, const Waveform& waveform);

} // namespace mvt
