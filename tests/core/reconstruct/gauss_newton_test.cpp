#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/information/evaluation.hpp"
#include "mvt/reconstruct/gauss_newton.hpp"
#include "mvt/reconstruct/gauss_newton_batch.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class GaussNewtonTest : public QObject {
    Q_OBJECT

    /// The events cross any number of thresholds, some with a gap or out of order, and some fits are of another family.
    static std::vector<Event> variedEvents() {
        Random random(5);
        std::vector<Event> events;
        for (std::size_t number = 0; number < 600; ++number) {
            const Pulse pulse = paperPulse.pulse()
                                    .with(parameter::amplitude, 0.2 + 2.5 * random.uniform())
                                    .with(parameter::rise, 2_ns + 35_ns * square(random.uniform()));
            CrossingTimes times = crossingTimes(pulse, paperLadder());
            const double scatter = number % 10 == 0 ? 3_ns : 0.2_ns;
            for (auto& pair : times) {
                if (pair) {
                    pair = {pair->rise + scatter * random.normal(), pair->fall + 5 * scatter * random.normal()};
                }
            }
            if (number % 7 == 0) {
                times[1].reset();
            }
            const Pulse start = pulse.with(parameter::decay, pulse[parameter::decay] * (1 + 0.1 * random.uniform()));
            events.push_back(
                {times, number % 50 == 0 ? Pulse(blurredFamily(), start.parameters()).with(5, 1_ns) : start});
        }
        return events;
    }

private slots:
    void aBatchGivesWhatSingleFitsDo() {
        const std::vector<Event> events = variedEvents();
        kernel::forEachInstructionSet([&](std::string_view /*name*/) {
            const std::vector<Estimate> batch = reconstructAll(events, paperLadder(), paperNoise);
            std::size_t answered = 0;
            for (std::size_t i = 0; i < events.size(); ++i) {
                const Estimate single =
                    reconstruct(events[i].crossings, paperLadder(), paperNoise, *events[i].waveformFit);
                QCOMPARE(batch[i].status, single.status);
                if (single.status == EstimateStatus::Ok) {
                    ++answered;
                    MVT_CLOSE(batch[i].values[Target::Charge], single.values[Target::Charge], 1e-5);
                    MVT_NEAR(batch[i].values[Target::Time], single.values[Target::Time], 0.1_ps);
                    // In other company the answer is the same to the last bit.
                    const Estimate alone = reconstructAll({&events[i], 1}, paperLadder(), paperNoise).front();
                    QVERIFY(alone.values.values == batch[i].values.values);
                }
            }
            QVERIFY(answered > events.size() / 2);
        });
    }

    void noiselessCrossingsGiveBackThePulse() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulse();
            const Ladder ladder = anyLadder(pulse);
            const Parameters scales = pulse.family().scales(pulse.parameters());
            Pulse start = pulse;
            for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
                start = start.with(i, pulse[i] +
                                          (i == parameter::baseline ? 0.01 : 0.15) * scales.at(i) * anyBetween(-1, 1));
            }
            const Estimate estimate = reconstruct(crossingTimes(pulse, ladder), ladder, anyNoise(pulse), start);
            RC_ASSERT(estimate.status == EstimateStatus::Ok);
            for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
                RC_ASSERT(std::abs((*estimate.pulse)[i] - pulse[i]) < 1e-7 * scales.at(i));
            }
        }));
    }

    void atHighSignalToNoiseTheSpreadIsTheBound() {
        const Pulse pulse = paperPulse.pulse();
        const Ladder ladder = paperLadder();
        const NoiseModel noise{.thermal = 0.3_mV, .kappa = 0.001_mV, .tdcJitter = 2.0_ps};
        Random random(11);
        std::vector<Pulse> estimates;
        for (int trial = 0; trial < 6000; ++trial) {
            CrossingTimes times = crossingTimes(pulse, ladder);
            for (std::size_t i = 0; i < ladder.size(); ++i) {
                for (double* time : {&times[i]->rise, &times[i]->fall}) {
                    const double slope = slopeOf(pulse.at(*time));
                    *time += std::sqrt(noise.crossingVariance(ladder[i] - pulse.baseline(), slope)) / slope *
                             random.normal();
                }
            }
            estimates.push_back(reconstruct(times, ladder, noise, pulse).pulse.value());
        }
        const auto spread = [&](const std::function<double(const Pulse&)>& value) {
            std::vector<double> values(estimates.size());
            std::ranges::transform(estimates, values.begin(), value);
            return standardDeviation(values);
        };
        const Precision bound = evaluate({pulse, noise}, ladder).precision.value();
        for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
            MVT_CLOSE(spread([&](const Pulse& estimate) { return estimate[i]; }), bound.parameterSigma.at(i), 0.05);
        }
        for (const Target target : {Target::Charge, Target::Peak}) {
            MVT_CLOSE(spread([&](const Pulse& estimate) { return targetOf(estimate, target).value; }),
                      bound.sigma[target], 0.05);
        }
    }

    void twoThresholdsAreTooFew() {
        const Pulse small = paperPulse.pulse().with(parameter::amplitude, 0.3);
        QCOMPARE(reconstruct(crossingTimes(small, paperLadder()), paperLadder(), paperNoise, small).status,
                 EstimateStatus::TooFewCrossings);
    }

    void aStartThatMissesTheTopThresholdIsRaised() {
        const Pulse pulse = paperPulse.pulse();
        const Estimate estimate = reconstruct(crossingTimes(pulse, paperLadder()), paperLadder(), paperNoise,
                                              pulse.with(parameter::amplitude, 1));
        MVT_CLOSE(estimate.values[Target::Amplitude], paperPulse.amplitude, 1e-7);
    }

    void absurdCrossingsStayInThePriorDomain() {
        const Pulse pulse = paperPulse.pulse();
        CrossingTimes times = crossingTimes(pulse, paperLadder());
        for (auto& pair : times) {
            pair->fall *= 1000;
        }
        const Pulse estimate = reconstruct(times, paperLadder(), paperNoise, pulse).pulse.value();
        QVERIFY(estimate[parameter::decay] <= 10.001 * paperPulse.decay);
        QVERIFY(estimate[parameter::rise] < estimate[parameter::decay]);
        QVERIFY(estimate.baseline() < 54_mV && estimate.peakLevel() > 765_mV);
    }
};

MVT_TEST_SUITE(GaussNewtonTest)

} // namespace mvt::test

#include "gauss_newton_test.moc"
