#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/characterise/waveform_fit.hpp"
#include "mvt/pulse/bi_exponential_kernels.hpp"

namespace mvt::test {

/// The tuned loops against the plain ones of PulseFamily.
class BiExponentialKernelsTest : public QObject {
    Q_OBJECT

    /// In a third of the cases the time constants nearly meet.
    static Pulse anyHardPulse() {
        const Pulse pulse = anyPulse().with(parameter::onset, anyBetween(0, 1e-8));
        return anyBetween(0, 3) < 1 ? pulse.with(parameter::rise, pulse[parameter::decay] / anyScale(1.02, 1.2))
                                    : pulse;
    }

    static Pulse anyHardPulseOfAnyFamily() {
        return anyBetween(0, 1) < 0.4 ? anyHardPulse()
                                      : anyPulseOfAnyFamily().with(parameter::onset, anyBetween(0, 1e-8));
    }

    template <typename Property> static void checkEverywhere(Property property) {
        kernel::forEachInstructionSet([&](std::string_view name) { QVERIFY2(rc::check(property), name.data()); });
    }

private slots:
    void theFastSumsEqualThePlainOnes() {
        checkEverywhere([] {
            const Pulse pulse = anyHardPulseOfAnyFamily();
            const auto samples = static_cast<std::size_t>(anyBetween(3, 900));
            Waveform waveform = sampled(pulse, samples, pulse[parameter::decay] * anyScale(0.0005, 0.2), 0.01);
            if (anyBetween(0, 1) < 0.5) {
                for (std::size_t i = 0; i < waveform.size(); ++i) {
                    waveform.times.push_back((static_cast<double>(i) + 0.4 * std::sin(i)) * waveform.interval);
                }
            }
            const NormalEquations fast = pulse.family().residualSums(pulse.parameters(), waveform);
            const NormalEquations plain = pulse.family().PulseFamily::residualSums(pulse.parameters(), waveform);
            const Parameters scales = pulse.family().scales(pulse.parameters());
            const double size = 1e-9 * square(pulse[parameter::amplitude] + 0.01);
            RC_ASSERT(closeTo(fast.cost, plain.cost, 1e-9));
            for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
                RC_ASSERT(std::abs(fast.descent.at(i) - plain.descent.at(i)) * scales.at(i) < size);
                for (std::size_t j = 0; j <= i; ++j) {
                    RC_ASSERT(std::abs(fast.curvature.at(i).at(j) - plain.curvature.at(i).at(j)) * scales.at(i) *
                                  scales.at(j) <
                              size);
                }
            }
        });
    }

    void edgesEqualTheScalarRootsFromAnyStart() {
        checkEverywhere([] {
            const Pulse pulse = anyHardPulse();
            const Ladder ladder = anyLadder(pulse);
            EdgeBatch plain{.count = 2 * ladder.size()};
            for (std::size_t i = 0; i < plain.padded(); ++i) {
                plain.levels.at(i) = ladder[std::min(i / 2, ladder.size() - 1)];
            }
            RC_ASSERT(pulse.family().PulseFamily::locateEdges(pulse.parameters(), plain));
            const bool near = anyBetween(0, 1) < 0.7;
            EdgeBatch fast = plain;
            for (double& time : fast.times) {
                time = std::lerp(pulse.onset(), time, near ? anyBetween(0.95, 1.05) : anyBetween(-3, 30));
            }
            const bool located = near ? kernel::refineEdges({pulse[0], pulse[1], pulse[2], pulse[3], pulse[4]}, fast, 8)
                                      : pulse.family().locateEdges(pulse.parameters(), fast);
            RC_ASSERT(located);
            const Parameters scales = pulse.family().scales(pulse.parameters());
            for (std::size_t i = 0; i < plain.count; ++i) {
                RC_ASSERT(std::abs(fast.times.at(i) - plain.times.at(i)) < 1e-9 * pulse[parameter::decay]);
                for (std::size_t j = 0; j < 5; ++j) {
                    RC_ASSERT(std::abs(fast.gradients.at(j).at(i) - plain.gradients.at(j).at(i)) * scales.at(j) <
                              1e-9 * pulse[0]);
                }
            }
            plain.levels[plain.count - 1] = plain.levels[plain.count - 2] =
                pulse.peakLevel() + 0.001 * pulse.height().value;
            RC_ASSERT(!pulse.family().locateEdges(pulse.parameters(), plain));
        });
    }

    void evenSamplesEqualSingleOnes() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyHardPulseOfAnyFamily();
            const double interval = pulse[parameter::decay] * anyScale(0.001, 1);
            const double start = pulse.onset() + interval * anyBetween(-300, 20);
            std::vector<double> samples(200);
            pulse.family().sample(pulse.parameters(), start, interval, samples);
            for (std::size_t i = 0; i < samples.size(); ++i) {
                RC_ASSERT(std::abs(samples[i] - pulse.value(start + static_cast<double>(i) * interval)) <
                          1e-10 * pulse[0]);
            }
        }));
    }

    void aLongRecordIsFittedToTheOptimumOfAllItsSamples() {
        const Pulse truth = paperPulse.pulse().with(parameter::onset, 200_ns);
        const Waveform even = sampled(truth, 50'000, 20.0_ps, 10_mV);
        // With explicit times there is neither a start from blocks nor a geometric sequence.
        Waveform listed = even;
        for (std::size_t i = 0; i < even.size(); ++i) {
            listed.times.push_back(even.time(i));
        }
        const Pulse start = truth.with(0, 1.5).with(parameter::rise, 7_ns);
        MVT_CLOSE(fitWaveform(even, start).value()[0], fitWaveform(listed, start).value()[0], 2e-5);
    }
};

MVT_TEST_SUITE(BiExponentialKernelsTest)

} // namespace mvt::test

#include "bi_exponential_kernels_test.moc"
