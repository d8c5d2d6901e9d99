#pragma once

#include "mvt/reconstruct/estimator.hpp"

#include <span>

namespace mvt {

/// Gives what reconstruct() would for each event, started from its waveform's fit. Bi-exponential pulses are fitted
/// several at a time, and no event's answer depends on the others.
[[nodiscard]] std::vector<Estimate> reconstructAll(std::span<const Event> events, const Ladder& ladder,
                                                   const NoiseModel& noise);

} // namespace mvt
