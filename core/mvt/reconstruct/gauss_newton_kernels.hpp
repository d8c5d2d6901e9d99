#pragma once

#include "mvt/pulse/ladder.hpp"
#include "mvt/pulse/noise_model.hpp"

#include <array>

namespace mvt::kernel {

/// Fits of the bi-exponential to crossing times, one event to a vector lane. A single fit mostly waits for its own
/// exponentials and divisions, and this fills that time. Points are in the family's search coordinates.
struct FitsInLanes {
    static constexpr std::size_t count = 8;
    static constexpr std::size_t unknowns = 5;
    using Values = std::array<double, count>;
    using Points = std::array<Values, unknowns>;

    struct Edge {
        Values level;
        Values observed;
        /// The search for the candidate's crossing starts from this time.
        Values expected;
        /// At the accepted point, these are the weight of the time's residual, the time since the onset in units of
        /// tau_d, and the two exponentials there.
        Values weight;
        Values sinceOnset;
        Values slow;
        Values fast;
    };

    /// A lane's edges are the rise and the fall of its lowest crossed level, then of the next. An idle lane uses none.
    alignas(64) std::array<Edge, 2 * maxThresholds> edges;
    Values edgesUsed;
    Values highestLevel;
    Points lower;
    Points upper;

    Points point;
    /// The cost is that of the accepted point, and infinite until there is one.
    Values cost;
    Points candidate;
    /// The linear model promises that the candidate lowers the cost by this much.
    Values promised;
    Points scale;
    Values damping;
    Values growth;

    /// These two are results, and not zero if true. A fit that is stuck must be done anew by reconstruct(), which has
    /// slower and surer ways to find a crossing.
    Values converged;
    Values stuck;

    /// No lane uses more edges than this.
    std::size_t edgeCount;
    NoiseModel noise;
    double tolerance;
};

/// Accepts or rejects each lane's candidate and proposes the next, by the rules of solveLeastSquares().
void tryCandidates(FitsInLanes& fits);

} // namespace mvt::kernel
