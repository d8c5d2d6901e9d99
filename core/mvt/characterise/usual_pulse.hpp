#pragma once

#include "mvt/characterise/isolation.hpp"

namespace mvt {

/// Fewer pulses show neither their usual shape nor its spread.
inline constexpr std::size_t fewestPulsesToLearnFrom = 10;

/// The stretch of an EdgeTrace around its triggering edge. It is NaN outside the record, and empty without an edge.
struct AlignedPulse {
    double size = 0;
    double room = 0; ///< The number of points from the edge to the record's end.
    std::vector<double> steps;
    std::vector<double> levels;
};

/// The outline holds the scale, the trigger, and the noise that the steps would have if it were white.
[[nodiscard]] AlignedPulse alignedPulse(const Waveform& waveform, const UsualPulse& outline);

/// Completes the outline. Second pulses do not spoil it, so long as they come at different times.
[[nodiscard]] std::optional<UsualPulse> learnUsualPulse(UsualPulse outline, std::vector<AlignedPulse> pulses);

} // namespace mvt
