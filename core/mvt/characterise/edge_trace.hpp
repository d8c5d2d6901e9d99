#pragma once

#include "mvt/pulse/waveform.hpp"

#include <vector>

namespace mvt {

/// How coarsely a record is looked at when pulses are sought in it.
struct EdgeScale {
    std::size_t block = 1; ///< So many samples are averaged into one point.
    std::size_t reach = 1; ///< So many points on either side of an instant are compared.

    /// The reach is half of this width, which is in samples. That averages the noise and still resolves pulses.
    [[nodiscard]] static EdgeScale forWidth(double width);
};

/// A rising edge. Its position is in points, and its size is the step there.
struct RisingEdge {
    double position = 0;
    double size = 0;
};

/// A coarse view of a record's interior, in which every rising edge is a maximum whatever the baseline does.
struct EdgeTrace {
    EdgeTrace(const Waveform& waveform, const EdgeScale& scale);

    std::vector<double> levels;
    /// Each step is the mean of the levels from its point on, less the mean of those before it.
    std::vector<double> steps;

    /// Returns the edge with the largest step from one point to another, or the edge on whose flank that step lies.
    [[nodiscard]] RisingEdge largestEdge(double from, double to) const;
    [[nodiscard]] RisingEdge largestEdge() const { return largestEdge(0, static_cast<double>(steps.size())); }
};

/// Interpolates linearly at a fractional index, and returns `outside` beyond the values' ends.
[[nodiscard]] double valueBetween(std::span<const double> values, double position, double outside);

} // namespace mvt
