#pragma once

#include "mvt/frontend/emulated_board.hpp"
#include "mvt/reconstruct/estimator.hpp"
#include "mvt/validate/training_plan.hpp"

namespace mvt {

/// Makes estimators from the training pulses, as one front end digitises them. Copies are cheap.
struct Trainer {
    TrainingSet pulses;
    NoiseModel noise;
    FrontEnd frontEnd;
    Reference reference;
    /// Ladders are compared over boards of this series. Training here is always on the ideal front end.
    BoardSeries boards;

    [[nodiscard]] std::shared_ptr<const Estimator> train(const Ladder& ladder, const EstimatorKind& kind) const;

    /// Both give one entry per copy. A threshold's crossings do not depend on the other thresholds.
    [[nodiscard]] std::vector<CrossingTimes> crossingsOf(const TrainingPlan& plan, const Ladder& ladder) const;
    [[nodiscard]] std::vector<TrainingEvent> eventsOf(const TrainingPlan& plan, const Ladder& ladder) const;
};

} // namespace mvt
