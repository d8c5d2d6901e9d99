#pragma once

#include "mvt/project/open_data.hpp"
#include "mvt/project/project.hpp"
#include "mvt/study/study.hpp"

namespace mvt {

/// Starts a project that has no ladders yet. What was stored of data that is away is kept.
[[nodiscard]] Project newProject(const OpenData& open, const StudySettings& settings,
                                 const EnergyCalibration& energy = {});

/// Adds every ladder of the study, and its recommended estimator.
[[nodiscard]] Project withStudy(Project project, const Study& study);
/// Adds a single ladder with its estimator.
[[nodiscard]] Project withTrial(Project project, const StudySetup& setup, const LadderLabel& label, const Trial& trial);

/// The user's own ladders, which are listed after the uniform and the D-optimal one.
struct LadderList {
    static constexpr std::size_t automaticCount = 2;

    std::vector<StoredLadder> own;
    /// This is a place in the whole list.
    std::size_t active = 1;
};

enum class Training : std::uint8_t { Skip, Include };

/// Adds the automatic ladders and the user's. Whatever the settings do not allow to be worked out is left out, so that
/// the rest can always be saved. If training fails because the data cannot be read, it throws.
[[nodiscard]] Project withLadders(Project project, const OpenData& open, const LadderList& ladders, Training training,
                                  Progress& progress);

/// Lists a project's ladders for its reopened data. If its ladder was an automatic one that now comes out otherwise,
/// that becomes one of the user's own.
[[nodiscard]] LadderList laddersOf(const Project& project, const OpenData& open, Progress& progress);

} // namespace mvt
