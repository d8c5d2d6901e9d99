#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/project/open_data.hpp"

namespace mvt {

/// Returns shell lines that repeat this study and write its report again, if they are run in the report's folder.
[[nodiscard]] std::string studyCommandFor(const OpenData& open, const StudySettings& settings,
                                          const EnergyCalibration& energy, const std::filesystem::path& report,
                                          std::uint64_t seed);

} // namespace mvt
