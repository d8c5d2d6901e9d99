#pragma once

#include "mvt/project/project.hpp"
#include "mvt/study/table_calibration.hpp"

namespace mvt {

/// Returns the project with a library of pulses. One that was saved without gets it from its data, which must be there.
[[nodiscard]] Project withLibrary(Project project, Progress& progress);

/// Reads "511keV" by the project's scale, or "101mV" as the level at which the recording has the line.
[[nodiscard]] GainChoice gainFromLine(std::string_view line, const Project& project);

/// The project must have a library. Without a front end, the job takes the one of the project's last calibration, or
/// else of its study.
[[nodiscard]] CalibrationJob calibrationJob(const Project& project, std::filesystem::path table,
                                            const std::optional<FrontEndSpec>& frontEnd, const GainChoice& gain);

} // namespace mvt
