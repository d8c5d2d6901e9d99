#pragma once

#include "mvt/io/read_options.hpp"
#include "mvt/settings/setting.hpp"

namespace mvt {

/// Lists every setting of how files are read.
[[nodiscard]] const SettingTable<ReadOptions>& readingTable();

} // namespace mvt
