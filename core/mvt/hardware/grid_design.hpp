#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/hardware/dac_grid.hpp"
#include "mvt/information/evaluation.hpp"

#include <string>

namespace mvt {

/// Returns the constraints with their range cut to what the DAC reaches.
/// Throws if the DAC reaches under half of the range, which is a wrong profile rather than a limit.
[[nodiscard]] Constraints withinReach(Constraints constraints, const DacGrid& grid);

/// Finds the nearest reachable ladder that breaks no constraint further than `wanted` does. Plain rounding
/// would take thresholds that sit at the least spacing, as optimal ones do, below it. Locks go to their nearest codes.
[[nodiscard]] Ladder nearestReachable(const Ladder& wanted, const Constraints& constraints, const DacGrid& grid);

/// What the DAC's grid costs at the design point. A figure that does not exist is NaN.
struct RoundingLoss {
    double largestShift = 0;
    /// One minus the D-efficiency of the real ladder against the wanted one.
    double efficiency = noValue;
    /// Each target's bound grows by this share.
    PerTarget<double> sigma{{noValue, noValue, noValue, noValue}};
};

[[nodiscard]] RoundingLoss roundingLoss(const DesignPoint& point, const Ladder& wanted, const Ladder& real);

/// Writes a share in per cent with its sign, to two digits however small it is: "-0.0031%".
[[nodiscard]] std::string formatChange(double share);

} // namespace mvt
