#pragma once

#include "mvt/characterise/mean_shape.hpp"
#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

/// Smooths the main lobe of a mean shape into a template of height one, whose onset is its rise through 10%.
/// Returns null if the shape is empty, or has no edge on one side of its peak.
[[nodiscard]] const PulseFamily* templateOf(const MeanShape& shape);

} // namespace mvt
