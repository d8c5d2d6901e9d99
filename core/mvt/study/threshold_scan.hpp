#pragma once

#include "mvt/study/study_setup.hpp"

namespace mvt {

/// The error against the level of one threshold, with the others held.
struct ThresholdScan {
    std::vector<double> levels;
    /// Each is near the error that 68% of the pulses stay under, and infinite where too many get no answer.
    std::vector<double> errors;
};

/// The scan guides a choice, so it is cross-validated on the training pulses and never sees the held-out ones.
[[nodiscard]] ThresholdScan scanThreshold(const Trainer& trainer, const DesignProblem& problem,
                                          const EstimatorKind& estimator, Target target,
                                          const std::vector<double>& heldLevels, Progress& progress);

} // namespace mvt
