#include "mvt/study/study.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/study/ladder_kinds.hpp"
#include "mvt/validate/cross_validation.hpp"

namespace mvt {
namespace {

/// A design that does not exist for this window or this few thresholds is left out, with the reason.
std::vector<NamedLadder> candidateLadders(const DesignRequest& request, std::vector<Message>& findings,
                                          Progress& progress) {
    std::vector<NamedLadder> ladders{{"uniform", Message("Uniform"), request.evenLadder()}};
    for (const std::string_view name : {"d", "bias-aware", "minimax", "measured"}) {
        const LadderKind& kind = rowNamed(ladderKinds(), name);
        const std::string_view resultName = name == "d" ? "d-optimal" : name;
        try {
            ladders.push_back({resultName, kind.title, kind.design(request, progress, {}).ladder});
        } catch (const Error& error) {
            findings.push_back(Message("There is no \"%1\" ladder. %2", kind.title, error.cause()));
        }
        progress.throwIfCancelled();
    }
    return ladders;
}

/// The uniform ladder meets every estimator; the others meet the paper's, the strongest two and the user's.
bool worthTrying(const NamedLadder& ladder, const EstimatorKind& kind, const StudySettings& settings) {
    return kind.usesLadder() && kind.suits(settings.target) &&
           (ladder.name == "uniform" || kind.needsWaveformFit() || &kind == settings.estimator ||
            &kind == &calibratedEstimator() || kind.name == "gauss-newton-covariance" ||
            kind.role == EstimatorRole::TimingBaseline);
}

StudyResult resultOf(std::string_view name, Message title, Trial trial, const Scan& scan, Target target) {
    const Score& measured = trial.measured;
    const ErrorIntervals intervals = bootstrapIntervals(measured.errors[target], target);
    std::vector<EnergyBand> byEnergy = errorByEnergy(scan, measured, target);
    std::vector<CrossedBand> byCount =
        trial.estimator->usesLadder() ? errorByCrossedCount(measured, target) : std::vector<CrossedBand>();
    return {name, std::move(title), std::move(trial), intervals, std::move(byEnergy), std::move(byCount)};
}

/// The result with the lowest score, among all and among those with the uniform ladder.
std::pair<std::size_t, std::size_t> lowestScores(const Study& study, const std::vector<double>& scores) {
    std::optional<std::size_t> overall;
    std::optional<std::size_t> uniform;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const auto consider = [&](std::optional<std::size_t>& best) {
            best = !best || std::fmin(scores[i], infinity) < std::fmin(scores[*best], infinity) ? i : *best;
        };
        // The board's current ladder may have more comparators than were asked for.
        if (const Trial& trial = study.results[i].trial;
            trial.estimator->seesOnlyCrossings() && trial.ladder().size() == study.calibration.constraints.count) {
            consider(overall);
            if (study.results[i].ladderName == "uniform") {
                consider(uniform);
            }
        }
    }
    return {overall.value(), uniform.value()};
}

void recommendByError(Study& study, const Scan& scan, Progress& progress) {
    const CrossValidation validation(study.calibration.trainingData(scan), study.target);
    std::vector<std::vector<double>> losses(study.results.size());
    std::vector<double> scores(losses.size());
    progress.begin(Message("Cross-validating"), losses.size());
    forEachIndex(losses.size(), progress, [&](std::size_t i) {
        if (const Trial& trial = study.results[i].trial; trial.estimator->seesOnlyCrossings()) {
            losses[i] = validation.losses(trial.ladder(), *trial.estimator);
            scores[i] = mean(losses[i]);
        }
    });
    std::tie(study.recommended, study.bestUniform) = lowestScores(study, scores);
    // A searched ladder has seen these pulses, so a narrow lead proves nothing.
    if (!clearlyLower(losses[study.recommended], losses[study.bestUniform], 2)) {
        study.recommended = study.bestUniform;
    }
    const auto heldOutLosses = [&](std::size_t result) {
        std::vector<double> sizes = study.results[result].trial.measured.errors[study.target];
        const double cap = largestLoss(study.calibration.point.pulse, study.target);
        std::ranges::transform(sizes, sizes.begin(), [&](double error) { return std::fmin(std::abs(error), cap); });
        return sizes;
    };
    study.clearlyBeatsUniform = clearlyLower(heldOutLosses(study.recommended), heldOutLosses(study.bestUniform), 2);
}

/// With a partner, the coincidence resolution says more about timing than the distance from the fitted onset does.
void recommendByCoincidence(Study& study, const Pairing& pairing, Progress& progress) {
    std::vector<double> scores(study.results.size(), noValue);
    for (std::size_t i = 0; i < scores.size(); ++i) {
        if (const Trial& trial = study.results[i].trial; trial.estimator->seesOnlyCrossings()) {
            scores[i] = pairing.trainingResolution(trial, progress).fwhm;
        }
    }
    std::tie(study.recommended, study.bestUniform) = lowestScores(study, scores);
    // A standard deviation from n events is uncertain by 1 / sqrt(2 n); this asks for two such errors.
    const double margin = 1 - std::sqrt(2.0 / static_cast<double>(pairing.summary().heldOutEvents));
    if (scores[study.recommended] >= margin * scores[study.bestUniform]) {
        study.recommended = study.bestUniform;
    }
    study.clearlyBeatsUniform =
        study.results[study.recommended].coincidence.fwhm < margin * study.results[study.bestUniform].coincidence.fwhm;
}

} // namespace

