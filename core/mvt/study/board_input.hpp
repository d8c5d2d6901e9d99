#pragma once

#include "mvt/hardware/dac_grid.hpp"
#include "mvt/study/pulse_source.hpp"

namespace mvt {

/// Names the board's input that these pulses arrive at: `typed` if it is given, and otherwise the channel, unless the
/// profile knows the input only by the file's name.
[[nodiscard]] std::string inputNameOf(const std::optional<HardwareProfile>& profile, const std::string& typed,
                                      const SignalOrigin& origin);

/// Returns the levels that the DAC can give that input. A typed pulse is taken as positive.
[[nodiscard]] DacGrid gridOf(const HardwareProfile& profile, const std::string& input, const SignalOrigin& origin,
                             Unit unit);

} // namespace mvt
