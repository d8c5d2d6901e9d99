#include "mvt/study/trial.hpp"

namespace mvt {

Trial runTrial(const StudySetup& setup, const Ladder& ladder, const EstimatorKind& kind, Progress& progress) {
    progress.throwIfCancelled();
    const auto trained = setup.trainer().train(ladder, kind);
    return {.estimator = &kind,
            .trained = trained,
            .predicted = evaluate(setup.problem.point(), ladder),
            .measured = setup.scorer().score({ladder, kind, *trained}, progress)};
}

} // namespace mvt
