#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/project/project_contents.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/study/sizing.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

/// A study must claim no more than it measured, on detectors that the paper's model does not fit too.
class TrueFiguresTest : public QObject {
    Q_OBJECT

    Progress progress_;

    std::shared_ptr<const Recording> simulated(std::string_view preset, std::size_t pulses, double pileUp = 0) {
        SimulationOptions options = simulation(preset, pulses);
        options.pileUpChance = pileUp;
        return loadRecording(simulate(options), {.familyRule = FamilyRule::Automatic}, progress_);
    }

    static double lowestOf(const Study& study) { return study.best().trial.ladder()[0]; }

private slots:
    void theChargeIsTheAreaOnEveryKindOfDetector_data() {
        QTest::addColumn<QString>("preset");
        QTest::addColumn<double>("pileUp");
        for (const char* preset : {"undershoot", "ringing", "slow-tail", "soft-saturation"}) {
            QTest::newRow(preset) << preset << 0.0;
        }
        QTest::newRow("pile-up") << "slow-tail" << 0.5;
    }

    void theChargeIsTheAreaOnEveryKindOfDetector() {
        QFETCH(QString, preset);
        QFETCH(double, pileUp);
        const auto recording = simulated(preset.toStdString(), 800, pileUp);
        const Study study = runStudy(recording, {.thresholds = 4}, progress_);
        const Score& score = study.best().trial.measured;
        // The area is summed here afresh, so that the test does not rest on the reference that it checks.
        std::vector<double> ratios;
        for (std::size_t i = 0; i < score.records.size(); ++i) {
            const RecordedPulse pulse(recording->scan, score.records[i]);
            const Waveform waveform = pulse.waveform();
            double area = 0;
            for (std::size_t sample = waveform.sampleAfter(pulse.shape().halfRise + recording->scan.gate->from);
                 sample < waveform.sampleAfter(pulse.shape().halfRise + recording->scan.gate->to); ++sample) {
                area += (waveform.values[sample] - pulse.shape().baseline) * waveform.interval;
            }
            ratios.push_back(score.estimates[i].values[Target::Charge] / area);
        }
        MVT_NEAR(median(finiteValues(ratios)), 1, 0.005);
        QVERIFY(score.statistics[Target::Charge].error68 < 0.02);
        QVERIFY(study.breakdown.answered >= 0.97 && nonlinearity(study.breakdown.linearity) < 0.03);
        MVT_CLOSE(study.setup.problem.pulse().height().value, median(heightsOf(study.setup.windowPulses())), 0.15);
    }

    void theScoredEstimatorIsTheOneThatIsSavedAndExported() {
        const auto recording = simulated("lyso-sipm", 400);
        const Study study = runStudy(recording, {.thresholds = 3}, progress_);
        const Project project = withStudy(newProject({recording}, study.settings), study);
        QVERIFY(project.estimator().exported->estimator->save() == study.best().trial.trained->save());
        const Score whole = study.setup.spectrumScorer().score(study.best().trial.readout(), progress_);
        QCOMPARE(nonlinearity(errorByEnergy(whole, Target::Charge, 12)), nonlinearity(study.breakdown.linearity));
        MVT_CONTAINS(findingsOf(study).front().text().c_str(), "68% of");
        MVT_CONTAINS(findingsOf(study).front().text().c_str(), "of the gated area");
    }

    void withinThePeakTheAnswerFollowsTheReferenceOneToOne() {
        const StudySetup setup = setUpStudy(simulated("ideal", 3000), {});
        // With these poor thresholds, an estimator that favoured the peak would answer with half the slope.
        const Score score = runTrial(setup, Ladder({70_mV, 140_mV}), defaultEstimator(), progress_).measured;
        const std::vector<double>& truth = score.references[Target::Charge];
        double product = 0;
        double squares = 0;
        for (std::size_t i = 0; i < truth.size(); ++i) {
            const double offset = truth[i] / mean(truth) - 1;
            product += offset * std::clamp(score.errors[Target::Charge][i], -0.3, 0.3);
            squares += square(offset);
        }
        MVT_NEAR(1 + product / squares, 1, 0.2);
    }

    void smallPulsesAreAnsweredUnlessTheUserTradesThemAway() {
        const auto recording = simulated("lyso-sipm", 2000);
        const Study kept = runStudy(recording, {.thresholds = 2}, progress_);
        const Study traded = runStudy(recording, {.thresholds = 2, .design = {.leastAnswered = 0}}, progress_);
        QVERIFY(kept.breakdown.answered >= 0.98);
        QVERIFY(traded.breakdown.answered < 0.95 && lowestOf(traded) > lowestOf(kept));
        const auto errorOf = [](const Study& study) {
            return study.best().trial.measured.statistics[Target::Charge].error68;
        };
        QVERIFY(errorOf(traded) < errorOf(kept));
    }

