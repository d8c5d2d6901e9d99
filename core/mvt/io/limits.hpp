#pragma once

#include <cstddef>

/// Far above real use. A file that claims more is refused before memory is set aside for it.
namespace mvt {

inline constexpr std::size_t maxSamplesPerRecord = 100'000'000;
inline constexpr std::size_t maxRecords = 100'000'000;
inline constexpr std::size_t maxChannels = 4096;
inline constexpr std::size_t maxLineBytes = std::size_t{64} << 20U;
inline constexpr std::size_t maxCellsPerRow = 10'000'000;
/// Of all pulses together, in a file that stores a pulse per column.
inline constexpr std::size_t maxSamplesByColumn = 4'000'000'000;
/// Of one HDF5 chunk, which can only be unpacked whole.
inline constexpr std::size_t maxChunkBytes = std::size_t{1} << 30U;

} // namespace mvt
