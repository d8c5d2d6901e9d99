#include "mvt/study/answer.hpp"

#include "mvt/study/ladder_kinds.hpp"

namespace mvt {

Message RankedLadder::title() const {
    if (!ladder) {
        return constantEstimator().title;
    }
    if (name == recommendedName) {
        return Message("Recommended");
    }
    for (const LadderLabel& label : {LadderLabel::uniform(), LadderLabel::dOptimal(), LadderLabel::current()}) {
        if (label.name == name) {
            return label.title;
        }
    }
    const auto kind = std::ranges::find(ladderKinds(), name, &LadderKind::name);
    return kind != ladderKinds().end() && kind->inStudy ? kind->title : Message::verbatim(name);
}

void Answer::rank(RankedLadder entry) {
    entry.error68 = std::fmin(entry.error68, infinity);
    if (std::ranges::count(ranking, entry.ladder, &RankedLadder::ladder) == 0) {
        const auto place = std::ranges::upper_bound(ranking, entry.error68, {}, &RankedLadder::error68);
        ranking.insert(place, std::move(entry));
    }
}

double Answer::rankingReach() const {
    // Beyond this many times the design's own error, the differences that matter would shrink to a few pixels.
    constexpr double widestRatio = 4;
    constexpr double margin = 1.08;
    double reach = 0;
    for (const RankedLadder& entry : ranking) {
        if (std::isfinite(entry.error68) && entry.error68 <= widestRatio * design.error68) {
            reach = std::max(reach, std::fmin(std::fmax(entry.interval.high, entry.error68), 2 * entry.error68));
        }
    }
    return reach > 0 ? margin * reach : kindOf(target).errorUnit().inSi;
}

RankedLadder rankedLadderOf(std::string name, const Trial& trial, const ErrorIntervals& intervals, Target target) {
    return {std::move(name), trial.estimator->usesLadder() ? std::optional(trial.ladder()) : std::nullopt,
            trial.measured.statistics[target].error68, intervals.error68};
}

std::vector<RankedLadder> rankedLaddersOf(const Study& study, const EstimatorKind& estimator) {
    std::vector<RankedLadder> ladders;
    for (const StudyResult& result : study.results) {
        // The constant answer for the time knows where the trigger put the pulse, which no digitiser does.
        const bool isRival = result.label.role == LadderRole::None ? kindOf(study.target()).isSize()
                                                                   : result.trial.estimator == &estimator;
        if (isRival) {
            ladders.push_back(
                rankedLadderOf(std::string(result.label.name), result.trial, result.intervals, study.target()));
        }
    }
    return ladders;
}

Answer answerOf(const StudySetup& setup, const RankedLadder& design, const EstimatorKind& estimator, Target target,
                const ErrorBreakdown& breakdown, const BoardStudy* board) {
    const PulseSplit& split = setup.split.value();
    Answer answer{.design = design,
                  .estimator = &estimator,
                  .target = target,
                  .unit = setup.source.unit(),
                  .simulated = setup.source.simulated(),
                  .tested = split.test.size(),
                  .trainedOn = split.training.window().size(),
                  // A window of all pulses still leaves out a few at its ends.
                  .windowHoldsAll = 10 * split.test.size() >= 9 * split.spectrumTest.size(),
                  .answered = breakdown.answered,
                  .energy = breakdown.energy,
                  .resolution = breakdown.resolution,
                  .spectra = breakdown.spectra};
    if (board != nullptr && !board->model.isIdeal()) {
        answer.board = {board->uncalibrated.error68, board->calibrated.errors.error68};
    }
    answer.rank(design);
    return answer;
}

Answer answerOf(const Study& study) {
    const StudyResult& best = study.best();
    Answer answer =
        answerOf(study.setup, rankedLadderOf(std::string(recommendedName), best.trial, best.intervals, study.target()),
                 *best.trial.estimator, study.target(), study.breakdown, study.board ? &*study.board : nullptr);
    if (study.coincidence) {
        answer.timing = {*study.coincidence, best.coincidence};
    }
    for (RankedLadder& entry : rankedLaddersOf(study, *best.trial.estimator)) {
        answer.rank(std::move(entry));
    }
    return answer;
}

} // namespace mvt
