#pragma once

#include "mvt/reconstruct/block_estimates.hpp"

#include <filesystem>

/// The files of estimated events. Each sink writes to `path` itself, which must exist.
namespace mvt {

/// Writes `event,status`, the values, the table's other columns, and the flag. What is not known leaves its cell empty.
[[nodiscard]] std::unique_ptr<EventSink> csvEventSink(const std::filesystem::path& path);

inline constexpr int eventFormatVersion = 1;

/// Writes a vector for each of the same columns, but of the table's other ones only the channel.
[[nodiscard]] std::unique_ptr<EventSink> hdf5EventSink(const std::filesystem::path& path, Unit signal, bool simulated);

} // namespace mvt
