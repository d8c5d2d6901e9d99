#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/frontend/front_end.hpp"

#include <filesystem>

namespace mvt {

/// `pulse,status`, the family's parameters, `charge,peak`: one row per record, with empty cells where there is no fit.
void writeFitTable(const Scan& scan, const PulseFamily& family, const std::filesystem::path& path);

/// Streams every record through the digitiser. Throws if the lowest threshold is not above the baseline, or if nothing
/// is ever crossed.
void writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& digitiser,
                        const std::filesystem::path& path, Progress& progress);

} // namespace mvt
