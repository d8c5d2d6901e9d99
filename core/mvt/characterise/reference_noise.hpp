#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// Estimates the sigma that the baseline's noise gives these pulses' gated areas, as a share of them. It reads some
/// records again, and is NaN if they have too little baseline.
[[nodiscard]] double referenceNoise(Pulses pulses, const Gate& gate, Progress& progress);

/// Returns the share of the pulses whose record, or whose trimmed part of it, ends well within the gate.
[[nodiscard]] double shareWithGateCut(Pulses pulses, const Gate& gate, Progress& progress);

} // namespace mvt
