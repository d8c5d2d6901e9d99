#pragma once

#include "mvt/pulse/crossing_times.hpp"

#include <filesystem>
#include <functional>
#include <iosfwd>

namespace mvt {

/// Writes `event,rise_1,...,rise_N,fall_1,...,fall_N`
void writeCrossingHeader(std::ostream& stream, std::size_t thresholds);
/// Times are in seconds; an edge that is not there leaves its cell empty.
void writeCrossingRow(std::ostream& stream, std::size_t event, const EdgeTimes& edges);

/// Takes one event after another.
using EdgeSink = std::function<void(const EdgeTimes& edges)>;
using EdgeProducer = std::function<void(const EdgeSink& sink)>;

/// Replaces the file with the events that `produce` gives: as HDF5 if its name ends in .h5 or .hdf5, and otherwise as
/// CSV. Only HDF5 has a place to say that they are simulated.
void writeCrossingFile(const std::filesystem::path& path, std::size_t thresholds, bool simulated,
                       const EdgeProducer& produce);

} // namespace mvt
