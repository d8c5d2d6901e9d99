#pragma once

#include "mvt/frontend/front_end.hpp"

#include <filesystem>

namespace mvt {

/// Streams every record through the front end into a crossing table. Throws if the lowest threshold is not above the
/// baseline, or if nothing is ever crossed.
void writeCrossingTable(const DataSet& data, Polarity polarity, const Ladder& ladder, const FrontEnd& frontEnd,
                        const std::filesystem::path& path, Progress& progress);

} // namespace mvt
