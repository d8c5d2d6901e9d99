#pragma once

#include "mvt/design/level_grid.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// One ladder on the grid, with its weight in a mixture.
struct WeightedLadder {
    Nodes nodes;
    PackedInformation information;
    double weight = 0;
};

/// A part of the feasible set, and what is known of the best mixture of its ladders. Mixing makes the problem concave.
struct Region {
    NodeRanges ranges;
    /// The weights sum to one.
    std::vector<WeightedLadder> mixture;
    /// No ladder in the region has a larger log psi.
    double bound = infinity;
    /// The criterion's derivative at the mixture, or at the mixture of the region that this one was cut from.
    PackedInformation slope;
};

/// Lowers the region's bound by pairwise Frank-Wolfe steps, until it is under `pruningBound` or clearly cannot get
/// there. `regular` is the information of any ladder that identifies the pulses.
void relax(Region& region, const InformationCriterion& criterion, const LevelGrid& grid,
           const PackedInformation& regular, double pruningBound);

/// Cuts the region in two at the threshold on which its mixture disagrees most. Returns nothing if the mixture's
/// ladders agree to within a cell.
[[nodiscard]] std::optional<std::vector<Region>> split(const Region& region, const LevelGrid& grid);

} // namespace mvt
