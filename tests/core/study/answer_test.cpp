#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/present/answer_text.hpp"
#include "mvt/present/next_steps.hpp"
#include "mvt/project/saved_answer.hpp"
#include "mvt/pulse/parameter_words.hpp"
#include "mvt/study/predicted_performance.hpp"
#include "mvt/study/threshold_scan.hpp"
#include "mvt/validate/comparison.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

class AnswerTest : public QObject {
    Q_OBJECT

    std::optional<Study> study_;

    static std::vector<NextStep> stepsOf(const Answer& answer, const Situation& situation) {
        std::vector<NextStep> steps;
        std::ranges::transform(nextSteps(answer, situation), std::back_inserter(steps), &Advice::step);
        return steps;
    }

private slots:
    void initTestCase() {
        Progress progress;
        study_ = runStudy(recordingOf(simulate(simulation("lyso-sipm", 800))), {.thresholds = 4}, progress);
    }

    void theAnswerIsTheRecommendations() {
        const Answer answer = answerOf(*study_);
        const ErrorStatistics& measured = study_->best().trial.measured.statistics[Target::Charge];
        QCOMPARE(answer.design.error68, measured.error68);
        QCOMPARE(answer.tested, measured.tested);
        QVERIFY(std::ranges::is_sorted(answer.ranking, {}, &RankedLadder::error68));
        QCOMPARE(std::ranges::count(answer.ranking, answer.design.ladder, &RankedLadder::ladder), 1);
        QVERIFY(!answer.ranking.back().ladder && answer.ranking.size() == study_->ladders().size() + 1);
        // Both spectra are of the held-out pulses, and of no others.
        const std::size_t heldOut = study_->setup.split->spectrumTest.size();
        QCOMPARE(answer.spectra.waveform.entries(), heldOut);
        QCOMPARE(answer.spectra.estimated.entries(), std::lround(answer.answered * static_cast<double>(heldOut)));
        MVT_CLOSE(answer.spectra.estimated.median(), answer.spectra.waveform.median(), 0.02);
    }

    void aSavedAnswerReadsBackTheSame() {
        Answer answer = answerOf(*study_);
        answer.board = {0.05, noValue};
        answer.timing = {{"b", 7, 0.2, 3e-10},
                         {.fwhm = 4e-10, .coreFwhm = 1e-10, .differences = answer.spectra.waveform}};
        answer.rank({"blind", Ladder({5.0}), infinity});
        nlohmann::json saved = nlohmann::json::parse(savedAnswer(answer).dump());
        const Answer loaded = loadedAnswer(saved, Unit::Volt, true);
        QCOMPARE(savedAnswer(loaded).dump(), saved.dump());
        QVERIFY(loaded.spectra.estimated.counts == answer.spectra.estimated.counts);
        QVERIFY(std::isinf(loaded.ranking.back().error68));
        saved["spectrum"]["counts"] = "1 2 -3";
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, static_cast<void>(loadedAnswer(saved, Unit::Volt, true)));
    }

    void aLadderThatAnswersTooFewClaimsNoError() {
        Answer answer = answerOf(*study_);
        answer.design.error68 = infinity;
        MVT_CONTAINS(errorSentence(answer).text().c_str(), "without an answer");
        QVERIFY(std::isfinite(answer.rankingReach()));
    }

    void atMostThreeStepsComeInOrderOfNeed() {
        using enum NextStep;
        Answer answer = answerOf(*study_);
        QCOMPARE(stepsOf(answer, {}), std::vector({TryRealComparators, ChooseDac}));
        answer.board.emplace();
        QCOMPARE(stepsOf(answer, {.onDacGrid = true}), std::vector({CalibrateBoard}));
        QVERIFY(stepsOf(answer, {.onDacGrid = true, .boardIsCalibrated = true}).empty());
        answer.design = {"mine", Ladder({0.7}), 0.5};
        QCOMPARE(stepsOf(answer, {.otherChannel = "b"}),
                 std::vector({UseRecommendation, StudyOtherChannel, DesignForAllPulses}));
    }

    void aScanShowsWhereAThresholdIsWasted() {
        const StudySetup& setup = study_->setup;
        Progress progress;
        const ThresholdScan scan =
            scanThreshold(setup.trainer(), setup.problem, defaultEstimator(), Target::Charge, {0.6}, progress);
        const auto best = std::ranges::min_element(scan.errors) - scan.errors.begin();
        const auto heldOutError = [&](double level) {
            std::vector levels{0.6, level};
            std::ranges::sort(levels);
            return runTrial(setup, Ladder(levels), defaultEstimator(), progress)
                .measured.statistics[Target::Charge]
                .error68;
        };
        MVT_CLOSE(scan.errors[best], heldOutError(scan.levels[best]), 0.25);
        QVERIFY(scan.errors.back() > 1.2 * scan.errors[best]);
        QVERIFY(heldOutError(scan.levels.back()) > heldOutError(scan.levels[best]));
    }

    void aLeadIsClearOnlyBeyondChance() {
        const ErrorStatistics other{.tested = 400, .reconstructed = 400, .median = 0, .sigma = 0.01};
        ErrorStatistics own = other;
        own.sigma = 0.0095;
        own.median = -0.005;
        QCOMPARE(leadsOf(own, other).sigma, Lead::SlightlyBetter);
        QCOMPARE(leadsOf(own, other).bias, Lead::Worse);
        QCOMPARE(leadsOf(own, other).answered, Lead::None);
        QCOMPARE(leadsOf(own, other).within5, Lead::None);
        own.sigma = 0.008;
        QCOMPARE(leadsOf(own, other).sigma, Lead::Better);
    }

    void aKnownShapeNeedsOneThresholdAndLowersTheBound() {
        const DesignPoint point{paperPulse.pulse(), paperNoise};
        QVERIFY(boundWithKnownShape(point, paperLadder(), Target::Charge) <
                0.7 * evaluate(point, paperLadder()).precision->error[Target::Charge]);
        QVERIFY(boundWithKnownShape(point, Ladder({0.3}), Target::Charge) > 0);
    }

    void everyParameterHasWords() {
        for (const PulseFamilyKind& kind : pulseFamilies()) {
            for (const ParameterInfo& info : kind.family->parameters()) {
                QVERIFY2(wordsFor(info.name).title.text() != info.name, info.name.data());
            }
        }
        QCOMPARE(withSubscripts(wordsFor("tau_d").label().text() + ", τ_d, my_file"),
                 "Decay time τ<sub>d</sub>, τ<sub>d</sub>, my_file");
    }
};

MVT_TEST_SUITE(AnswerTest)

} // namespace mvt::test

#include "answer_test.moc"
