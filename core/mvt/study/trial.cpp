#include "mvt/study/trial.hpp"

namespace mvt {

Trial runTrial(const Scan& scan, const Calibration& calibration, const Ladder& ladder, const EstimatorKind& kind,
               Progress& progress) {
    progress.throwIfCancelled();
    const auto trained = train(calibration.trainingData(scan), ladder, kind);
    return {.estimator = &kind,
            .trained = trained,
            .predicted = evaluate(calibration.point, ladder),
            .measured = replay(scan, calibration.heldOut, ladder, calibration.digitiser, kind, *trained, progress)};
}

} // namespace mvt
