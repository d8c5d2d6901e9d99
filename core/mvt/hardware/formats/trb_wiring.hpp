#pragma once

#include "mvt/hardware/profile.hpp"

#include <span>
#include <vector>

namespace mvt {

/// A chain is a mask of the TRB's chip-select lines. Throws for one that selects nothing, or a line that an earlier
/// chain of the same board selects too.
void requireOwnTrbLines(const TrbChain& chain, std::span<const TrbChain> earlier);

/// Throws if a TRB cannot drive the profile's part, or if its chains would not reach each DAC alone.
void requireTrbCanDrive(const HardwareProfile& profile);

/// Lists what is allowed, but may not be meant.
[[nodiscard]] std::vector<Message> trbWarnings(const HardwareProfile& profile);

} // namespace mvt
