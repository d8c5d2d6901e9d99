#pragma once

#include "mvt/pulse/pulse.hpp"

namespace mvt {

/// A corner at the onset gives the cost a minimum between each two samples.
enum class FitDepth : std::uint8_t { NearestMinimum, Thorough };

/// Unweighted least squares over the whole record. Absent if it does not converge.
[[nodiscard]] std::optional<Pulse> fitWaveform(const Waveform& waveform, const Pulse& start,
                                               FitDepth depth = FitDepth::Thorough);

} // namespace mvt
