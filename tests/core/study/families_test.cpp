#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/family_comparison.hpp"
#include "mvt/pulse/blurred_pulse.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/pulse/two_decay_pulse.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/study/ladder_kinds.hpp"
#include "mvt/study/trial.hpp"

namespace mvt::test {

class FamiliesTest : public QObject {
    Q_OBJECT

    static Pulse exampleOf(const PulseFamily& family) {
        if (&family == &unmeasuredTemplate()) {
            return {exampleTemplate(), {1, 50_ns, 1, 5_mV}};
        }
        if (&family == &blurredFamily()) {
            return {family, {1, 50_ns, 30_ns, 4_ns, 5_mV, 2_ns}};
        }
        return &family == &twoDecayFamily() ? Pulse(family, {1, 50_ns, 15_ns, 3_ns, 5_mV, 70_ns, 0.3})
                                            : Pulse(family, {1, 50_ns, 30_ns, 4_ns, 5_mV});
    }

    static std::shared_ptr<const Recording> recordingOfFamily(const PulseFamily& family) {
        std::vector<Waveform> records;
        Random random(3);
        for (std::uint64_t record = 0; record < 120; ++record) {
            const Pulse pulse =
                exampleOf(family).with(0, 1 + 0.03 * random.normal()).with(1, (50 + random.uniform()) * 1_ns);
            records.push_back(sampled(pulse, 1000, 0.5_ns, 0.5_mV, record));
        }
        Progress progress;
        return loadRecording(inMemory(records), {.family = &family}, progress);
    }

private slots:
    void everyFamilyIsFittedRecognisedDesignedForAndReplayed() {
        for (const PulseFamilyKind& kind : pulseFamilies()) {
            const auto recording = recordingOfFamily(*kind.family);
            QCOMPARE(recording->scan.usable().size(), 120U);
            const StudySettings settings{.window = NamedWindow::All, .design = {.subset = {"A", "t0"}}};
            const StudySetup setup = setUpStudy(recording, settings);
            for (std::size_t i = parameter::firstOfShape; i < kind.family->parameters().size(); ++i) {
                MVT_CLOSE(setup.problem.pulse()[i], exampleOf(*kind.family)[i], 0.02);
            }
            Progress progress;
            const FamilyComparison comparison =
                compareFamilies(setup.split->training.window(), recording->meanShape, progress);
            QCOMPARE(comparison.fits[comparison.best].kind, &kind);
            // A measured template is not the true shape, but must be within a thousandth of the height of it.
            const double shapeError = kind.family == &unmeasuredTemplate() ? 1_mV : 0;
            const double residual = comparison.fits[comparison.best].residual;
            QVERIFY(residual > 0.95 * 0.5_mV && residual < 1.05 * std::hypot(0.5_mV, shapeError));

            const DesignRequest request = designRequest(setup, settings);
            for (const LadderKind& ladderKind : ladderKinds()) {
                const LadderDesign result = ladderKind.design(request, progress, {});
                QVERIFY2(std::isfinite(result.value), ladderKind.name.data());
                QVERIFY2(ladderKind.criterion == nullptr || result.efficiencyBound.value() > 0.98,
                         ladderKind.name.data());
            }
            const Ladder ladder = ladderKinds().front().design(request, progress, {}).ladder;
            for (const EstimatorKind& estimator : choosableEstimators()) {
                const Trial trial = runTrial(setup, ladder, estimator, progress);
                QVERIFY(trial.bound(Target::Peak) > 0);
                QVERIFY2(!estimator.worthTrying(Target::Peak, true) ||
                             trial.measured.statistics[Target::Peak].error68 < 0.02,
                         qPrintable(QString::fromUtf8(kind.name.data()) + ' ' + estimator.name.data()));
            }
        }
    }

    void pulsesThatAreNotUnimodalAreRefused() {
        const Pulse pulse = exampleOf(twoDecayFamily());
        MVT_REFUSES(pulse.with(6, -0.1).requireValid(), "not unimodal");
        MVT_REFUSES(pulse.with(6, 1.2).requireValid(), "between 0 and 1");
        MVT_REFUSES(pulse.with(5, 10_ns).requireValid(), "longer than tau_d");
        MVT_REFUSES(exampleOf(blurredFamily()).with(5, 0).requireValid(), "blur must be above zero");
    }

    void theBlurredPulseIsTheConvolution() {
        const Pulse blurred = exampleOf(blurredFamily());
        for (const double time : {45_ns, 50_ns, 56_ns, 120_ns}) {
            double sum = 0;
            double weights = 0;
            for (int step = -8000; step <= 8000; ++step) {
                const double weight = std::exp(-square(step / 1000.0) / 2);
                sum += weight * exampleOf(BiExponential::family()).value(time + 2_ns * step / 1000);
                weights += weight;
            }
            MVT_NEAR(blurred.value(time), sum / weights, 1e-7);
        }
    }
};

MVT_TEST_SUITE(FamiliesTest)

} // namespace mvt::test

#include "families_test.moc"
