#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/present/findings.hpp"
#include "mvt/present/threshold_review.hpp"
#include "mvt/study/study.hpp"

namespace mvt::test {

class StudyTest : public QObject {
    Q_OBJECT

    static Study studyOf(const DataSet& data, const StudySettings& settings = {.thresholds = 4}) {
        Progress progress;
        return runStudy(recordingOf(data), settings, progress);
    }

private slots:

    void negativeCountsOnAPedestalGiveTheSameErrors() {
        std::vector<Waveform> records = waveformsOf(simulate(simulation("ideal", 300)));
        const Study inVolts = studyOf(inMemory(records));
        for (Waveform& waveform : records) {
            std::ranges::for_each(waveform.values, [](double& value) { value = 8000 - 2048 * value; });
        }
        const Study inCounts = studyOf(inMemory(records, {}, Unit::Count));
        QCOMPARE(inCounts.setup.split->test.records(), inVolts.setup.split->test.records());
        MVT_NEAR(inCounts.results[1].trial.measured.statistics[Target::Charge].median,
                 inVolts.results[1].trial.measured.statistics[Target::Charge].median, 1e-3);
    }

    void theRecommendationBeatsThePapersMethodOnEachPreset() {
        for (const char* preset : {"lyso-sipm", "ideal"}) {
            for (const Target target : {Target::Charge, Target::Amplitude}) {
                const Study study = studyOf(simulate(simulation(preset, 1000)), {.target = target});
                QVERIFY(study.setup.split->training.window().size() < 200);
                QVERIFY(study.results[1].label.name == "uniform" &&
                        study.results[1].trial.estimator == &gaussNewtonEstimator());
                const ErrorStatistics& best = study.results[study.recommended].trial.measured.statistics[target];
                const ErrorStatistics& paper = study.results[1].trial.measured.statistics[target];
                QVERIFY(best.sigma < 0.7 * paper.sigma && best.within5 > paper.within5);
                QVERIFY(best.sigma < study.results[0].trial.measured.statistics[target].sigma);
                MVT_NEAR(best.median, 0, 0.01);
            }
        }
    }

    void everyLadderKeepsTheLocksAndTheTypedLimits() {
        const Study study =
            studyOf(simulate(simulation("lyso-sipm", 400)),
                    {.window = Window{0.4, 1.1}, .thresholds = 5, .top = 0.7, .minSpacing = 60_mV, .locked = {0.25}});
        for (const StudyResult& result : std::span(study.results).subspan(1)) {
            const std::vector<double>& levels = result.trial.ladder().levels();
            QCOMPARE(std::ranges::count(levels, 0.25), 1);
            QVERIFY(levels.front() > 63_mV && levels.back() < 640.001_mV);
            QVERIFY(std::ranges::adjacent_find(
                        levels, [](double low, double high) { return high - low < 59.999_mV; }) == levels.end());
        }
        QCOMPARE(study.results.back().label.name, "measured");
    }

    void withTwoThresholdsTheDesignsThatNeedThreeAreLeftOut() {
        const Study study = studyOf(simulate(simulation("lyso-sipm", 400)), {.thresholds = 2});
        QCOMPARE(study.results[study.recommended].trial.measured.statistics[Target::Charge].reconstructed,
                 study.setup.split->test.size());
        MVT_CONTAINS(findingsOf(study).back().text().c_str(), "There is no \"Minimax\" ladder");
    }

    void whenNothingBeatsUniformItSaysSo() {
        const Study study = studyOf(simulate(simulation("ideal", 300)), {.thresholds = 3, .locked = {0.1, 0.3, 0.6}});
        QVERIFY(!study.clearlyBeatsUniform);
        QCOMPARE(study.results[study.recommended].label.name, "uniform");
        MVT_CONTAINS(findingsOf(study)[1].text().c_str(), "Nothing is clearly better");
    }

    void theScoredEstimatorDoesNotShrinkThePeak() {
        const auto recording = recordingOf(simulate(simulation("ideal", 2000)));
        const StudySetup setup = setUpStudy(recording, {});
        // One poor threshold: an estimator trained on the peak would mostly repeat the peak's position.
        Progress progress;
        const Trial onPeak = runTrial(setup, Ladder({80_mV}), defaultEstimator(), progress);
        const ErrorBreakdown breakdown = breakDownError(setup, onPeak, Target::Charge, std::nullopt, progress);
        QVERIFY(breakdown.resolution.estimated > 1.3 * breakdown.resolution.waveform);
        MVT_CLOSE(breakdown.resolution.waveform, 0.1, 0.1);
        QCOMPARE(breakdown.rules.size(), 3U);
        QCOMPARE(breakdown.rules[0].statistics.sigma, onPeak.measured.statistics[Target::Charge].sigma);
        QVERIFY(breakdown.rules[1].statistics.sigma != breakdown.rules[0].statistics.sigma);
    }

