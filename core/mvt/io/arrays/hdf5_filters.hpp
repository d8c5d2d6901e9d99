#pragma once

#include "mvt/io/arrays/hdf5_storage.hpp"

/// The compression filters that HDF5 itself lacks. Both calls need the library's lock.
namespace mvt::hdf5 {

/// Lets the library unpack Zstandard and LZF chunks. Returns whether it accepted them.
bool registerFilters();
/// The library tells a filter nothing of the chunk it unpacks, and does not check what comes back.
void expectChunksOf(const ChunkSizes& sizes);

} // namespace mvt::hdf5
