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
    if (!(request.tolerance.gain >= 0 && request.tolerance.gain <= 1)) {
        throw Error(Message("A gain drift of %1 is not possible.", formatShare(request.tolerance.gain)),
                    Message("Give its sigma from 0% to 100%."));
    }
    BoardSeries series = setup.boards;
    const bool assumesIdeal = series.model.isIdeal();
    if (assumesIdeal || request.tolerance.offset != ToleranceSettings().offset) {
        series.model.offset = request.tolerance.offset.of(point.pulse.height().value);
    }
    if (assumesIdeal || request.tolerance.gain != ToleranceSettings().gain) {
        series.model.gain = request.tolerance.gain;
    }
    const std::vector<EmulatedBoard> boards = drawBoards(series, ladder.size(), request.seed);
    ToleranceAnalysis analysis{.pulse = point.pulse,
                               .target = request.target,
                               .parameters =
                                   auditRobustness(point, ladder, request.target,
                                                   setup.problem.tolerances(request.tolerance.box), request.residual),
                               .boards = series.model,
                               .predicted = predictBoards(point, ladder, request.target, boards)};
    if (setup.split) {
        const EstimatorKind& kind = *request.estimator;
        const BoardReadout readout =
            assumesIdeal ? BoardReadout(setup.trainer().train(ladder, kind), EdgeCorrections::nominal(ladder.size()))
                         : setup.libraryTrainer().uncalibrated(ladder, request.target);
        analysis.measured = measureBoards(setup.scorer(), ladder, readout, assumesIdeal && kind.needsWaveformFit(),
                                          request.target, boards, progress);
    }
    return analysis;
}

} // namespace mvt
