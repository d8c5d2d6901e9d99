#pragma once

#include "mvt/characterise/pulse_split.hpp"
#include "mvt/information/design_point.hpp"

namespace mvt {

/// The levels between which thresholds are of use, as the training pulses show them.
struct UsableRange {
    /// Noise alone would trigger a comparator under this level.
    double noiseFloor;
    /// Designs for the typical pulse end here, so that nearly every pulse of the window crosses every threshold.
    double top;
    /// Designs for a population may go higher.
    double populationTop;
};

[[nodiscard]] UsableRange usableRangeOf(Pulses window, const DesignPoint& point);

/// Returns the highest that the lowest threshold may be, if this share of the pulses is to get an answer.
[[nodiscard]] double levelReachedBy(Pulses spectrum, double share);

} // namespace mvt
