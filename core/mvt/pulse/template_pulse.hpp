#pragma once

#include "mvt/pulse/pulse_family.hpp"
#include "mvt/pulse/unimodal_spline.hpp"

namespace mvt {

namespace parameter {
/// A template's parameters are the amplitude, the onset, this and the baseline.
inline constexpr std::size_t stretch = 2;
} // namespace parameter

/// Returns the family f(t) = A shape((t - t0) / stretch) + b. Equal shapes give the same object, which lasts as long as
/// the process, so that pulses can point to it and compare by it as they do with any other family.
[[nodiscard]] const PulseFamily& templateFamily(const UnimodalSpline& shape);

/// This names the parameters of every template in the table of families. Asked for it, a recording measures its own.
[[nodiscard]] const PulseFamily& unmeasuredTemplate();

/// Returns null unless the family is a template.
[[nodiscard]] const UnimodalSpline* templateShapeOf(const PulseFamily& family);

/// Throws if the family has yet to be measured. It is for work that has no recording.
void requireMeasured(const PulseFamily& family);

} // namespace mvt
