#pragma once

#include "mvt/project/project.hpp"

namespace mvt {

inline constexpr int projectFormatVersion = 3;

[[nodiscard]] bool isProjectName(const std::filesystem::path& path);

/// Replaces the file whole or not at all.
void saveProject(const Project& project, const std::filesystem::path& path);

/// Reads every earlier version too. Throws if the file is damaged, or of a newer version.
[[nodiscard]] Project loadProject(const std::filesystem::path& path);

} // namespace mvt