StandardLadders standardLadders(const Calibration& calibration, const StudySettings& settings, Progress& progress) {
    const LadderKind& kind = ladderKinds().front();
    const DesignRequest request = designRequest(nullptr, calibration, settings);
    LadderDesign optimal = kind.design(request, progress, {});
    progress.throwIfCancelled();
    return {.uniform = {"uniform", Message("Uniform"), request.evenLadder(), calibration.constraints.evenLadder()},
            .dOptimal = {"d-optimal", kind.title, std::move(optimal.ladder), std::move(optimal.unrounded)}};
}

Study runStudy(const Recording& recording, const StudySettings& settings, Progress& progress,
               const Recording* partner) {
    const Scan& scan = recording.scan;
    const Target target = settings.target;
    Study study{.calibration = calibrate(recording, settings), .target = target};
    const Calibration& calibration = study.calibration;
    const std::optional<Pairing> pairing =
        partner != nullptr ? std::optional(Pairing(recording, calibration, *partner, settings, progress))
                           : std::nullopt;
    if (pairing) {
        study.calibration = pairing->calibration();
    }
    std::vector<Message> leftOut;
    const std::optional<Ladder> current =
        settings.current ? std::optional(calibration.realLadder(*settings.current)) : std::nullopt;
    if (current) {
        current->requireAbove(calibration.point.pulse.baseline(), scan.unit());
    }
    std::vector<NamedLadder> ladders = candidateLadders(designRequest(&scan, calibration, settings), leftOut, progress);
    if (current) {
        ladders.push_back({"current", Message("Current"), *current});
    }

    study.results.push_back(resultOf("none", Message("None"),
                                     runTrial(scan, calibration, ladders.front().ladder, constantEstimator(), progress),
                                     scan, target));
    for (const NamedLadder& ladder : ladders) {
        for (const EstimatorKind& kind : estimatorKinds()) {
            if (worthTrying(ladder, kind, settings)) {
                StudyResult& result = study.results.emplace_back(
                    resultOf(ladder.name, ladder.title, runTrial(scan, calibration, ladder.ladder, kind, progress),
                             scan, target));
                result.coincidence =
                    pairing ? pairing->heldOutResolution(result.trial, progress) : CoincidenceResolution();
            }
        }
    }
    if (pairing) {
        study.coincidence = pairing->summary();
    }
    if (pairing && target == Target::Time) {
        recommendByCoincidence(study, *pairing, progress);
    } else {
        recommendByError(study, scan, progress);
    }
    const Trial& best = study.results[study.recommended].trial;
    study.breakdown = breakDownError(recording, calibration, best.ladder(), *best.estimator, target, progress);
    study.mismatch = measureMismatch(scan, calibration.inWindow(), ladders.front().ladder, calibration.point, progress);
    study.findings = findingsOf(recording, settings, study);
    std::ranges::copy(leftOut, std::back_inserter(study.findings));
    return study;
}

} // namespace mvt
