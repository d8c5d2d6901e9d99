#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/record_shape.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/simulate/sodium_source.hpp"

#include <numbers>
#include <numeric>

namespace mvt::test {

class SimulatorTest : public QObject {
    Q_OBJECT
private slots:
    void aRecordDependsOnlyOnSeedAndIndex() {
        const DataSet data = simulate({.pulses = 9, .samples = 200});
        QVERIFY(data.channel().simulated);
        QVERIFY(data.read(7).waveform.values == simulate({.pulses = 8, .samples = 200}).read(7).waveform.values);
        QVERIFY(data.read(7).waveform.values != data.read(6).waveform.values);
        QVERIFY(data.read(7).waveform.values != simulate({.samples = 200, .seed = 2}).read(7).waveform.values);
    }

    void scattersStopAtTheComptonEdge() {
        Random random(1);
        for (const auto& [gamma, edge] : {std::pair(annihilationKeV, 340.67), std::pair(sodiumGammaKeV, 1061.7)}) {
            std::vector<double> deposits(20000);
            std::ranges::generate(deposits, [&, gamma = gamma] { return depositedKeV(gamma, random); });
            QVERIFY(std::erase(deposits, gamma) > 3000);
            MVT_NEAR(std::ranges::max(deposits), edge, 0.5);
        }
    }

    void idealObeysTheModelAndItsNoiseLaw() {
        const DataSet data = simulate(simulation("ideal", 200));
        std::vector<double> pulls;
        for (std::size_t index = 0; index < data.size(); ++index) {
            const auto [waveform, lowest, highest, truth, clockShift] = data.read(index);
            const Pulse pulse =
                BiExponential{truth->amplitude, truth->onset, truth->decay, truth->rise, truth->baseline}.pulse();
            for (std::size_t i = 100; i < 300; ++i) {
                const double model = pulse.value(waveform.time(i));
                pulls.push_back((waveform.values[i] - model) /
                                std::sqrt(paperNoise.signalVariance(model - pulse.baseline())));
            }
        }
        MVT_NEAR(mean(pulls), 0, 0.02);
        MVT_NEAR(standardDeviation(pulls), 1, 0.015);
    }

    void photonPulsesCarryTheirTrueChargeAndSaturate() {
        const DataSet data = simulate(simulation("lyso-sipm", 600));
        std::map<double, std::vector<double>> perKeV;
        for (std::size_t index = 0; index < data.size(); ++index) {
            const auto [waveform, lowest, highest, truth, clockShift] = data.read(index);
            const double area = (mean(waveform.values) - truth->baseline) * 1000_ns;
            MVT_NEAR(area, truth->amplitude * (truth->decay - truth->rise), 1.5e-9);
            MVT_NEAR(std::remainder(waveform.values[200], 8_mV), 0, 1e-12);
            perKeV[truth->energyKeV].push_back(truth->amplitude / truth->energyKeV);
        }
        const double linearity = mean(perKeV[sodiumGammaKeV]) / mean(perKeV[annihilationKeV]);
        QVERIFY(linearity > 0.8 && linearity < 0.95);
    }

    void shapingKeepsTheChargeUnlessItIsCoupled() {
        for (const auto& [preset, share] : {std::pair("ringing", 1), {"slow-tail", 1}, {"undershoot", 0}}) {
            const DataSet data = simulate(simulation(preset, 100));
            std::vector<double> shares;
            for (std::size_t index = 0; index < data.size(); ++index) {
                const auto [waveform, lowest, highest, truth, clockShift] = data.read(index);
                shares.push_back((mean(waveform.values) - truth->baseline) * 1000_ns /
                                 (truth->amplitude * (truth->decay - truth->rise)));
            }
            MVT_NEAR(median(shares), share, 0.02);
        }
    }

    void aLineHasItsWidth() {
        SimulationOptions options = simulation("slow-tail", 3000, 16);
        options.lineWidth = 0.3;
        const DataSet data = simulate(options);
        std::vector<double> amplitudes(data.size());
        for (std::size_t index = 0; index < data.size(); ++index) {
            amplitudes[index] = data.read(index).truth->amplitude;
        }
        MVT_CLOSE(fwhmPerSigma * standardDeviation(amplitudes) / mean(amplitudes), 0.3, 0.04);
        options.lineWidth = -0.1;
        MVT_REFUSES(simulate(options), "width");
    }

    void noiseHasItsBandwidth() {
        SimulationOptions options = simulation("ideal", 1, 50000);
        options.model.noiseBandwidth = 1_GHz;
        MVT_NEAR(measureShape(simulate(options).read(0).waveform).noiseCorrelation,
                 std::exp(-2 * std::numbers::pi * 0.02), 0.02);
    }

    void pairsShareTheirOnsetOnly() {
        const DataSet first = simulate({.pulses = 20, .samples = 100, .pairs = true});
        for (std::size_t index = 0; index < first.size(); ++index) {
            const Truth a = first.read(index).truth.value();
            const Truth b = first.withChannel("b").read(index).truth.value();
            QVERIFY(a.onset == b.onset && a.amplitude != b.amplitude);
            QVERIFY(std::max(a.energyKeV, b.energyKeV) <= annihilationKeV);
        }
    }
};

MVT_TEST_SUITE(SimulatorTest)

} // namespace mvt::test

#include "simulator_test.moc"
