#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/design/constraints.hpp"
#include "mvt/design/goal.hpp"

#include <functional>

namespace mvt {

enum class StopReason : std::uint8_t { Converged, IterationLimit, Cancelled };

[[nodiscard]] std::string_view nameOf(StopReason reason);

struct Iterate {
    Ladder ladder;
    double value;
};

/// Called on the solver's thread with the start and with each iterate.
using IterateObserver = std::function<void(const Iterate&)>;

struct DesignResult {
    Ladder ladder;
    double value = 0;
    StopReason stopReason = StopReason::Converged;
    std::size_t iterations = 0;
    /// A proven lower bound on the efficiency against the best feasible ladder; absent when the solver proves none.
    std::optional<double> efficiencyBound;
};

/// Every solver is deterministic, and returns the best ladder so far if it is cancelled.
using Solver = DesignResult(const CriterionKind& kind, const DesignGoal& goal, const Constraints& constraints,
                            Progress& progress, const IterateObserver& observer);

/// Branch and bound over a convex relaxation, which also proves the efficiency. With correlated noise there is no
/// such relaxation, and no proof.
[[nodiscard]] Solver solveGlobally;
/// The paper's recipes: damped coordinate sweeps, with gamma frozen for a single target. They find a local optimum.
[[nodiscard]] Solver solveByRecipe;

struct SolverKind {
    std::string_view name;
    Message title;
    Solver* solve;
};

/// The first is the default.
[[nodiscard]] std::span<const SolverKind> solverKinds();

} // namespace mvt