    void pairedTimingComesCloseToConstantFraction() {
        const DataSet data = simulate({.pulses = 1500, .samples = 2500, .pairs = true});
        const auto first = recordingOf(data);
        const auto second = recordingOf(data.withChannel("b"));
        Progress progress;
        const Study study = runStudy(first, {.thresholds = 4, .target = Target::Time}, progress, second);
        const double best = study.results[study.recommended].coincidence.fwhm;
        MVT_CLOSE(best, study.coincidence->fractionResolution, 0.25);
        QVERIFY(best < 0.8 * study.results[1].coincidence.fwhm);
        MVT_REFUSES(runStudy(first, {}, progress, first), "paired with itself");
    }

    void alternatingTriggersStillSplitInTwo() {
        std::vector<Waveform> records = waveformsOf(simulate(simulation("ideal", 400)));
        for (std::size_t index = 1; index < records.size(); index += 2) {
            records[index] = sampled(BiExponential{0, 0, 40_ns, 10_ns}.pulse(), 1000, 1_ns, 9_mV, index);
        }
        QVERIFY(setUpStudy(recordingOf(inMemory(records)), {}).split->test.size() > 20);
    }

    void typedValuesReplaceMeasuredOnes() {
        const auto recording = recordingOf(simulate(simulation("ideal", 200)));
        const StudySetup setup =
            setUpStudy(recording, {.pulse = {{"tau_d", 50_ns}}, .noise = {{"kappa", 0}}, .top = 0.5});
        QCOMPARE(setup.problem.pulse()[parameter::decay] / 50_ns, 1.0);
        QCOMPARE(setup.problem.point().noise.kappa, 0.0);
        QCOMPARE(setup.problem.constraints().top, 0.5);
        MVT_CLOSE(setup.problem.point().noise.thermal, 9.51_mV, 0.05);
        MVT_REFUSES(setUpStudy(recording, {.pulse = {{"tau_r", 60_ns}}}), "must be longer");
        MVT_REFUSES(setUpStudy(recording, {.window = Window{5, 6}}), "Widen the window");
    }

    void doubtfulThresholdsAreFlagged() {
        const auto recording = recordingOf(simulate(simulation("ideal", 200)));
        const auto reviews = reviewThresholds(setUpStudy(recording, {}), Ladder({-0.1, 0.02, 0.3, 0.31, 1.5}));
        const std::array warnings{"under the baseline", "within 4 sigma", "", "closer than", "above the typical"};
        for (std::size_t i = 0; i < warnings.size(); ++i) {
            MVT_CONTAINS(reviews[i].warning.text().c_str(), warnings.at(i));
        }
        QVERIFY(reviews[2].warning.empty());
        QCOMPARE(reviews[2].reaching, 1.0);
        QCOMPARE(reviews[4].reaching, 0.0);
    }

    void theSpacingOfAMeasuredLadderIsNoFaultUnlessOneIsTyped() {
        const auto recording = recordingOf(simulate(simulation("ideal", 200)));
        const double usual = setUpStudy(recording, {.thresholds = 3}).problem.constraints().spacing();
        const Ladder close({0.2, 0.2 + usual / 2, 0.6});
        const auto byDefault = reviewThresholds(setUpStudy(recording, {}), close);
        QVERIFY(byDefault[1].warning.empty() && byDefault[2].remark.empty());
        MVT_CONTAINS(byDefault[1].remark.text().c_str(), "trust the measured error");
        const auto typed = reviewThresholds(setUpStudy(recording, {.minSpacing = usual}), close);
        MVT_CONTAINS(typed[1].warning.text().c_str(), "closer than");
        QVERIFY(typed[1].remark.empty());
    }

    void recordsWithoutPulsesAreRefused() {
        const Waveform flat{.values = std::vector<double>(100), .interval = 1_ns};
        MVT_REFUSES(studyOf(inMemory({flat, flat})), "2 are marked \"empty\"");
    }
};

MVT_TEST_SUITE(StudyTest)

} // namespace mvt::test

#include "study_test.moc"
