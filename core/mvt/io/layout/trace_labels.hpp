#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace mvt {

/// Labels are sought among this many values at each end of a trace. A digitiser's header read as samples has 12.
inline constexpr std::size_t mostLabels = 16;

/// The values at the ends of each trace that are no samples, but its time stamp, number, channel or energy.
struct TraceLabels {
    std::size_t leading = 0;
    std::size_t trailing = 0;
    /// The first value that is kept stands out too, but no more than a digitiser's glitch might.
    bool firstSampleDoubtful = false;
};

/// Judges by some traces, in the order in which they were recorded. A few dozen are plenty, and one is enough for a
/// label that is far from the samples. No trace may hold times.
[[nodiscard]] TraceLabels findTraceLabels(std::span<const std::vector<double>> traces);

} // namespace mvt
