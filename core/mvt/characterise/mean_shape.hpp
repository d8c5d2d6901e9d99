#pragma once

#include "mvt/characterise/scan.hpp"

namespace mvt {

/// The mean of recorded pulses, each counted from its own baseline and from its rise through half height.
struct MeanShape {
    /// The main lobe ends at this share of the height. A longer gate would add more noise than charge.
    static constexpr double lobeEndShare = 0.01;

    /// The times are evenly spaced, and span what most of the records hold.
    std::vector<double> times;
    /// The highest value is exactly one.
    std::vector<double> values;

    [[nodiscard]] std::size_t peakIndex() const;
    /// Averages the points around the nearest one: more of them further from the peak, where the shape changes slowly.
    [[nodiscard]] double smoothAt(double time) const;
    /// Finds where the pulse first falls to this share of its height, on either side of its peak.
    /// That leaves out any undershoot and ringing.
    [[nodiscard]] Gate mainLobe(double share = lobeEndShare) const;
};

/// Reads these pulses, which need landmarks, from their files again. The shape is empty if there are none.
[[nodiscard]] MeanShape meanShapeOf(Pulses pulses, Progress& progress);

} // namespace mvt
