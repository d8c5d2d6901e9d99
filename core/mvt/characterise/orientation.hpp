#pragma once

#include "mvt/base/parallel.hpp"
#include "mvt/io/data_set.hpp"
#include "mvt/pulse/polarity.hpp"

#include <algorithm>
#include <type_traits>
#include <vector>

namespace mvt {

/// Returns what `look` finds in each of a sample of records, spread evenly over the data set.
template <typename Look> auto lookAtSample(const DataSet& data, const Look& look) {
    // More records would steady the result, but all are read before anything else can start.
    constexpr std::size_t mostRecords = 200;
    std::vector<std::invoke_result_t<Look, std::size_t>> found(std::min<std::size_t>(data.size(), mostRecords));
    Progress unwatched;
    forEachIndex(found.size(), unwatched, [&](std::size_t i) { found[i] = look(i * data.size() / found.size()); });
    return found;
}

/// Finds which way the pulses point, by a vote of records spread over the data set.
[[nodiscard]] Polarity detectPolarity(const DataSet& data);

/// Reads a record, and inverts it if needed so that its pulse points up.
[[nodiscard]] Record readUpright(const DataSet& data, std::size_t index, Polarity polarity);

} // namespace mvt
