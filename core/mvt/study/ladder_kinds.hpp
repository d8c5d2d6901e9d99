#pragma once

#include "mvt/design/solver.hpp"
#include "mvt/study/trial.hpp"

namespace mvt {

/// All that a ladder can be designed from.
struct DesignRequest {
    DesignPoint point;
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
};

[[nodiscard]] DesignRequest designRequest(const Scan& scan, const Calibration& calibration,
                                          const StudySettings& settings);

struct DesignReport {
    DesignResult design;
    Evaluation evaluation;
    Unit unit = Unit::Volt;
    bool simulated = false;
    Target target = Target::Charge;
    /// Present if there were recorded pulses to measure its error on.
    std::optional<Trial> trial;
};

/// Every way to design a ladder: each criterion, then those that need recorded pulses.
struct LadderKind {
    std::string_view name;
    Message title;
    Message valueLabel;
    std::function<DesignResult(const DesignRequest&, Progress&, const IterateObserver&)> design;
};

/// The first is the default.
[[nodiscard]] std::span<const LadderKind> ladderKinds();

} // namespace mvt
