#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/io/data_set.hpp"

#include <filesystem>
#include <map>
#include <span>
#include <string>

namespace mvt {

inline constexpr int nativeFormatVersion = 1;

/// Writes each data set as one channel. Every sample reads back as the same double.
/// `notes` become text attributes of the root.
void writeNativeFile(const std::filesystem::path& path, std::span<const DataSet> channels, Progress& progress,
                     const std::map<std::string, std::string>& notes = {});

} // namespace mvt
