#pragma once

#include "mvt/characterise/record_shape.hpp"
#include "mvt/io/data_set.hpp"
#include "mvt/pulse/polarity.hpp"

namespace mvt {

/// What the records show before their pulses.
struct Baseline {
    double level = -infinity;
    double noise = 0;
    /// Judged by its own crests, the noise stays under this height for a whole record. Pick-up and other bounded noise
    /// reach less far than Gaussian noise of the same power.
    double reach = infinity;
};

/// Measures a sample of the records turned upright. Returns the defaults if none shows a baseline.
[[nodiscard]] Baseline typicalBaseline(const DataSet& data, Polarity polarity);

/// Returns whether noise alone could have made this upright record.
[[nodiscard]] bool isEmpty(const Waveform& waveform, const RecordShape& shape, const Baseline& baseline);

} // namespace mvt
