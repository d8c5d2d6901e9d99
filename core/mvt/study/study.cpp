#include "mvt/study/study.hpp"

#include "mvt/design/solver.hpp"
#include "mvt/study/findings.hpp"

namespace mvt {
namespace {

Replay trainAndReplay(const Scan& scan, const Calibration& calibration, const Ladder& ladder, const EstimatorKind& kind,
                      std::span<const std::size_t> pulses, Progress& progress) {
    const auto estimator = kind.train(trainingSet(scan, calibration.training, ladder, calibration.point.noise));
    return replay(scan, pulses, ladder, kind, *estimator, progress);
}

} // namespace

StandardLadders standardLadders(const Calibration& calibration, Progress& progress) {
    const CriterionKind& kind = criterionKinds().front();
    DesignResult optimal = solveByRecipe(*kind.make(calibration.point), calibration.constraints, progress);
    progress.throwIfCancelled();
    return {.uniform = {"uniform", Message("Uniform"), calibration.constraints.evenLadder()},
            .dOptimal = {"d-optimal", kind.title, std::move(optimal.ladder)}};
}

Trial runTrial(const Scan& scan, const Calibration& calibration, const Ladder& ladder, const EstimatorKind& kind,
               Progress& progress) {
    return {.estimator = &kind,
            .predicted = evaluate(calibration.point.pulse, calibration.point.noise, ladder),
            .measured = trainAndReplay(scan, calibration, ladder, kind, calibration.heldOut, progress)};
}

Study runStudy(const Recording& recording, const StudySettings& settings, Progress& progress) {
    const Scan& scan = recording.scan;
    Study study{.calibration = calibrate(recording, settings), .target = settings.target, .recommended = 0};
    const Calibration& calibration = study.calibration;
    const auto [uniform, dOptimal] = standardLadders(calibration, progress);

    std::optional<double> smallestError;
    for (const EstimatorKind& kind : estimatorKinds()) {
        if (!kind.usesLadder) {
            study.results.push_back({"none", runTrial(scan, calibration, uniform.ladder, kind, progress)});
            continue;
        }
        for (const NamedLadder* named : {&uniform, &dOptimal}) {
            // Choosing by the held-out error would make that error look better than it is.
            const double error = trainAndReplay(scan, calibration, named->ladder, kind, calibration.training, progress)
                                     .statistics[settings.target]
                                     .error68;
            if (!smallestError || error < *smallestError) {
                smallestError = error;
                study.recommended = study.results.size();
            }
            study.results.push_back({named->name, runTrial(scan, calibration, named->ladder, kind, progress)});
        }
    }
    study.mismatch = measureMismatch(scan, calibration.inWindow(), uniform.ladder, calibration.point, progress);
    study.findings = findingsOf(recording, settings, study);
    return study;
}

} // namespace mvt
