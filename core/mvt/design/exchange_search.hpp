#pragma once

#include "mvt/design/solver.hpp"

#include <vector>

namespace mvt {

struct ExchangeOptions {
    /// The search begins at the best of these ladders, which must obey the constraints.
    std::vector<Ladder> starts;
    /// Each threshold is tried at this many levels. More find narrower optima, at one evaluation each.
    std::size_t gridLevels = 48;
    /// The search visits each threshold at most this often, which bounds its time if small gains keep coming.
    std::size_t maxSweeps = 12;
    /// A move must gain this much. For a criterion measured on a sample, a smaller gain is only chance.
    double smallestGain = 1e-4;
};

/// Takes each free threshold out in turn and puts it back at the best level anywhere in the range, passing other
/// thresholds and locks. It needs no smoothness of the criterion. If cancelled, it returns the best ladder so far.
[[nodiscard]] DesignResult solveByExchange(const Criterion& criterion, const Constraints& constraints,
                                           const ExchangeOptions& options, Progress& progress,
                                           const IterateObserver& observer = {});

} // namespace mvt
