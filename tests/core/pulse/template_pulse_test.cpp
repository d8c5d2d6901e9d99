#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/characterise/waveform_fit.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/reconstruct/saved_values.hpp"

namespace mvt::test {

class TemplatePulseTest : public QObject {
    Q_OBJECT

    /// Uneven knots, and weights that rise and fall by anything from a hair to a cliff.
    static UnimodalSpline anySpline() {
        std::vector<double> weights{1};
        for (int i = static_cast<int>(anyBetween(0, 8)); i > 0; --i) {
            weights.insert(weights.begin(), weights.front() * anyBetween(0.1, 0.999));
        }
        for (int i = static_cast<int>(anyBetween(0, 12)); i > 0; --i) {
            weights.push_back(weights.back() * anyBetween(0.3, 0.999));
        }
        std::vector<double> knots{-2_ns};
        while (knots.size() < weights.size() + UnimodalSpline::extraKnots) {
            knots.push_back(knots.back() + anyScale(1_ns, 20_ns));
        }
        return {knots, weights};
    }

    static Pulse anyTemplatePulse() {
        const double amplitude = anyScale(5e-3, 5);
        return {templateFamily(anySpline()),
                {amplitude, anyBetween(-20_ns, 100_ns), anyScale(0.5, 2), amplitude * anyBetween(-0.1, 0.1)}};
    }

