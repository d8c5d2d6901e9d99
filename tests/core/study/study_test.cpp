#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/study/study.hpp"
#include "mvt/study/threshold_review.hpp"

namespace mvt::test {

class StudyTest : public QObject {
    Q_OBJECT

    static Study studyOf(const DataSet& data, const StudySettings& settings = {}) {
        Progress progress;
        return runStudy(recordingOf(data), settings, progress);
    }

private slots:
    void noScoredPulseTrainedAnything() {
        const Study study = studyOf(simulate(simulation("lyso-sipm", 300)));
        QCOMPARE(study.results.front().ladderName, "none");
        QVERIFY(study.results[study.recommended].trial.estimator->usesLadder);
        for (const StudyResult& result : study.results) {
            const std::vector<std::size_t>& scored = result.trial.measured.pulses;
            QVERIFY(scored.size() > 30);
            QVERIFY(std::ranges::find_first_of(scored, study.calibration.training) == scored.end());
        }
    }

    void changingTheHeldOutPulsesChangesOnlyTheScores() {
        const StudySettings settings{.window = Window{0.7, 1.1}};
        std::vector<Waveform> records = waveformsOf(simulate(simulation("lyso-sipm", 300)));
        const Study before = studyOf(inMemory(records), settings);
        const DataSet other = simulate(simulation("ideal", 300));
        for (std::size_t index = 1; index < records.size(); index += 2) {
            records[index] = other.read(index).waveform;
        }
        const Study after = studyOf(inMemory(records), settings);
        QCOMPARE(after.recommended, before.recommended);
        QCOMPARE(after.results.size(), before.results.size());
        for (std::size_t i = 0; i < before.results.size(); ++i) {
            QVERIFY(after.results[i].trial.predicted.ladder == before.results[i].trial.predicted.ladder);
            QVERIFY(after.results[i].trial.measured.errors[Target::Charge] !=
                    before.results[i].trial.measured.errors[Target::Charge]);
        }
    }

    void negativeCountsOnAPedestalGiveTheSameErrors() {
        std::vector<Waveform> records = waveformsOf(simulate(simulation("ideal", 300)));
        const Study inVolts = studyOf(inMemory(records));
        for (Waveform& waveform : records) {
            std::ranges::for_each(waveform.values, [](double& value) { value = 8000 - 2048 * value; });
        }
        const Study inCounts = studyOf(inMemory(records, {}, Unit::Count));
        QCOMPARE(inCounts.calibration.heldOut, inVolts.calibration.heldOut);
        MVT_NEAR(inCounts.results[1].trial.measured.statistics[Target::Charge].median,
                 inVolts.results[1].trial.measured.statistics[Target::Charge].median, 1e-3);
    }

    void typedValuesReplaceMeasuredOnes() {
        const Recording recording = recordingOf(simulate(simulation("ideal", 200)));
        const Calibration calibration =
            calibrate(recording, {.pulse = {{"tau_d", 50_ns}}, .noise = {{"kappa", 0}}, .top = 0.5});
        QCOMPARE(calibration.point.pulse[parameter::decay] / 50_ns, 1.0);
        QCOMPARE(calibration.point.noise.kappa, 0.0);
        QCOMPARE(calibration.constraints.top, 0.5);
        MVT_CLOSE(calibration.point.noise.thermal, 9.51_mV, 0.05);
        MVT_REFUSES(calibrate(recording, {.pulse = {{"tau_r", 60_ns}}}), "must be longer");
        MVT_REFUSES(calibrate(recording, {.window = Window{5, 6}}), "Widen the window");
    }

    void doubtfulThresholdsAreFlagged() {
        const Recording recording = recordingOf(simulate(simulation("ideal", 200)));
        const auto reviews =
            reviewThresholds(recording.spectrum, calibrate(recording, {}), Ladder({-0.1, 0.02, 0.3, 0.31, 1.5}));
        const std::array warnings{"under the baseline", "within 4 sigma", "", "closer than", "above the typical"};
        for (std::size_t i = 0; i < warnings.size(); ++i) {
            MVT_CONTAINS(reviews[i].warning.text().c_str(), warnings.at(i));
        }
        QVERIFY(reviews[2].warning.empty());
        QCOMPARE(reviews[2].reaching, 1.0);
        QCOMPARE(reviews[4].reaching, 0.0);
    }

    void recordsWithoutPulsesAreRefused() {
        const Waveform flat{.values = std::vector<double>(100), .interval = 1_ns};
        MVT_REFUSES(studyOf(inMemory({flat, flat})), "2 are marked \"empty\"");
    }
};

MVT_TEST_SUITE(StudyTest)

} // namespace mvt::test

#include "study_test.moc"
