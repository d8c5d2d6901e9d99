#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/information/evaluation.hpp"
#include "mvt/reconstruct/gauss_newton.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class GaussNewtonTest : public QObject {
    Q_OBJECT
private slots:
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
