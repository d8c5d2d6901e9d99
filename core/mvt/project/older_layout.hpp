#pragma once

#include "mvt/io/read_options.hpp"

#include <filesystem>

namespace mvt {

/// Projects from before the layout analysis took an array's rows as its pulses, all of one channel. This states that
/// reading for such a project's file, so that it opens to the same pulses.
[[nodiscard]] FileLayout layoutOfOlderProject(FileLayout layout, const std::filesystem::path& file);

} // namespace mvt
