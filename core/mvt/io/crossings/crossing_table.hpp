#pragma once

#include "mvt/pulse/crossing_times.hpp"

#include <iosfwd>

namespace mvt {

/// Writes `event,rise_1,...,rise_N,fall_1,...,fall_N`
void writeCrossingHeader(std::ostream& stream, std::size_t thresholds);
/// Times are in seconds; an edge that is not there leaves its cell empty.
void writeCrossingRow(std::ostream& stream, std::size_t event, const EdgeTimes& edges);

} // namespace mvt
