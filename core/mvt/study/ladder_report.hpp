#pragma once

#include "mvt/hardware/grid_design.hpp"
#include "mvt/study/ladder_kinds.hpp"
#include "mvt/study/predicted_performance.hpp"
#include "mvt/study/tolerance_analysis.hpp"
#include "mvt/study/trial.hpp"

namespace mvt {

/// What `evaluate` and `design` say of a ladder.
struct LadderReport {
    PredictedPerformance predicted;
    Unit unit = Unit::Volt;
    bool simulated = false;
    Target target = Target::Charge;
    /// This holds the derivative of each target's effective information by each parameter.
    PerTarget<std::optional<Parameters>> informationGradient;
    /// Each parameter has a first-order bias if the pulses are known to depart from the model.
    std::optional<Parameters> bias;
    std::optional<LadderDesign> design;
    /// With a DAC, these are the ladder's codes, and what rounding to them lost.
    std::vector<DacCode> codes;
    std::optional<RoundingLoss> rounding;
    std::optional<ToleranceAnalysis> tolerances;
    /// There is a trial if there were recorded pulses to measure the error on.
    std::optional<Trial> trial;
};

struct ReportOptions {
    /// This is the ladder before it was put on a DAC's grid, if that is another.
    std::optional<Ladder> unrounded;
    /// A residual given here takes the place of the measured one.
    ModelResidual residual;
    bool withTolerances = false;
    std::uint64_t seed = 1;
};

[[nodiscard]] LadderReport reportOnLadder(const StudySetup& setup, const StudySettings& settings, const Ladder& ladder,
                                          const ReportOptions& options, Progress& progress);

} // namespace mvt
