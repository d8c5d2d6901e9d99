#pragma once

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

/// What a record shows without any model. Pulses point up.
struct RecordShape {
    double peak = 0;           ///< The highest sample.
    std::size_t peakIndex = 0; ///< In the interior.
    double baseline = 0;
    /// Of the quiet samples before the pulse; NaN if there are too few.
    double noise = noValue;
    double noiseCorrelation = noValue; ///< Between neighbouring samples.
    /// The smallest change between neighbours: the ADC's step, if the samples are quantised.
    double step = 0;
    /// How far any other bump rises out of its own valley.
    double secondPeak = 0;
    std::size_t samplesAboveHalf = 0;
    /// Longer at its highest value than a rounded peak could be.
    bool flatTop = false;
    /// Absent if the record lacks the baseline before the pulse, or its fall to half height.
    std::optional<Landmarks> landmarks;

    /// A quiet baseline can rest on one ADC code, but the rest of the pulse still suffers the rounding.
    [[nodiscard]] double noiseWithRounding() const { return std::max(noise, step / std::sqrt(12.0)); }
    [[nodiscard]] double height() const { return peak - baseline; }
};

/// Of at most 256 values spread over these.
[[nodiscard]] double roughMedian(std::span<const double> values);

/// The samples must be finite.
[[nodiscard]] RecordShape measureShape(const Waveform& waveform);

} // namespace mvt
