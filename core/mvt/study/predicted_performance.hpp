#pragma once

#include "mvt/information/evaluation.hpp"
#include "mvt/study/study_setup.hpp"

namespace mvt {

struct BinEvaluation {
    double weight;
    Evaluation evaluation;
};

/// All that the theory says of one ladder. A figure is NaN if any bin is not identifiable.
struct PredictedPerformance {
    /// Of the typical pulse.
    Evaluation typical;
    /// Of each pulse of the population; of the typical one if there is none.
    std::vector<BinEvaluation> bins;
    double meanLogDet = 0;
    /// The root of the weighted mean variance.
    PerTarget<double> meanSigma;
    /// The full chain's resolution, with the upstream sigma: a fraction, and for the time seconds without it.
    PerTarget<double> fwhm;
    std::vector<Message> warnings;
};

[[nodiscard]] PredictedPerformance predictPerformance(const Calibration& calibration, const StudySettings& settings,
                                                      const Ladder& ladder);

/// The bound on the target's error in the worst bin, or the root of its weighted mean square; NaN if a bin has none.
[[nodiscard]] double pooledError(const DesignGoal& goal, const Ladder& ladder, Target target);

/// Says so if the thresholds huddle in groups that leave the information matrix nearly singular.
[[nodiscard]] std::optional<Message> clusterWarning(const DesignPoint& point, const Ladder& ladder);

} // namespace mvt
