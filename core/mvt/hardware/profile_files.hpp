#pragma once

#include "mvt/hardware/profile.hpp"

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <string>
#include <vector>

namespace mvt {

[[nodiscard]] std::vector<std::string> shippedProfileNames();
/// Lists the shipped profiles, then the user's.
[[nodiscard]] std::vector<std::string> profileNames();
/// Lists the folders of MVT_PROFILE_PATH, then the user's configuration folder.
[[nodiscard]] std::vector<std::filesystem::path> profileFolders();

/// Finds a profile by name, in any letter case, or by the path of its file.
[[nodiscard]] HardwareProfile findProfile(const std::string& nameOrPath);
/// Replaces the file whole or not at all.
void saveProfile(const HardwareProfile& profile, const std::filesystem::path& path);

/// The JSON is complete in itself, so that a project does not depend on the file that the profile came from.
[[nodiscard]] nlohmann::json savedProfile(const HardwareProfile& profile);
/// Throws for a key that is not known: a misspelt gain would otherwise be 1.
[[nodiscard]] HardwareProfile loadedProfile(const nlohmann::json& json, const std::string& defaultName = {});

/// Reads a preset's name with or without further values, a list of values, or the front end of a profile or of a file
/// of its own.
[[nodiscard]] FrontEndSpec findFrontEnd(const std::string& text, Unit signal);

} // namespace mvt
