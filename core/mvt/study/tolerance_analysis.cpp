#include "mvt/study/tolerance_analysis.hpp"

#include "mvt/base/error.hpp"
#include "mvt/characterise/fit_statistics.hpp"
#include "mvt/study/design_problem.hpp"

namespace mvt {

ModelResidual measuredResidual(const StudySetup& setup) {
    return setup.split ? typicalResidual(setup.split->training.window(), setup.problem.pulse()) : ModelResidual();
}

ToleranceAnalysis analyseTolerances(const StudySetup& setup, const Ladder& ladder, const ToleranceRequest& request,
                                    Progress& progress) {
    const DesignPoint& point = setup.problem.point();
    const BoardErrors errors{request.tolerance.offset.of(point.pulse.height().value), request.tolerance.gain,
                             request.seed};
    if (!(errors.gain >= 0 && errors.gain <= 1)) {
        throw Error(Message("A gain drift of %1 is not possible.", formatShare(errors.gain)),
                    Message("Give its sigma from 0% to 100%."));
    }
    const std::vector<std::vector<double>> boards = drawBoards(ladder, point.pulse.baseline(), errors);
    ToleranceAnalysis analysis{.pulse = point.pulse,
                               .target = request.target,
                               .parameters =
                                   auditRobustness(point, ladder, request.target,
                                                   setup.problem.tolerances(request.tolerance.box), request.residual),
                               .boardErrors = errors,
                               .predicted = predictBoards(point, ladder, request.target, boards)};
    if (setup.split) {
        const auto estimator = setup.trainer().train(ladder, *request.estimator);
        analysis.measured =
            measureBoards(setup.scorer(), {ladder, *request.estimator, *estimator}, request.target, boards, progress);
    }
    return analysis;
}

} // namespace mvt
