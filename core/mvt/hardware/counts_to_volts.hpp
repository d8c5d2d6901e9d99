#pragma once

#include "mvt/hardware/ladder_export.hpp"

namespace mvt {

/// Turns ladders in ADC counts into volts, with zero counts at zero volts. The estimator, which was trained in counts,
/// is left out.
[[nodiscard]] LadderExport inVolts(LadderExport design, double voltsPerCount);

} // namespace mvt
