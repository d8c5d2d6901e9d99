#pragma once

#include "mvt/hardware/ladder_export.hpp"
#include "mvt/study/study_setup.hpp"

/// Where a study meets its board. A typed pulse is taken as positive.
namespace mvt {

/// `typed` if it is given. Else the channel's name, unless the profile knows the input only by the file's.
[[nodiscard]] std::string inputNameOf(const std::optional<HardwareProfile>& profile, const std::string& typed,
                                      const SignalOrigin& origin);

[[nodiscard]] DacGrid gridOf(const HardwareProfile& profile, const std::string& input, const SignalOrigin& origin,
                             Unit unit);

/// Gives the calibration its grid, and cuts its range to the DAC's.
void applyHardware(Calibration& calibration, const StudySettings& settings, const SignalOrigin& origin);

/// Without an estimator.
[[nodiscard]] LadderExport exportOf(const PulseSource& source, const StudySettings& settings, const Ladder& ladder,
                                    const std::string& name);

/// Trains the calibrated estimator, whichever is `chosen`.
[[nodiscard]] std::shared_ptr<const EstimatorExport>
estimatorExportOf(const Scan& scan, const Calibration& calibration, const Ladder& ladder, const EstimatorKind& chosen);

struct CurrentLadder {
    Ladder ladder;
    std::vector<Message> warnings;
};

/// What a board's file gives this channel.
[[nodiscard]] CurrentLadder importLadderFor(const std::filesystem::path& path, const PulseSource& source,
                                            const StudySettings& settings);

} // namespace mvt
