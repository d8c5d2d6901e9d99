#pragma once

#include "mvt/pulse/bi_exponential.hpp"

namespace mvt {

/// PulseFamily::residualSums for the bi-exponential, to rounding, many times faster.
[[nodiscard]] NormalEquations residualSumsOf(const BiExponential& pulse, const Waveform& waveform);

} // namespace mvt
