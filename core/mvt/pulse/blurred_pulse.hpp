#pragma once

#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

/// The bi-exponential convolved with a Gaussian of sigma `blur`, which rounds its onset. It is log-concave, and so
/// always unimodal.
[[nodiscard]] const PulseFamily& blurredFamily();

} // namespace mvt
