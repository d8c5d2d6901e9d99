#pragma once

#include "mvt/information/robustness.hpp"
#include "mvt/study/study_setup.hpp"
#include "mvt/validate/board_spread.hpp"

namespace mvt {

/// How a ladder stands up to pulses and boards that differ from its design.
struct ToleranceAnalysis {
    Pulse pulse;
    Target target;
    /// This is absent if the ladder does not identify the pulse, or if the target is held fixed.
    std::optional<RobustnessAudit> parameters;
    /// The boards are the front end's, with the audit's offset and gain drift where those are typed or there is none.
    FrontEndModel boards;
    BoardOutcomes predicted;
    /// These come from the chosen estimator on held-out pulses, and are empty without recorded pulses.
    BoardOutcomes measured;
};

/// Returns how the training pulses depart from their model, and an empty function if there are none.
[[nodiscard]] ModelResidual measuredResidual(const StudySetup& setup);

struct ToleranceRequest {
    ToleranceSettings tolerance;
    Target target;
    const EstimatorKind* estimator;
    ModelResidual residual;
    /// The seed draws the simulated boards.
    std::uint64_t seed = defaultBoardSeed;
};

[[nodiscard]] ToleranceAnalysis analyseTolerances(const StudySetup& setup, const Ladder& ladder,
                                                  const ToleranceRequest& request, Progress& progress);

} // namespace mvt
