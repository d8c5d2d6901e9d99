#pragma once

#include "mvt/io/crossings/crossing_table.hpp"
#include "mvt/io/crossings/event_source.hpp"

/// A crossing table in HDF5: the matrices `rise_s` and `fall_s`, and optionally the vectors `event` and `channel`.
namespace mvt {

inline constexpr int crossingFormatVersion = 1;

/// Whether the file's content is HDF5, whatever its name.
[[nodiscard]] bool holdsHdf5(const std::filesystem::path& path);
/// Whether a file of this name is to be written as HDF5.
[[nodiscard]] bool namesHdf5(const std::filesystem::path& path);

/// Only a table in HDF5 can say that its events are simulated.
[[nodiscard]] bool isSimulatedTable(const std::filesystem::path& path);

/// Throws if the file is no crossing table for this many thresholds.
[[nodiscard]] std::unique_ptr<EventSource> openHdf5Crossings(const std::filesystem::path& path, std::size_t thresholds);

/// Writes to `path` itself, so the caller must see to it that a failure leaves no half file.
void writeHdf5Crossings(const std::filesystem::path& path, std::size_t thresholds, bool simulated,
                        const EdgeProducer& produce);

} // namespace mvt
