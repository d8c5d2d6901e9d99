#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/design/constraints.hpp"
#include "mvt/design/criterion.hpp"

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
    /// A proven lower bound on the efficiency; absent when the solver proves none.
    std::optional<double> efficiencyBound;
};

/// The paper's recipe: damped coordinate sweeps from the even ladder. It finds a local optimum.
/// If cancelled, it returns the best ladder so far.
[[nodiscard]] DesignResult solveByRecipe(const Criterion& criterion, const Constraints& constraints, Progress& progress,
                                         const IterateObserver& observer = {});

struct SolverKind {
    std::string_view name;
    DesignResult (*solve)(const Criterion&, const Constraints&, Progress&, const IterateObserver&);
};

/// The first is the default.
[[nodiscard]] std::span<const SolverKind> solverKinds();

} // namespace mvt
