#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/validate/aligned_traces.hpp"
#include "mvt/validate/mismatch.hpp"

namespace mvt::test {

class MismatchTest : public QObject {
    Q_OBJECT

    static Mismatch mismatchOf(const Recording& recording) {
        const Calibration calibration = calibrate(recording, {});
        Progress progress;
        return measureMismatch(recording.scan, calibration.inWindow(), calibration.constraints.evenLadder(),
                               calibration.point, progress);
    }

    /// The model with 20 mV of ringing that it cannot follow.
    static Recording ringing() {
        std::vector<Waveform> records(60);
        for (std::size_t index = 0; index < records.size(); ++index) {
            records[index] = sampled(paperPulse.pulse().with(parameter::onset, 50_ns), 2000, 0.25_ns, 1_mV, index);
            for (std::size_t i = 200; i < 800; ++i) {
                records[index].values[i] += 20_mV * std::sin(static_cast<double>(i - 200) / 8);
            }
        }
        return recordingOf(inMemory(records));
    }

private slots:
    void aPerfectModelShowsOnlyTheNoiseLevel() {
        const Mismatch mismatch = mismatchOf(recordingOf(simulate(simulation("ideal", 3000, 2000))));
        MVT_NEAR(mismatch.rhoNoiseOnlyMedian, 0.3, 0.03);
        MVT_CLOSE(mismatch.quantileOf(&PulseMismatch::rho, 0.5), mismatch.rhoNoiseOnlyMedian, 0.2);
        QVERIFY(mismatch.rhoSystematic < 0.05);
        QCOMPARE(mismatch.logRhoHistogram().outside, 0U);
    }

    void aSharedDepartureIsSystematic() {
        const Mismatch mismatch = mismatchOf(ringing());
        QVERIFY(mismatch.rhoSystematic > 10 * mismatch.rhoNoiseOnlyMedian);
        MVT_CLOSE(mismatch.quantileOf(&PulseMismatch::rho, 0.5), mismatch.rhoSystematic, 0.2);
        MVT_NEAR(mismatch.quantileOf(&PulseMismatch::maxResidual, 0.5), 20_mV, 5_mV);
    }

    void alignedResidualsSeparateShapeFromNoise() {
        const Recording recording = ringing();
        Progress progress;
        const AlignedTraces traces = alignTraces(recording.scan, recording.scan.usable(), paperPulse.pulse(), progress);
        MVT_NEAR(quantile(traces.meanResidual, 0.97), 20_mV, 2_mV);
        MVT_NEAR(median(traces.residualSpread), 0.8_mV, 0.2_mV);
    }
};

MVT_TEST_SUITE(MismatchTest)

} // namespace mvt::test

#include "mismatch_test.moc"
