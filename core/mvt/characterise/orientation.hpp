#pragma once

#include "mvt/io/data_set.hpp"
#include "mvt/pulse/polarity.hpp"

namespace mvt {

/// Finds which way the pulses point, by a vote of records spread over the data set.
[[nodiscard]] Polarity detectPolarity(const DataSet& data);

struct Baseline {
    double level = -infinity;
    double noise = 0;
};

/// Returns the median baseline and noise of the same records turned upright, or the defaults if none shows a baseline.
[[nodiscard]] Baseline typicalBaseline(const DataSet& data, Polarity polarity);

/// Reads a record, and inverts it if needed so that its pulse points up.
[[nodiscard]] Record readUpright(const DataSet& data, std::size_t index, Polarity polarity);

} // namespace mvt
