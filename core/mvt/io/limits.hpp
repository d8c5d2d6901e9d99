#pragma once

#include <cstddef>

/// These limits are far above real use. A file that claims more is refused before memory is set aside for it.
namespace mvt {

inline constexpr std::size_t maxSamplesPerRecord = 100'000'000;
inline constexpr std::size_t maxRecords = 100'000'000;
inline constexpr std::size_t maxChannels = 4096;
inline constexpr std::size_t maxLineBytes = std::size_t{64} << 20U;
inline constexpr std::size_t maxCellsPerRow = 10'000'000;
/// No pulse has fewer samples, so a matrix with shorter rows is probably stored the other way round.
inline constexpr std::size_t shortestPulse = 16;
/// A format, or text as such, is recognised from this many bytes at the start of a file.
inline constexpr std::size_t probeBytes = 4096;
/// A message quotes at most this many bytes of bad input, which may be a whole file without a break.
inline constexpr std::size_t longestExcerpt = 40;
/// This limits all pulses together, in a file that stores a pulse per column.
inline constexpr std::size_t maxSamplesByColumn = 4'000'000'000;
/// An HDF5 chunk can only be unpacked whole, so it must fit in memory.
inline constexpr std::size_t maxChunkBytes = std::size_t{1} << 30U;

} // namespace mvt
