#pragma once

#include "mvt/hardware/grid_design.hpp"
#include "mvt/study/ladder_kinds.hpp"
#include "mvt/study/predicted_performance.hpp"
#include "mvt/study/tolerance_analysis.hpp"

namespace mvt {

/// What `evaluate` and `design` say of a ladder.
struct LadderReport {
    PredictedPerformance predicted;
    Unit unit = Unit::Volt;
    bool simulated = false;
    Target target = Target::Charge;
    /// The derivative of each target's effective information by each parameter.
    PerTarget<std::optional<Parameters>> informationGradient;
    /// The first-order bias of each parameter, if the pulses are known to depart from the model.
    std::optional<Parameters> bias;
    std::optional<LadderDesign> design;
    /// With a DAC: the ladder's codes, and what rounding to them lost.
    std::vector<DacCode> codes;
    std::optional<RoundingLoss> rounding;
    std::optional<ToleranceAnalysis> audit;
    /// Present if there were recorded pulses to measure its error on.
    std::optional<Trial> trial;

    /// `wanted` is the ladder before it was put on the calibration's grid, if there is one.
    void addRounding(const Calibration& calibration, const Ladder& wanted);
};

struct ReportOptions {
    /// In place of the measured residual.
    ModelResidual residual;
    bool audit = false;
    std::uint64_t seed = 1;
};

[[nodiscard]] LadderReport reportOnLadder(const PulseSource& source, const Calibration& calibration,
                                          const StudySettings& settings, const Ladder& ladder,
                                          const ReportOptions& options, Progress& progress);

} // namespace mvt
