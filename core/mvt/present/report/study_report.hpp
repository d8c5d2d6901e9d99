#pragma once

#include "mvt/present/report/report.hpp"
#include "mvt/project/open_data.hpp"

namespace mvt {

struct Answer;

/// Makes the report for a design review. The study must be of this data, whose files are read again. `path` is where
/// the report will be, for the command that reproduces it. `seed` draws the simulated boards, and a real one's
/// corrections are listed if there are any.
/// The report opens with `lead` if there is one, and otherwise with the answer for the recommendation.
[[nodiscard]] Report reportOf(const OpenData& open, const EnergyCalibration& energy, const Study& study,
                              const std::filesystem::path& path, std::uint64_t seed, Progress& progress,
                              const CalibratedBoard* calibrated = nullptr, const Answer* lead = nullptr);

} // namespace mvt
