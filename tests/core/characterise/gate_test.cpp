#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/reference_noise.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class GateTest : public QObject {
    Q_OBJECT

    static constexpr BiExponential pulse{
        .amplitude = 1, .onset = 300_ns, .decay = 40_ns, .rise = 10_ns, .baseline = 0.2};

    static std::shared_ptr<const Recording> noisy(double sigma, double baselineSpread = 0) {
        std::vector<Waveform> records;
        Random random(3);
        for (std::size_t seed = 0; seed < 400; ++seed) {
            const Pulse shifted = pulse.pulse()
                                      .with(parameter::baseline, baselineSpread * random.normal())
                                      .with(parameter::onset, 300_ns + 1_ns * random.uniform());
            records.push_back(sampled(shifted, 1000, 1_ns, sigma, seed));
        }
        return recordingOf(inMemory(records));
    }

    static double medianArea(const Recording& recording) {
        return median(collect(recording.scan.usable(), [](const PulseSummary& one) { return one.area; }));
    }

    static double areaOfModel(double from, double to) {
        const auto after = [](double time) {
            return pulse.decay * std::exp(-time / pulse.decay) - pulse.rise * std::exp(-time / pulse.rise);
        };
        return after(std::max(0.0, from - pulse.onset)) - after(to - pulse.onset);
    }

private slots:
    void theAreaIsExactBetweenSamplesAndOnUnevenOnes() {
        RecordShape shape{.baseline = 1};
        shape.halfRise = 2;
        const Waveform even{.values = {1, 1, 3, 5, 3, 1}, .interval = 1};
        QCOMPARE(gatedArea(even, shape, {-9, 9}), 8.0);
        QCOMPARE(gatedArea(even, shape, {-0.5, 1.5}), 0.75 + 3 + 1.75);
        QCOMPARE(gatedArea(even, shape, {0.25, 0.75}), 1.5);
        QVERIFY(gatedArea(even, shape, {7, 9}) == 0);
        QCOMPARE(gatedArea({.values = {1, 1, 3, 5, 1}, .times = {0, 1, 2, 4, 5}}, shape, {-9, 9}), 9.0);
    }

    void theAutomaticGateEndsAtOnePerCentWhateverTheBaseline() {
        const auto recording = noisy(2_mV, 50_mV);
        const Pulse model = pulse.pulse();
        const auto at = [&](double share) {
            return model.crossings(pulse.baseline + share * model.height().value).value();
        };
        const Gate gate = recording->scan.gate.value();
        // Sampling and interpolating each smear this sharp onset by a sample, so the gate opens up to two before it.
        MVT_NEAR(gate.from, at(0.01).rise - at(0.5).rise - 1_ns, 1_ns);
        MVT_CLOSE(gate.to, at(0.01).fall - at(0.5).rise, 0.03);
        MVT_CLOSE(medianArea(*recording), areaOfModel(0, at(0.01).fall), 0.003);
        QVERIFY(!recording->typedGate());
    }

    void aTypedGateIsUsedAndCanBeTakenBack() {
        const auto automatic = noisy(2_mV);
        const Gate gate{10_ns, 50_ns};
        Progress progress;
        const auto typed = withGate(*automatic, gate, progress);
        const double halfRise = pulse.pulse().crossings(pulse.baseline + pulse.pulse().height().value / 2)->rise;
        MVT_CLOSE(medianArea(*typed), areaOfModel(halfRise + gate.from, halfRise + gate.to), 0.005);
        QVERIFY(typed->typedGate() == gate);
        QCOMPARE(medianArea(*loadRecording(automatic->scan.data, {.gate = gate}, progress)) / medianArea(*typed), 1.0);
        QCOMPARE(medianArea(*withGate(*typed, std::nullopt, progress)) / medianArea(*automatic), 1.0);
    }

    void theStatedNoiseIsTheScatterOfEqualPulses() {
        const auto recording = noisy(10_mV);
        const PulseList pulses = recording->scan.usable();
        const std::vector<double> areas = collect(pulses, [](const PulseSummary& one) { return one.area; });
        Progress progress;
        MVT_CLOSE(referenceNoise(pulses, *recording->scan.gate, progress), standardDeviation(areas) / mean(areas), 0.2);
    }

    void aGateWithoutUnitsOrBackwardsIsRefused() {
        MVT_REFUSES((Gate{-10, 200}.requireValid()), "with its unit");
        MVT_REFUSES((Gate{20_ns, 10_ns}.requireValid()), "earlier end first");
    }
};

MVT_TEST_SUITE(GateTest)

} // namespace mvt::test

#include "gate_test.moc"
