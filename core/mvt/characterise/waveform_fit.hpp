#pragma once

#include "mvt/pulse/pulse.hpp"

#include <cstdint>
#include <optional>

namespace mvt {

/// A corner at the onset can give the cost a minimum between any two samples. A thorough fit also searches the gaps
/// next to the first minimum that it finds.
enum class FitDepth : std::uint8_t { NearestMinimum, Thorough };

/// Fits the whole record by unweighted least squares. Returns nothing if the fit does not converge.
[[nodiscard]] std::optional<Pulse> fitWaveform(const Waveform& waveform, const Pulse& start,
                                               FitDepth depth = FitDepth::Thorough);

/// Finds the bi-exponential of the same height and baseline that is nearest in shape.
[[nodiscard]] Pulse nearestBiExponential(const Pulse& pulse);

} // namespace mvt
