#pragma once

#include "mvt/study/study_setup.hpp"

namespace mvt {

struct ThresholdReview {
    /// This share of the window's pulses reaches the level. It is NaN without recorded pulses.
    double reaching = 0;
    /// The warning is empty if nothing is wrong.
    Message warning;
    /// A remark is no fault, but worth knowing. It is empty if there is a warning.
    Message remark;
};

[[nodiscard]] std::vector<ThresholdReview> reviewThresholds(const StudySetup& setup, const Ladder& ladder);

/// Lists the constraints that the ladder breaks, but for the default range and spacing.
[[nodiscard]] std::vector<Message> typedBreaches(const DesignProblem& problem, const StudySettings& settings,
                                                 const Ladder& ladder);

/// Says so if noise alone would trigger the lowest threshold.
[[nodiscard]] std::optional<Message> noiseWarning(const DesignPoint& point, const Ladder& ladder);

} // namespace mvt
