#pragma once

#include "mvt/design/level_grid.hpp"

namespace mvt {

/// One ladder of nodes in a mixture.
struct Atom {
    Nodes nodes;
    Stacked information;
    double weight = 0;
};

/// A part of the feasible set, and what is known of the best mixture of its ladders. Mixing makes the problem concave.
struct Region {
    NodeRanges ranges;
    /// The weights sum to one.
    std::vector<Atom> mixture;
    /// No ladder in the region has a larger log psi.
    double bound = infinity;
    /// The derivative at the mixture, or at that of the region that this one was cut from.
    Stacked slope;
};

/// Lowers the region's bound by pairwise Frank-Wolfe steps: until it is under `enough`, or can plainly not get there.
/// `regular` is the information of any identifiable ladder.
void relax(Region& region, const InformationCriterion& criterion, const LevelGrid& grid, const Stacked& regular,
           double enough);

/// The region cut in two at the threshold on which its mixture disagrees most; none if the mixture is one ladder.
[[nodiscard]] std::optional<std::vector<Region>> split(const Region& region, const LevelGrid& grid);

} // namespace mvt
