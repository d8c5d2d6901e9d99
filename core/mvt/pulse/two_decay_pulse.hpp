#pragma once

#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

/// Returns the family f = A ((1 - slow) exp(-x / tau_d) + slow exp(-x / tau_s) - exp(-x / tau_r)) + b. With tau_r <
/// tau_d < tau_s and 0 < slow < 1, the signs of the slope's terms change once, so the pulse has one peak.
[[nodiscard]] const PulseFamily& twoDecayFamily();

} // namespace mvt
