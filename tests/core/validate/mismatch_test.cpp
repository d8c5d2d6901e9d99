#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/present/findings.hpp"
#include "mvt/validate/aligned_traces.hpp"
#include "mvt/validate/mismatch.hpp"

namespace mvt::test {

class MismatchTest : public QObject {
    Q_OBJECT

    static Mismatch mismatchOf(const std::shared_ptr<const Recording>& recording) {
        const StudySetup setup = setUpStudy(recording, {});
        Progress progress;
        return setup.scorer().mismatch(setup.split->training, setup.problem.constraints().evenLadder(),
                                       setup.problem.point(), progress);
    }

    /// The model with 20 mV of ringing that it cannot follow.
    static std::shared_ptr<const Recording> ringing() {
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
        QVERIFY(mismatch.rhoMultiEvent < 0.05);
        QCOMPARE(mismatch.logRhoHistogram().outside, 0U);
        QVERIFY(std::ranges::all_of(
            mismatch.pulses, [](const PulseMismatch& pulse) { return std::abs(pulse.bias) <= pulse.biasLimit; }));
        // What rho cannot see: the latest fall through the lowest threshold is late.
        QVERIFY(mismatch.crossings.bias[8] > 3_ns);
        QCOMPARE(mismatch.crossings.correlation[0], 1.0);
        MVT_NEAR(mismatch.crossings.correlation[12], 0, 0.15);

        std::size_t mapped = 0;
        for (const auto& column : rhoMapOf(mismatch).cells) {
            std::ranges::for_each(column, [&](const auto& cell) { mapped += cell.size(); });
        }
        QCOMPARE(mapped, mismatch.pulses.size());
    }

    void neitherCoarseSamplingNorACutTailIsMismatch() {
        std::vector<Waveform> records(80);
        for (std::size_t index = 0; index < records.size(); ++index) {
            records[index] =
                sampled(BiExponential{0.5, 50_ns + 0.37_ns * static_cast<double>(index % 5), 40_ns, 3_ns}.pulse(), 140,
                        1_ns, 0.3_mV, index);
        }
        QVERIFY(mismatchOf(recordingOf(inMemory(records))).rhoSystematic < 0.05);
    }

    void aSharedDepartureIsSystematic() {
        const Mismatch mismatch = mismatchOf(ringing());
        QVERIFY(mismatch.rhoSystematic > 10 * mismatch.rhoNoiseOnlyMedian);
        MVT_CLOSE(mismatch.quantileOf(&PulseMismatch::rho, 0.5), mismatch.rhoSystematic, 0.2);
        MVT_CLOSE(mismatch.rhoMultiEvent, mismatch.rhoSystematic, 0.05);
        MVT_CONTAINS(modelVerdict(mismatch).sentence.text().c_str(), "cannot be trusted");
        MVT_NEAR(mismatch.quantileOf(&PulseMismatch::maxResidual, 0.5), 20_mV, 5_mV);
    }

    void alignedResidualsSeparateShapeFromNoise() {
        const auto recording = ringing();
        Progress progress;
        const AlignedTraces traces = alignTraces(recording->scan.usable(), paperPulse.pulse(), progress);
        MVT_NEAR(quantile(traces.meanResidual, 0.97), 20_mV, 2_mV);
        MVT_NEAR(median(traces.residualSpread), 0.8_mV, 0.2_mV);
    }
};

MVT_TEST_SUITE(MismatchTest)

} // namespace mvt::test

#include "mismatch_test.moc"
