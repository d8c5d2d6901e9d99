#pragma once

#include "mvt/io/read_options.hpp"
#include "mvt/settings/study_settings.hpp"

#include <nlohmann/json_fwd.hpp>

/// What the user decided, as a project holds it.
namespace mvt {

[[nodiscard]] nlohmann::json savedReading(const ReadOptions& reading);
[[nodiscard]] ReadOptions loadedReading(const nlohmann::json& json);

[[nodiscard]] nlohmann::json savedSettings(const StudySettings& settings);
[[nodiscard]] StudySettings loadedSettings(const nlohmann::json& json);

/// Other settings give another text.
[[nodiscard]] std::string settingsText(const StudySettings& settings);

} // namespace mvt
