#pragma once

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/pulse_family.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

namespace mvt {

/// What a record shows without any model. Pulses point up.
struct RecordShape {
    double peak = 0;           ///< The highest sample.
    std::size_t peakIndex = 0; ///< The index of that sample in Waveform::interior().
    double baseline = 0;
    /// The standard deviation of the quiet samples before the pulse, or NaN if there are too few.
    double noise = noValue;
    double noiseCorrelation = noValue; ///< The correlation between neighbouring quiet samples.
    /// The smallest change between neighbours: the ADC's step, if the samples are quantised.
    double step = 0;
    /// The greatest height by which another bump rises out of its own valley.
    double secondPeak = 0;
    std::size_t samplesAboveHalf = 0;
    /// The top is flat if the record stays at its highest value for longer than a rounded peak could.
    bool flatTop = false;
    /// There are no landmarks if the record lacks the baseline before the pulse, or its fall to half height.
    std::optional<Landmarks> landmarks;
    /// With the landmarks, this is when the pulse rises through half its height. Pulses are aligned there.
    double halfRise = noValue;
    /// The baseline is the mean of so many samples, from the start of the interior.
    std::size_t quietSamples = 0;

    /// A quiet baseline can rest on one ADC code, but the rest of the pulse still suffers the rounding.
    [[nodiscard]] double noiseWithRounding() const { return std::max(noise, step / std::sqrt(12.0)); }
    [[nodiscard]] double height() const { return peak - baseline; }
};

/// The samples of a record from `first` up to, but not including, `end`.
struct SampleRange {
    std::size_t first = 0;
    std::size_t end = 0;
};

/// Returns those samples, each at its old time, or all if there is no range.
[[nodiscard]] Waveform trimmed(Waveform waveform, const std::optional<SampleRange>& range);

/// Returns the median of at most 256 values, spread evenly over these.
[[nodiscard]] double roughMedian(std::span<const double> values);

/// Measures an upright record, whose samples must be finite.
[[nodiscard]] RecordShape measureShape(const Waveform& waveform);

} // namespace mvt
