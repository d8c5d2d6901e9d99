#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/design/constraints.hpp"
#include "mvt/design/goal.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string_view>

namespace mvt {

enum class StopReason : std::uint8_t { Converged, IterationLimit, Cancelled };

[[nodiscard]] std::string_view nameOf(StopReason reason);

struct Iterate {
    Ladder ladder;
    double value;
};

/// The observer is called on the solver's thread, with the start and with each iterate.
using IterateObserver = std::function<void(const Iterate&)>;

struct DesignResult {
    Ladder ladder;
    double value = 0;
    StopReason stopReason = StopReason::Converged;
    std::size_t iterations = 0;
    /// The efficiency against the best feasible ladder is proven to be at least this. Not every solver proves a bound.
    std::optional<double> efficiencyBound;
};

/// Every solver is deterministic, and returns the best ladder so far if it is cancelled.
using Solver = DesignResult(const CriterionKind& kind, const DesignGoal& goal, const Constraints& constraints,
                            Progress& progress, const IterateObserver& observer);

/// Searches by branch and bound over a convex relaxation, which also proves the efficiency. With correlated noise there
/// is no such relaxation, and no proof.
[[nodiscard]] Solver solveGlobally;
/// Finds a local optimum by the paper's recipes: damped coordinate sweeps, with gamma frozen for a single target.
[[nodiscard]] Solver solveByRecipe;

struct SolverKind {
    std::string_view name;
    Message title;
    Solver* solve;
};

/// Returns every solver; the first is the default.
[[nodiscard]] std::span<const SolverKind> solverKinds();

} // namespace mvt
