#pragma once

#include "mvt/study/study_setup.hpp"

namespace mvt {

struct ThresholdReview {
    /// The share of the pulses in the window whose peak reaches the level.
    double reaching = 0;
    /// Empty if nothing is wrong.
    Message warning;
    /// No fault, but worth knowing. Empty if there is a warning.
    Message remark;
};

/// `spectrum` is null without recorded pulses.
[[nodiscard]] std::vector<ThresholdReview> reviewThresholds(const Spectrum* spectrum, const Calibration& calibration,
                                                            const Ladder& ladder);

/// The constraints that the ladder breaks, but for the default range and spacing.
[[nodiscard]] std::vector<Message> typedBreaches(const Calibration& calibration, const StudySettings& settings,
                                                 const Ladder& ladder);

/// Says so if noise alone would trigger the lowest threshold.
[[nodiscard]] std::optional<Message> noiseWarning(const DesignPoint& point, const Ladder& ladder);

/// The middle of the widest gap in the range: where one more threshold is least in the way.
[[nodiscard]] double middleOfWidestGap(const Ladder& ladder, const Constraints& constraints);

} // namespace mvt
