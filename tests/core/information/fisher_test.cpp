#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/information/bias_projection.hpp"
#include "mvt/information/bounds.hpp"
#include "mvt/information/evaluation.hpp"

#include <Eigen/QR>

#include <numeric>

namespace mvt::test {

class FisherTest : public QObject {
    Q_OBJECT

    static Eigen::MatrixXd fisherMatrix(const Pulse& pulse, const NoiseModel& noise, std::span<const double> levels) {
        return Information({pulse, noise}, levels).matrix();
    }

    struct Profile {
        double information;
        /// Target minus gamma times nuisance, as a vector over all parameters.
        Eigen::VectorXd projection;
    };

    /// The generalised Schur complement, written as the paper does and independently of Bounds.
    static Profile profile(const Eigen::MatrixXd& matrix, int target, const std::vector<int>& nuisance) {
        const Eigen::MatrixXd block = matrix(nuisance, nuisance);
        const Eigen::VectorXd coupling = matrix(nuisance, target);
        const Eigen::VectorXd gamma = block.completeOrthogonalDecomposition().solve(coupling);
        Eigen::VectorXd projection = Eigen::VectorXd::Unit(matrix.rows(), target);
        projection(nuisance) = -gamma;
        return {matrix(target, target) - coupling.dot(gamma), projection};
    }

private slots:
    void matchesTheHighPrecisionValuesForThePapersLadder() {
        const Evaluation evaluation = evaluate({paperPulse.pulse(), paperNoise}, paperLadder());
        const Precision& precision = evaluation.precision.value();
        MVT_CLOSE(evaluation.crossings[0]->rise, 3.629349081067e-10, 1e-9);
        MVT_CLOSE(evaluation.crossings[7]->fall, 3.119440506708e-08, 1e-9);
        MVT_CLOSE(precision.logDet, 40.09129575437, 1e-9);
        const std::array sigmas{0.1928016492539, 1.649691647355e-10, 4.292406956085e-09, 8.858910025505e-10,
                                0.0228714557771};
        for (std::size_t i = 0; i < sigmas.size(); ++i) {
            MVT_CLOSE(precision.parameterSigma.at(i), sigmas.at(i), 1e-9);
        }
        MVT_CLOSE(precision.sigma[Target::Charge], 4.086981751251e-09, 1e-9);
        MVT_CLOSE(precision.sigma[Target::Peak], 0.02236874200303, 1e-9);
        MVT_CLOSE(precision.targetShare[Target::Amplitude][1], 0.02160026118688, 1e-8);
    }

    void biasProjectionMatchesItsHighPrecisionValue() {
        const Pulse pulse = paperPulse.pulse();
        const BiasProjection projection =
            biasProjection({pulse, paperNoise}, paperLadder(), targetOf(pulse, Target::Amplitude).gradient).value();
        std::vector<double> residuals(projection.crossings.size());
        std::ranges::transform(projection.crossings, residuals.begin(),
                               [](const auto& crossing) { return 5_mV * std::sin(crossing.time / 10_ns); });
        MVT_CLOSE(projection.bias(residuals), -0.02538285535946, 1e-8);
    }