    static void checkGradient(const Pulse& pulse, double size,
                              const std::function<ValueAndGradient(const Pulse&)>& function) {
        const Parameters scales{pulse[parameter::amplitude], 1_ns, 0.01, pulse[parameter::amplitude]};
        for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
            const double step = 1e-5 * scales.at(i);
            const double numeric =
                (function(pulse.with(i, pulse[i] + step)).value - function(pulse.with(i, pulse[i] - step)).value) /
                (2 * step);
            RC_ASSERT(std::abs(function(pulse).gradient.at(i) - numeric) * scales.at(i) < 1e-7 * size);
        }
    }

private slots:
    void derivativesAgreeWithFiniteDifferences() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyTemplatePulse();
            const double time = std::lerp(pulse.extent().rise, pulse.extent().fall, anyBetween(0.001, 1.1));
            checkGradient(pulse, pulse[parameter::amplitude], [&](const Pulse& moved) { return moved.at(time); });
            checkGradient(pulse, pulse[parameter::amplitude] / 1_ns, [&](const Pulse& moved) {
                return ValueAndGradient{slopeOf(moved.at(time)), moved.gradientRate(time)};
            });
            for (const Target target : allTargets) {
                const double size = target == Target::Time ? 1_ns : targetOf(pulse, target).value;
                checkGradient(pulse, size, [&](const Pulse& moved) { return targetOf(moved, target); });
            }
            const PulseFamily& family = pulse.family();
            checkGradient(pulse, 1, [&](const Pulse& moved) {
                const SearchPoint point = family.fromSearch(moved.parameters());
                return ValueAndGradient{point.parameters[parameter::stretch], point.jacobian[parameter::stretch]};
            });
            RC_ASSERT(closeTo(family.fromSearch(family.toSearch(pulse.parameters())).parameters[parameter::stretch],
                              pulse[parameter::stretch], 1e-14));
        }));
    }

    void itIsStrictlyUnimodalAndItsChargeIsItsArea() {
        QVERIFY(rc::check([] {
            const UnimodalSpline spline = anySpline();
            constexpr int steps = 4000;
            const double step = (spline.knots().back() - spline.knots().front()) / steps;
            double area = 0;
            for (int i = 0; i < steps; ++i) {
                const double position = spline.knots().front() + (i + 0.5) * step;
                const UnimodalSpline::Point point = spline.at(position);
                RC_ASSERT(point.value > 0 && point.slope * (spline.peakPosition() - position) > 0);
                area += step * point.value;
            }
            RC_ASSERT(closeTo(area, spline.area(), 1e-6));
        }));
    }

    void crossingsLieOnTheLevelFromFootToPeak() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyTemplatePulse().withBaseline(0);
            const double margin = anyScale(1e-9, 0.5);
            for (const double level : {margin * pulse.height().value, (1 - margin) * pulse.height().value}) {
                const CrossingPair pair = pulse.crossings(level).value();
                RC_ASSERT(pair.rise < pulse.peakTime() && pulse.peakTime() < pair.fall);
                RC_ASSERT(std::abs(pulse.value(pair.rise) - level) < 1e-13 * pulse[parameter::amplitude]);
                RC_ASSERT(std::abs(pulse.value(pair.fall) - level) < 1e-13 * pulse[parameter::amplitude]);
            }
            RC_ASSERT(!pulse.crossings(0) && !pulse.crossings(pulse.peakLevel()));
        }));
    }

    void theFastSumsAndSamplesEqualThePlainOnes() {
        const auto property = [] {
            const Pulse pulse = anyTemplatePulse();
            const PulseFamily& family = pulse.family();
            const Waveform waveform =
                sampled(pulse, static_cast<std::size_t>(anyBetween(3, 2000)), anyScale(0.05_ns, 4_ns), 0.01);
            const NormalEquations fast = family.residualSums(pulse.parameters(), waveform);
            const NormalEquations plain = family.PulseFamily::residualSums(pulse.parameters(), waveform);
            const Parameters scales{pulse[parameter::amplitude], 1_ns, 0.01, pulse[parameter::amplitude]};
            const double size = 1e-9 * square(pulse[parameter::amplitude] + 0.01);
            RC_ASSERT(closeTo(fast.cost, plain.cost, 1e-9));
            for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
                RC_ASSERT(std::abs(fast.descent.at(i) - plain.descent.at(i)) * scales.at(i) < size);
                for (std::size_t j = 0; j <= i; ++j) {
                    const double difference = fast.curvature.at(i).at(j) - plain.curvature.at(i).at(j);
                    RC_ASSERT(std::abs(difference) * scales.at(i) * scales.at(j) < size);
                }
            }
            std::vector<double> samples(waveform.size());
            family.sample(pulse.parameters(), waveform.start, waveform.interval, samples);
            for (std::size_t i = 0; i < samples.size(); ++i) {
                RC_ASSERT(std::abs(samples[i] - pulse.value(waveform.time(i))) < 1e-12 * pulse[parameter::amplitude]);
            }
        };
        kernel::forEachInstructionSet([&](std::string_view name) { QVERIFY2(rc::check(property), name.data()); });
    }

    void aFitIsNotPulledByWhatFollowsTheLobe() {
        const Pulse truth(exampleTemplate(), {0.5, 100_ns, 1.1, 3_mV});
        Waveform waveform = sampled(truth, 1000, 1_ns);
        std::fill(waveform.values.begin() + 270, waveform.values.end(), -0.1);
        const Pulse fit = fitWaveform(waveform, Pulse(exampleTemplate(), {0.4, 103_ns, 0.9, 3_mV})).value();
        QCOMPARE(fit.baseline(), 3_mV);
        MVT_CLOSE(fit.charge().value, truth.charge().value, 1e-4);
        MVT_NEAR(fit.onset(), truth.onset(), 0.01_ns);
    }

    void aSavedTemplateIsTheSameFamilyAndADamagedOneIsRefused() {
        const Pulse pulse(exampleTemplate(), {0.5, 0, 1.1, 3_mV});
        const nlohmann::json saved = nlohmann::json::parse(savedPulse(pulse).dump());
        QVERIFY(loadedPulse(saved) == pulse);
        for (const auto& [key, value] : {std::pair("weights", 2.0), {"weights", -1.0}, {"knots_s", 0.0}}) {
            nlohmann::json damaged = saved;
            damaged["template"][key][7] = value;
            QVERIFY_THROWS_EXCEPTION(DamagedValue, loadedPulse(damaged));
        }
        MVT_REFUSES(pulse.with(parameter::stretch, 0).requireValid(), "stretch must be above zero");
    }

    void theNearestBiExponentialOfOneIsItself() {
        const Pulse nearest = nearestBiExponential(paperPulse.pulse());
        MVT_CLOSE(nearest[parameter::decay], paperPulse.decay, 1e-4);
        MVT_CLOSE(nearest[parameter::amplitude], paperPulse.amplitude, 1e-4);
    }
};

MVT_TEST_SUITE(TemplatePulseTest)

} // namespace mvt::test

#include "template_pulse_test.moc"
