#pragma once

#include "mvt/pulse/pulse.hpp"

namespace mvt {

/// Unweighted least squares over the whole record. Absent if it does not converge.
[[nodiscard]] std::optional<Pulse> fitWaveform(const Waveform& waveform, const Pulse& start);

} // namespace mvt
