#pragma once

#include "mvt/frontend/front_end.hpp"

#include <filesystem>

namespace mvt {

/// Streams every record through the front end into a crossing table. Records with several pulses are trimmed to the
/// triggering one as in a scan, and their number is returned. Throws if the lowest threshold is not above the baseline,
/// or if nothing is ever crossed.
std::size_t writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                               const std::filesystem::path& path, Progress& progress);

} // namespace mvt
