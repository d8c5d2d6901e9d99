#pragma once

#include "mvt/base/least_squares.hpp"
#include "mvt/pulse/waveform.hpp"

namespace mvt::kernel {

/// The kernel's error function holds for a blur of up to this many rise times.
inline constexpr double mostBlurPerRise = 10;

/// Adds the samples from `first` up to `end` to the normal equations of the blurred family. They may be unevenly
/// spaced.
void addBlurredResiduals(const Parameters& values, const Waveform& waveform, std::size_t first, std::size_t end,
                         NormalEquations& sums);

} // namespace mvt::kernel
