#pragma once

#include "mvt/design/solver.hpp"
#include "mvt/study/trial.hpp"

namespace mvt {

/// All that a ladder can be designed from.
struct DesignRequest {
    DesignGoal goal;
    Constraints constraints;
    /// Absent for a typed pulse. The scan must outlive the design.
    std::optional<TrainingData> data;
    /// Designs for a population may go up to here: a threshold that only some pulses reach still helps those.
    double populationTop = 0;
    Target target = Target::Charge;
    const EstimatorKind* estimator = &calibratedEstimator();
    /// Bands of energy for a population; chosen from the data if absent.
    std::optional<std::size_t> bins;
    const SolverKind* solver = solverKinds().data();
    /// For the robust ladder.
    Parameters tolerances{};
    /// Whether the goal's population spans the spectrum, so that the criteria may use the higher top too.
    bool wide = false;
    std::optional<DacGrid> grid;

    /// The uniform ladder, on the grid if there is one.
    [[nodiscard]] Ladder evenLadder() const;
};

/// With a DAC, the ladder, its value and its bound are those on the grid.
struct LadderDesign : DesignResult {
    /// The optimum before rounding; absent without a DAC.
    std::optional<Ladder> unrounded;
};

/// `scan` is null without recorded pulses.
[[nodiscard]] DesignRequest designRequest(const Scan* scan, const Calibration& calibration,
                                          const StudySettings& settings);

/// Every way to design a ladder: each criterion, the robust one, then those that need recorded pulses.
struct LadderKind {
    std::string_view name;
    Message title;
    Message valueLabel;
    std::function<LadderDesign(const DesignRequest&, Progress&, const IterateObserver&)> design;
    /// Null unless it maximises this criterion for the request's own goal.
    const CriterionKind* criterion = nullptr;
    bool needsPulses = false;
};

/// The first is the default.
[[nodiscard]] std::span<const LadderKind> ladderKinds();

} // namespace mvt
