#pragma once

#include "mvt/characterise/mean_shape.hpp"
#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

/// Smooths the main lobe of a mean shape into a template of height one, whose onset is its rise through 10%.
/// Returns null if the shape is empty, lacks an edge, or has no baseline before it.
[[nodiscard]] const PulseFamily* templateOf(const MeanShape& shape);

} // namespace mvt
