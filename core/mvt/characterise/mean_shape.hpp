#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// The mean of recorded pulses, each counted from its own baseline and from its rise through half height.
struct MeanShape {
    /// The times are evenly spaced, and span what most of the records hold.
    std::vector<double> times;
    /// The highest value is one.
    std::vector<double> values;

    /// Finds where the pulse first falls to this share of its height, on either side of its peak.
    /// That leaves out any undershoot and ringing.
    [[nodiscard]] Gate mainLobe(double share) const;
};

/// Reads these usable pulses, of which there must be some, from their files again.
[[nodiscard]] MeanShape meanShapeOf(Pulses pulses, Progress& progress);

} // namespace mvt
