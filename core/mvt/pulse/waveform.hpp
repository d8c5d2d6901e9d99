#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace mvt {

/// The samples of one record.
struct Waveform {
    std::vector<double> values;
    /// Unevenly sampled records have one strictly rising time per sample. For others this is empty.
    std::vector<double> times;
    double start = 0;    ///< The time of the first sample.
    double interval = 0; ///< The time between samples, or its mean if the sampling is uneven.

    [[nodiscard]] std::size_t size() const { return values.size(); }
    [[nodiscard]] double time(std::size_t sample) const {
        return times.empty() ? start + static_cast<double>(sample) * interval : times[sample];
    }
    [[nodiscard]] double end() const { return time(size() - 1); }

    /// Switched-capacitor digitisers leave spikes at the ends of a record, so peaks and crossings are not
    /// sought in this many samples at either end. The rule ignores the format: a converted file behaves the same.
    [[nodiscard]] std::size_t edgeSamples() const {
        // A short record gives up fewer samples, so that it loses at most 1% of its length.
        constexpr std::size_t mostSkipped = 4;
        constexpr std::size_t samplesPerSkipped = 200;
        return std::min(mostSkipped, size() / samplesPerSkipped);
    }
    [[nodiscard]] std::span<const double> interior() const {
        return std::span(values).subspan(edgeSamples(), size() - 2 * edgeSamples());
    }
    /// A sample beyond 1e30 counts as infinite: it is no signal, and sums of such would overflow.
    [[nodiscard]] bool allFinite() const;

    /// Returns the index of the first sample later than `instant`, or size() if there is none.
    [[nodiscard]] std::size_t sampleAfter(double instant) const;
    /// Interpolates linearly between samples, and returns NaN outside the record.
    [[nodiscard]] double valueAt(double instant) const;
};

} // namespace mvt
