#pragma once

#include "mvt/design/solver.hpp"
#include "mvt/study/study_setup.hpp"

namespace mvt {

/// All that a ladder can be designed from. Nothing in it leads to the held-out pulses.
struct DesignRequest {
    DesignProblem problem;
    /// There is no trainer without recorded pulses.
    std::optional<Trainer> trainer;
    Target target = Target::Charge;
    const EstimatorKind* estimator = &defaultEstimator();
    /// Unless it is given, the number of energy bands is chosen from the data.
    std::optional<std::size_t> bins;
    /// The robust ladder guards this box of pulses.
    Parameters tolerances{};
    const SolverKind* solver = solverKinds().data();

    /// Widens the range to the population's top, and keeps the narrow range's spacing.
    [[nodiscard]] Constraints populationConstraints() const;
};

[[nodiscard]] DesignRequest designRequest(const StudySetup& setup, const StudySettings& settings);

/// With a DAC, the ladder, its value and its bound are those on the grid.
struct LadderDesign : DesignResult {
    /// With a DAC, this is the optimum before rounding.
    std::optional<Ladder> unrounded;
};

/// Moves what a solver found to the nearest codes that obey the constraints, if there is a DAC.
[[nodiscard]] LadderDesign onRequestedGrid(const DesignResult& found, const DesignRequest& request,
                                           const Criterion& criterion, const Constraints& constraints);

} // namespace mvt
