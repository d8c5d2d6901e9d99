#pragma once

#include "mvt/io/binary_file.hpp"
#include "mvt/io/scratch_file.hpp"

#include <memory>

/// matio trusts the sizes that a file claims, and unpacks a compressed variable from its start for every piece that is
/// read. So it is handed only files that have been checked, and that hold nothing compressed.
namespace mvt {

/// Version 4 has no tag, so the header of its first variable must be valid.
[[nodiscard]] bool isMatlab4(const BinaryFile& file);
/// Throws if a variable is cut short or its header is not valid.
void checkMatlab4(const BinaryFile& file);

/// Returns a copy of a version 5 file with its variables unpacked, or null if none is compressed.
[[nodiscard]] std::shared_ptr<ScratchFile> inflatedMatlab5(const BinaryFile& file);
/// Throws unless every array, cell and field holds as much as it claims.
void checkMatlab5(const BinaryFile& file);

} // namespace mvt
