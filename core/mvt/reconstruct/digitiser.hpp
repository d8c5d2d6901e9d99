#pragma once

#include "mvt/pulse/crossing_times.hpp"

namespace mvt {

/// The earliest rise and the latest fall through each level, by linear interpolation. The pulse must point up.
/// A level at or above which the record starts or ends is not crossed: one of its edges was not recorded.
[[nodiscard]] CrossingTimes digitise(const Waveform& waveform, const Ladder& ladder);

} // namespace mvt
