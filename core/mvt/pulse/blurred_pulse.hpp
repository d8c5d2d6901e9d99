#pragma once

#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

/// Returns the family of bi-exponentials convolved with a Gaussian of sigma `blur`, which rounds the onset. The shape
/// is log-concave, so it always has one peak.
[[nodiscard]] const PulseFamily& blurredFamily();

} // namespace mvt
