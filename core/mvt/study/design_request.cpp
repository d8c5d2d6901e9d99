#include "mvt/study/design_request.hpp"

#include "mvt/hardware/grid_design.hpp"

namespace mvt {

Constraints DesignRequest::populationConstraints() const {
    Constraints constraints = problem.constraints();
    constraints.minSpacing = constraints.spacing();
    constraints.top = std::max(constraints.top, problem.populationTop());
    return constraints;
}

DesignRequest designRequest(const StudySetup& setup, const StudySettings& settings) {
    return {.problem = setup.problem,
            .trainer = setup.split ? std::optional(setup.trainer()) : std::nullopt,
            .target = settings.target,
            .estimator = settings.estimator,
            .bins = settings.bins,
            .tolerances = setup.problem.tolerances(settings.tolerance.box)};
}

LadderDesign onRequestedGrid(const DesignResult& found, const DesignRequest& request, const Criterion& criterion,
                             const Constraints& constraints) {
    LadderDesign design{found};
    if (request.problem.grid()) {
        design.unrounded = found.ladder;
        design.ladder = nearestReachable(found.ladder, constraints, *request.problem.grid());
        design.value = criterion.value(design.ladder.levels());
    }
    return design;
}

} // namespace mvt
