#pragma once

#include "mvt/settings/setting.hpp"
#include "mvt/settings/study_settings.hpp"

namespace mvt {

/// Lists every setting of a study.
[[nodiscard]] const SettingTable<StudySettings>& studyTable();

} // namespace mvt
