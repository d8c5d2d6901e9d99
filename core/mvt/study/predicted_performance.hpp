#pragma once

#include "mvt/information/evaluation.hpp"
#include "mvt/study/design_problem.hpp"

namespace mvt {

struct BinEvaluation {
    double weight;
    Evaluation evaluation;
};

/// All that the theory says of one ladder. A figure is NaN if any bin is not identifiable.
struct PredictedPerformance {

    Evaluation typical;
    /// Without a population, the typical pulse is the only bin.
    std::vector<BinEvaluation> bins;
    double meanLogDet = 0;
    /// Each is the root of the weighted mean variance.
    PerTarget<double> meanSigma;
    /// This is the full chain's resolution, in the units of a measured error. A size's includes the upstream sigma.
    PerTarget<double> fwhm;
};

[[nodiscard]] PredictedPerformance predictPerformance(const DesignProblem& problem, const Amount& upstreamSigma,
                                                      const Ladder& ladder);

/// Gives the bound on the target's error if only the amplitude and the onset are unknown, or NaN if there is none.
[[nodiscard]] double boundWithKnownShape(DesignPoint point, const Ladder& ladder, Target target);

/// Gives the bound on the target's error in the worst bin, or the root of its weighted mean square.
/// The result is NaN if a bin has none.
[[nodiscard]] double pooledError(const DesignGoal& goal, const Ladder& ladder, Target target);

} // namespace mvt
