#pragma once

#include "mvt/hardware/ladder_export.hpp"
#include "mvt/study/study_setup.hpp"

namespace mvt {

/// Prepares a ladder for export, without an estimator. A typed pulse is taken as positive.
[[nodiscard]] LadderExport exportOf(const PulseSource& source, const StudySettings& settings, const Ladder& ladder,
                                    const std::string& name);

/// Trains the estimator that is exported for the chosen one. The setup must have recorded pulses.
[[nodiscard]] std::shared_ptr<const EstimatorExport> estimatorExportOf(const StudySetup& setup, const Ladder& ladder,
                                                                       const EstimatorKind& chosen);

struct CurrentLadder {
    Ladder ladder;
    std::vector<Message> warnings;
};

/// Reads the ladder that a board's file gives this channel.
[[nodiscard]] CurrentLadder importLadderFor(const std::filesystem::path& path, const PulseSource& source,
                                            const StudySettings& settings);

} // namespace mvt
