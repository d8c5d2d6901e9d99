#pragma once

#include "mvt/pulse/crossing_times.hpp"

#include <iosfwd>

namespace mvt {

/// Writes `event,rise_1,...,rise_N,fall_1,...,fall_N`
void writeCrossingHeader(std::ostream& stream, std::size_t thresholds);
/// Times are in seconds; a threshold that is not crossed leaves its cells empty.
void writeCrossingRow(std::ostream& stream, std::size_t event, const CrossingTimes& times);

} // namespace mvt
