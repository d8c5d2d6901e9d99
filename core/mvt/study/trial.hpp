#pragma once

#include "mvt/information/evaluation.hpp"
#include "mvt/study/study_setup.hpp"

namespace mvt {

/// One ladder with one estimator.
struct Trial {
    const EstimatorKind* estimator;
    std::shared_ptr<const Estimator> trained;
    Evaluation predicted;
    /// The score is of the held-out pulses.
    Score measured;

    [[nodiscard]] const Ladder& ladder() const { return predicted.ladder; }
    [[nodiscard]] Readout readout() const { return {ladder(), *estimator, *trained}; }
    /// Gives the Cramér-Rao bound in the units of a measured error, or NaN if there is none.
    [[nodiscard]] double bound(Target target) const {
        return estimator->usesLadder() && predicted.precision ? predicted.precision->error[target] : noValue;
    }
};

/// Trains on the setup's training pulses, and scores on its held-out ones.
[[nodiscard]] Trial runTrial(const StudySetup& setup, const Ladder& ladder, const EstimatorKind& kind,
                             Progress& progress);

} // namespace mvt
