#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// Returns the sigma that the baseline's noise gives these pulses' gated areas, as a share of them. No estimator can
/// follow that part of the reference. It reads some records again, and is NaN if they have too little baseline.
[[nodiscard]] double referenceNoise(Pulses pulses, const Gate& gate, Progress& progress);

} // namespace mvt
