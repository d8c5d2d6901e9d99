#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/typical_pulse.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class TypicalPulseTest : public QObject {
    Q_OBJECT

    static NoiseModel noiseWithClockJitter(double jitter) {
        Random random(4);
        std::vector<Waveform> records(300, {.values = std::vector<double>(2000), .interval = 0.2_ns});
        for (Waveform& waveform : records) {
            const Pulse pulse = paperPulse.pulse().with(parameter::onset, 50_ns + 1_ns * random.uniform());
            for (std::size_t i = 0; i < waveform.size(); ++i) {
                waveform.values[i] = pulse.value(waveform.time(i) + jitter * random.normal()) + 2_mV * random.normal();
            }
        }
        const Scan scan = recordingOf(inMemory(records))->scan;
        return estimateNoise(scan.usable());
    }

private slots:
    void recoversTheIdealPresetsPulseAndNoise() {
        const DesignPoint point =
            setUpStudy(recordingOf(simulate(simulation("ideal", 1500, 2000))), {}).problem.point();
        const Pulse& pulse = point.pulse;
        const NoiseModel& noise = point.noise;
        MVT_CLOSE(pulse[parameter::amplitude], 1.82_V, 0.015);
        MVT_CLOSE(pulse[parameter::decay], 40_ns, 0.005);
        MVT_CLOSE(pulse[parameter::rise], 9.7_ns, 0.005);
        MVT_NEAR(pulse.baseline(), 3.6_mV, 0.1_mV);
        MVT_CLOSE(noise.thermal, 9.51_mV, 0.01);
        MVT_CLOSE(noise.kappa, 1_mV, 0.15);
    }

    void aBaselineOnOneAdcCodeStillHasRoundingNoise() {
        std::vector records(5, sampled(BiExponential{0.5, 100_ns, 40_ns, 5_ns}.pulse(), 500, 1_ns));
        for (Waveform& waveform : records) {
            std::ranges::for_each(waveform.values, [](double& value) { value = 4_mV * std::round(value / 4_mV); });
        }
        const Scan scan = recordingOf(inMemory(records))->scan;
        MVT_CLOSE(estimateNoise(scan.usable()).thermal, 4_mV / std::sqrt(12.0), 1e-6);
    }

    void jitterFollowsTheRisingEdges() {
        const NoiseModel clean = noiseWithClockJitter(0);
        QVERIFY(clean.tdcJitter < 10.0_ps);
        QVERIFY(clean.kappa < 0.002_mV);
        MVT_CLOSE(noiseWithClockJitter(0.15_ns).tdcJitter, 0.15_ns, 0.2);
    }

    void denseNoisySamplingGivesThePapersJitter() {
        const Scan scan = recordingOf(simulate(simulation("ideal", 20, 50000)))->scan;
        MVT_NEAR(estimateNoise(scan.usable()).tdcJitter, 5.77_ps, 0.01_ps);
    }
};

MVT_TEST_SUITE(TypicalPulseTest)

} // namespace mvt::test

#include "typical_pulse_test.moc"
