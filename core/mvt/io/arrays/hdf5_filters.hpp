#pragma once

#include <cstddef>

/// The compression filters that HDF5 itself lacks. Both calls need the library's lock.
namespace mvt::hdf5 {

/// Lets the library unpack Zstandard and LZF chunks. Returns whether it accepted them.
bool registerFilters();
/// The library tells a filter nothing of the chunk it unpacks, and does not check what comes back.
void expectChunksOf(std::size_t bytes);

} // namespace mvt::hdf5