    void noLadderGoesIntoTheNoiseUnlessAsked() {
        const auto recording = simulated("ideal", 400);
        const Study study = runStudy(recording, {.window = Window{0.15, 0.4}, .thresholds = 6}, progress_);
        const DesignProblem& problem = study.setup.problem;
        MVT_NEAR(problem.defaultFloor(), 3.6_mV + 5 * 9.51_mV, 4_mV);
        QVERIFY(study.ladders().size() >= 3);
        for (const NamedLadder& named : study.ladders()) {
            QVERIFY(named.ladder[0] > problem.defaultFloor() - 1e-9);
        }
        const Scratch scratch;
        saveProject(withStudy(newProject({recording}, study.settings), study), scratch.path("a.mvt"));
        const PulseSource withoutData(loadProject(scratch.path("a.mvt")).data.standIn());
        QCOMPARE(setUpStudy(withoutData, {}).problem.defaultFloor(), problem.defaultFloor());

        const StudySettings asked{.window = Window{0.15, 0.4}, .thresholds = 6, .design = {.lowest = 10_mV}};
        QVERIFY(setUpStudy(recording, asked).problem.evenLadder()[0] < 30_mV);
    }

    void aFewSmallPulsesDoNotSqueezeTheRange() {
        std::vector<Waveform> records;
        for (std::size_t index = 0; index < 200; ++index) {
            const double amplitude = index % 50 == 0 ? 0.05 : 1 + 0.002 * static_cast<double>(index);
            records.push_back(sampled(BiExponential{amplitude, 200_ns, 40_ns, 10_ns}.pulse(), 1000, 1_ns, 1_mV, index));
        }
        const StudySetup setup = setUpStudy(recordingOf(inMemory(records)), {.window = NamedWindow::All});
        QVERIFY(std::ranges::min(peaksOf(setup.split->training.window())) < 30_mV);
        QVERIFY(setup.problem.constraints().top > 0.7 * setup.problem.pulse().peakLevel());
    }

    void aStudyThatCannotBePhysicalStopsAndNamesTheCause() {
        const auto recording = simulated("ideal", 200);
        MVT_REFUSES(runStudy(withGate(*recording, Gate{-90_ns, -40_ns}, progress_), {}, progress_),
                    "gate probably misses the pulse");
        MVT_REFUSES(runStudy(recording, {.noise = {{"sigma_th", 1}}}, progress_), "probably noise or pick-up");
        // Designs, sweeps, arrays and the window all begin here.
        MVT_REFUSES(setUpStudy(withGate(*recording, Gate{-90_ns, -40_ns}, progress_), {}), "gate probably misses");
    }

    void aGateBeyondTheRecordIsReportedAndAddsNoNoise() {
        const auto recording = simulated("ideal", 200);
        const auto studied = [&](double end) {
            return runStudy(withGate(*recording, Gate{-10_ns, end}, progress_), {.thresholds = 2}, progress_);
        };
        const Study beyond = studied(100e-6);
        QCOMPARE(beyond.gateCut, 1.0);
        QCOMPARE(beyond.referenceNoise, studied(200e-6).referenceNoise);
        QCOMPARE(studied(100_ns).gateCut, 0.0);
        QVERIFY(std::ranges::any_of(findingsOf(beyond), [](const Message& finding) {
            return finding.text().find("cut short") != std::string::npos;
        }));
    }

    void linearityNeedsThreeBands() {
        const auto stated = [](std::size_t bands) {
            ErrorBreakdown breakdown;
            breakdown.linearity.resize(bands);
            return std::ranges::any_of(breakdownFindings(breakdown), [](const Message& finding) {
                return finding.text().find("linear within") != std::string::npos;
            });
        };
        QVERIFY(!stated(2) && stated(3));
    }

    void aSweepChoosesOnTheTrainingPulses() {
        std::vector<Waveform> records = waveformsOf(simulate(simulation("lyso-sipm", 400)));
        const SizingOptions options{.fewest = 1, .most = 3, .tdcSteps = {100.0_ps}};
        const Sizing before = sweepSizes(PulseSource(recordingOf(inMemory(records))), {}, options, progress_);
        const DataSet other = simulate(simulation("ideal", 400));
        for (std::size_t index = 1; index < records.size(); index += 2) {
            records[index] = other.read(index).waveform;
        }
        const PulseSource changed(recordingOf(inMemory(records)));
        const Sizing after = sweepSizes(changed, {}, options, progress_);
        const double requirement = before.designs[1].assuredInTraining;
        QCOMPARE(after.smallestMeeting(requirement)->ladder, before.designs[1].ladder);
        QVERIFY(after.designs[1].measured.error68 != before.designs[1].measured.error68);
        MVT_REFUSES(sweepSizes(changed, {.estimator = &gaussNewtonEstimator()}, options, progress_),
                    "cannot run on a board");

        Sizing missed = before;
        missed.designs[1].measured.error68 = 2 * requirement;
        MVT_CONTAINS(sizingVerdict(missed, requirement).text().c_str(), "misses the requirement");
    }
};

MVT_TEST_SUITE(TrueFiguresTest)

} // namespace mvt::test

#include "true_figures_test.moc"
