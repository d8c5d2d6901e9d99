#pragma once

#include "mvt/io/data_set.hpp"
#include "mvt/pulse/polarity.hpp"

namespace mvt {

/// From a few hundred records spread over the data set.
[[nodiscard]] Polarity detectPolarity(const DataSet& data);

struct Baseline {
    double level = -infinity;
    double noise = 0;
};

/// The median over the same records, turned upright; the defaults if none shows a baseline.
[[nodiscard]] Baseline typicalBaseline(const DataSet& data, Polarity polarity);

/// The record with its pulse pointing up.
[[nodiscard]] Record readUpright(const DataSet& data, std::size_t index, Polarity polarity);

} // namespace mvt
