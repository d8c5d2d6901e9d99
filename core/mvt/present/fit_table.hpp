#pragma once

#include "mvt/characterise/scan.hpp"

#include <filesystem>

namespace mvt {

/// Writes `pulse,status`, the family's parameters and `charge,peak` for each record. A record without a fit has empty
/// cells.
void writeFitTable(const Scan& scan, const PulseFamily& family, const std::filesystem::path& path);

} // namespace mvt