    void projectedPairInformationSumsToTheEffectiveInformation() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulse();
            const NoiseModel noise = anyNoise(pulse);
            const Ladder ladder = anyLadder(pulse);
            const Precision precision = evaluate({pulse, noise}, ladder).precision.value();
            const Profile total = profile(fisherMatrix(pulse, noise, ladder.levels()), 0, {1, 2, 3, 4});
            RC_ASSERT(closeTo(total.information, 1 / square(precision.error[Target::Amplitude]), 1e-6));
            double sum = 0;
            for (std::size_t i = 0; i < ladder.size(); ++i) {
                const Eigen::MatrixXd pair = fisherMatrix(pulse, noise, std::array{ladder[i]});
                const double projected = total.projection.dot(pair * total.projection);
                RC_ASSERT(std::abs(projected / total.information - precision.targetShare[Target::Amplitude][i]) < 1e-6);
                sum += projected;
            }
            RC_ASSERT(closeTo(sum, total.information, 1e-6));
            RC_ASSERT(closeTo(std::reduce(precision.share.begin(), precision.share.end()), 1, 1e-6));
        }));
    }

    void informationIsSuperadditive() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulse();
            const NoiseModel noise = anyNoise(pulse);
            const Ladder ladder = anyLadder(pulse);
            // With A as the only nuisance, each pair has information on t0 of its own.
            double separate = 0;
            for (const double level : ladder.levels()) {
                separate += profile(fisherMatrix(pulse, noise, std::array{level}), 1, {0}).information;
            }
            RC_ASSERT(separate > 0);
            RC_ASSERT(profile(fisherMatrix(pulse, noise, ladder.levels()), 1, {0}).information >=
                      separate * (1 - 1e-9));

            const Ladder other = anyLadder(pulse);
            std::vector<double> both = ladder.levels();
            std::ranges::copy(other.levels(), std::back_inserter(both));
            const Parameters gradient = pulse.charge().gradient;
            const auto information = [&](std::span<const double> levels) {
                return 1 / Bounds::of({pulse, noise}, levels).value().variance(gradient);
            };
            RC_ASSERT(information(both) >= (information(ladder.levels()) + information(other.levels())) * (1 - 1e-6));
        }));
    }

    void onePairFollowsTheClosedForms() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulse();
            const NoiseModel noise = anyNoise(pulse);
            const double net = anyBetween(0.02, 0.98) * pulse.height().value;
            const CrossingPair pair = pulse.crossings(pulse.baseline() + net).value();
            const auto slope = [&](double time) {
                const double x = time - pulse.onset();
                return pulse[0] * (std::exp(-x / pulse[3]) / pulse[3] - std::exp(-x / pulse[2]) / pulse[2]);
            };
            const double riseSlope = slope(pair.rise);
            const double fallSlope = slope(pair.fall);
            const double riseNoise = square(noise.thermal) + noise.kappa * net + square(noise.tdcJitter * riseSlope);
            const double fallNoise = square(noise.thermal) + noise.kappa * net + square(noise.tdcJitter * fallSlope);

            // The matrix is in units of A for the amplitude and tau_r for the onset.
            const Eigen::MatrixXd matrix = fisherMatrix(pulse, noise, std::array{pulse.baseline() + net});
            const double timing = square(pulse[3]) * square(riseSlope - fallSlope) / (riseNoise + fallNoise);
            RC_ASSERT(closeTo(matrix(0, 0), square(net) * (1 / riseNoise + 1 / fallNoise), 1e-9));
            RC_ASSERT(closeTo(matrix(1, 1),
                              square(pulse[3]) * (square(riseSlope) / riseNoise + square(fallSlope) / fallNoise),
                              1e-9));
            RC_ASSERT(closeTo(profile(matrix, 1, {0}).information, timing, 1e-8));
            // One level cannot tell the baseline from the amplitude, so freeing it costs the timing nothing.
            RC_ASSERT(closeTo(matrix(0, 0) * matrix(4, 4), square(matrix(0, 4)), 1e-9));
        }));
    }

    void thresholdsAboveThePeakAddNothing() {
        const Pulse small = paperPulse.pulse().with(parameter::amplitude, 0.7);
        const Evaluation partial = evaluate({small, paperNoise}, paperLadder());
        const Evaluation crossedOnly = evaluate({small, paperNoise}, Ladder({54_mV, 105_mV, 213_mV, 264_mV, 315_mV}));
        QCOMPARE(crossedCount(partial.crossings), 5U);
        QCOMPARE(dEfficiency(partial, crossedOnly).value(), 1.0);
        QCOMPARE(partial.precision->share[5], 0.0);
    }

    void doublingTheNoiseQuartersTheEfficiency() {
        const Evaluation quiet = evaluate({paperPulse.pulse(), {.thermal = 1_mV}}, paperLadder());
        const Evaluation noisy = evaluate({paperPulse.pulse(), {.thermal = 2_mV}}, paperLadder());
        MVT_CLOSE(dEfficiency(noisy, quiet).value(), 0.25, 1e-9);
        MVT_CLOSE(noisy.precision->conditionNumber, quiet.precision->conditionNumber, 1e-9);
    }

    void aBoundThatDoesNotExistSaysWhy() {
        const Evaluation two = evaluate({paperPulse.pulse(), paperNoise}, Ladder({0.1, 0.5, 2}));
        QVERIFY(!two.precision);
        QCOMPARE(two.whyNotIdentifiable().text(), "not identifiable: only 2 thresholds are crossed");
        QVERIFY(!evaluate({paperPulse.pulse(), paperNoise}, Ladder({0.3, 0.3 + 1e-10, 0.3 + 2e-10})).precision);
    }
};

MVT_TEST_SUITE(FisherTest)

} // namespace mvt::test

#include "fisher_test.moc"
