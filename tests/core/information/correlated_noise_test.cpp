#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/characterise/noise_spectrum.hpp"
#include "mvt/information/evaluation.hpp"
#include "mvt/reconstruct/gauss_newton.hpp"
#include "mvt/simulate/random.hpp"

#include <Eigen/Cholesky>

#include <numbers>
#include <numeric>

namespace mvt::test {

class CorrelatedNoiseTest : public QObject {
    Q_OBJECT

    static constexpr double bandwidth = 10e6;
    static constexpr NoiseModel smallNoise{.thermal = 0.3_mV, .kappa = 0.0005_mV, .tdcJitter = 1.0_ps};

    /// Noise behind one pole is a Markov process, so it is drawn from one crossing to the next.
    static CrossingTimes noisyCrossings(const Pulse& pulse, Random& random) {
        CrossingTimes times = crossingTimes(pulse, paperLadder());
        double noise = 0;
        double previous = -infinity;
        const auto disturb = [&](double& time) {
            const double memory = std::exp(-2 * std::numbers::pi * bandwidth * (time - std::exchange(previous, time)));
            noise = memory * noise + std::sqrt(1 - square(memory)) * random.normal();
            const ValueAndGradient model = pulse.at(time);
            time += smallNoise.tdcJitter * random.normal() -
                    noise * std::sqrt(smallNoise.signalVariance(model.value - pulse.baseline())) / slopeOf(model);
        };
        for (auto& pair : times) {
            disturb(pair->rise);
        }
        for (std::size_t left = times.size(); left > 0; --left) {
            disturb(times[left - 1]->fall);
        }
        return times;
    }

private slots:
    void aMonteCarloMatchesTheFullCovarianceBound() {
        const Pulse pulse = paperPulse.pulse();
        const CrossingTimes exact = crossingTimes(pulse, paperLadder());
        Random random(5);
        // The estimator is weighted by the covariance of one sample, and scored on another.
        constexpr int events = 4000;
        Eigen::MatrixXd shifts(events, 16);
        for (int event = 0; event < events; ++event) {
            const CrossingTimes times = noisyCrossings(pulse, random);
            for (int i = 0; i < 8; ++i) {
                shifts(event, 2 * i) = times[i]->rise - exact[i]->rise;
                shifts(event, 2 * i + 1) = times[i]->fall - exact[i]->fall;
            }
        }
        const Eigen::MatrixXd covariance = shifts.transpose() * shifts / events;
        const Eigen::MatrixXd whitening =
            covariance.llt().matrixL().solve(Eigen::MatrixXd::Identity(16, 16)).transpose();
        PerTarget<std::vector<double>> estimates;
        for (int event = 0; event < events; ++event) {
            const Estimate estimate = reconstruct(noisyCrossings(pulse, random), paperLadder(), smallNoise, pulse,
                                                  {.whitening = {whitening.data(), 256}});
            for (const Target target : allTargets) {
                estimates[target].push_back(estimate.values[target]);
            }
        }
        const Precision bound =
            evaluate({pulse, smallNoise, {}, NoiseCorrelation::ofBandwidth(bandwidth)}, paperLadder())
                .precision.value();
        for (const Target target : allTargets) {
            MVT_CLOSE(standardDeviation(estimates[target]), bound.sigma[target], 0.04);
        }
        const Precision independent = evaluate({pulse, smallNoise}, paperLadder()).precision.value();
        QVERIFY(std::ranges::any_of(allTargets, [&](Target target) {
            return std::abs(independent.sigma[target] / bound.sigma[target] - 1) > 0.15;
        }));
        MVT_CLOSE(std::reduce(bound.share.begin(), bound.share.end()), 1.0, 1e-9);
    }

    void aVeryWideBandwidthIsIndependentNoise() {
        const DesignPoint point{paperPulse.pulse(), paperNoise, {}, NoiseCorrelation::ofBandwidth(1000_GHz)};
        MVT_CLOSE(evaluate(point, paperLadder()).precision->logDet, 40.09129575437, 1e-9);
    }

    void theCorrelationIsMeasuredFromRecords() {
        constexpr double interval = 0.4_ns;
        constexpr double memory = 0.7;
        const Pulse pulse = paperPulse.pulse().with(parameter::onset, 300_ns);
        std::vector<Waveform> records;
        Random random(2);
        for (int record = 0; record < 60; ++record) {
            double noise = 0;
            for (double& value : records.emplace_back(sampled(pulse, 2000, interval)).values) {
                noise = memory * noise + std::sqrt(1 - square(memory)) * random.normal();
                value += 5_mV * noise;
            }
        }
        const Scan scan = recordingOf(inMemory(records))->scan;
        MVT_CLOSE(estimateBandwidth(scan.usable()), -std::log(memory) / (2 * std::numbers::pi * interval), 0.05);
        const NoiseCorrelation measured = measureCorrelation(scan.usable(), pulse);
        for (const int lag : {0, 1, 2, 4, 100}) {
            MVT_NEAR(measured.at(-lag * interval).value, std::pow(memory, lag), 0.06);
        }
    }
};

MVT_TEST_SUITE(CorrelatedNoiseTest)

} // namespace mvt::test

#include "correlated_noise_test.moc"
