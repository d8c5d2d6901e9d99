#pragma once

#include "mvt/design/feasible_set.hpp"
#include "mvt/design/information_criterion.hpp"

#include <vector>

namespace mvt {

/// Climbs from these feasible free levels by SLSQP with analytic gradients. Each stays in its stretch.
[[nodiscard]] std::vector<double> localOptimum(const InformationCriterion& criterion, const FeasibleSet& feasible,
                                               std::vector<double> start);

} // namespace mvt
