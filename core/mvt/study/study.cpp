#include "mvt/study/study.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/reference_noise.hpp"
#include "mvt/study/ladder_kinds.hpp"
#include "mvt/study/recommendation.hpp"
#include "mvt/validate/comparison.hpp"

#include <algorithm>

namespace mvt {
namespace {

/// The uniform ladder comes first, and the board's current one last.
std::vector<NamedLadder> designLadders(const StudySetup& setup, const StudySettings& settings,
                                       std::vector<MissingLadder>& missing, Progress& progress) {
    // A current ladder that cannot be used is refused before the long searches.
    const std::optional<Ladder> current =
        settings.current ? std::optional(setup.problem.realLadder(*settings.current)) : std::nullopt;
    if (current) {
        current->requireAbove(setup.problem.pulse().baseline(), setup.source.unit());
    }
    const DesignRequest request = designRequest(setup, settings);
    std::vector<NamedLadder> ladders{{LadderLabel::uniform(), setup.problem.evenLadder()}};
    for (const LadderKind& kind : ladderKinds()) {
        if (!kind.inStudy) {
            continue;
        }
        try {
            ladders.push_back({*kind.inStudy, kind.design(request, progress, {}).ladder});
        } catch (const Error& error) {
            missing.push_back({*kind.inStudy, error.cause()});
        }
        progress.throwIfCancelled();
    }
    if (current) {
        ladders.push_back({LadderLabel::current(), *current});
    }
    return ladders;
}

void describeErrors(StudyResult& result, Target target) {
    const Score& measured = result.trial.measured;
    result.intervals = bootstrapIntervals(measured.errors[target], target);
    result.byEnergy = errorByEnergy(measured, target);
    if (result.trial.estimator->usesLadder()) {
        result.byCrossedCount = errorByCrossedCount(measured, target);
    }
}

bool clearlySmallerOnHeldOut(const Study& study, std::size_t result, std::size_t other) {
    const auto errorsOf = [&](std::size_t place) {
        return std::span(study.results[place].trial.measured.errors[study.target()]);
    };
    return clearlySmaller(errorsOf(result), errorsOf(other),
                          kindOf(study.target()).largestLoss(study.setup.problem.pulse()));
}

/// The training pulses choose, and the held-out ones then say whether the choice is confirmed.
/// `timing` is null unless designs are judged by their coincidence resolution.
void recommend(Study& study, const Pairing* timing, Progress& progress) {
    std::vector<Candidate> candidates;
    candidates.reserve(study.results.size());
    for (const StudyResult& result : study.results) {
        candidates.push_back({result.label.role, result.trial.ladder(), result.trial.estimator, result.trial.trained});
    }
    const DesignProblem& problem = study.setup.problem;
    const Eligibility eligibility{problem.constraints().count, problem.coverageLevel(), study.settings.estimator};
    const auto [overall, uniform] =
        timing != nullptr ? recommendByCoincidence(candidates, eligibility, *timing, progress)
                          : recommendByError(candidates, eligibility, study.setup.trainer(), study.target(), progress);
    study.recommended = overall;
    study.bestUniform = uniform;
    study.clearlyBeatsUniform =
        timing != nullptr ? clearlyNarrower(study.results[overall].coincidence.fwhm,
                                            study.results[uniform].coincidence.fwhm, timing->summary().heldOutEvents)
                          : clearlySmallerOnHeldOut(study, overall, uniform);
}

} // namespace

StandardLadders standardLadders(const StudySetup& setup, Progress& progress) {
    const DesignProblem& problem = setup.problem;
    std::optional<NamedLadder> dOptimal;
    std::optional<Error> whyNot;
    try {
        LadderDesign optimal = dOptimalKind().design({problem}, progress, {});
        dOptimal = {LadderLabel::dOptimal(), std::move(optimal.ladder), std::move(optimal.unrounded)};
    } catch (const Error& error) {
        if (!setup.split || problem.constraints().count >= problem.point().thresholdsNeeded()) {
            throw;
        }
        whyNot = error;
    }
    progress.throwIfCancelled();
    return {{LadderLabel::uniform(), problem.evenLadder(), problem.constraints().evenLadder()}, dOptimal, whyNot};
}

std::vector<NamedLadder> Study::ladders() const {
    std::vector<NamedLadder> tried;
    for (const StudyResult& result : results) {
        if (result.label.role != LadderRole::None && (tried.empty() || tried.back().label != result.label)) {
            tried.push_back({result.label, result.trial.ladder()});
        }
    }
    return tried;
}

Study runStudy(const std::shared_ptr<const Recording>& recording, const StudySettings& settings, Progress& progress,
               const std::shared_ptr<const Recording>& partner, std::uint64_t seed) {
    const StudySetup alone = setUpStudy(recording, settings);
    const std::optional<Pairing> pairing =
        partner ? std::optional(Pairing(alone, partner, settings, progress)) : std::nullopt;
    Study study{settings, pairing ? pairing->setup() : alone};
    const StudySetup& setup = study.setup;

    const std::vector<NamedLadder> ladders = designLadders(setup, settings, study.missing, progress);
    const Ladder& uniform = ladders.front().ladder;
    study.results.push_back({LadderLabel::none(), runTrial(setup, uniform, constantEstimator(), progress)});
    for (const NamedLadder& named : ladders) {
        for (const EstimatorKind& kind : estimatorKinds()) {
            if (kind.worthTrying(settings.target,
                                 named.label.role == LadderRole::Uniform || &kind == settings.estimator)) {
                StudyResult& result =
                    study.results.emplace_back(StudyResult{named.label, runTrial(setup, named.ladder, kind, progress)});
                result.coincidence =
                    pairing ? pairing->heldOutResolution(result.trial, progress) : CoincidenceResolution();
            }
        }
    }
    Progress unreported;
    forEachIndex(study.results.size(), unreported,
                 [&](std::size_t i) { describeErrors(study.results[i], settings.target); });
    if (pairing) {
        study.coincidence = pairing->summary();
    }
    recommend(study, pairing && kindOf(settings.target).learnsFromPartner() ? &*pairing : nullptr, progress);

    study.breakdown = breakDownError(setup, study.best().trial, settings.target, settings.hysteresis, progress);
    study.mismatch = setup.scorer().mismatch(setup.split->training, uniform, setup.problem.point(), progress);
    if (settings.reference == Reference::Integral) {
        study.referenceNoise = referenceNoise(setup.split->training.window(), recording->scan.gate.value(), progress);
        study.gateCut = shareWithGateCut(setup.split->training.window(), recording->scan.gate.value(), progress);
    }
    if (!setup.boards.model.isIdeal() || !settings.board.rates.empty()) {
        study.board = studyBoards(setup, study.best().trial.ladder(), boardRequestOf(settings, seed), progress);
    }
    return study;
}

} // namespace mvt
