#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/information/evaluation.hpp"
#include "mvt/information/fisher.hpp"
#include "mvt/information/robustness.hpp"
#include "mvt/reconstruct/gauss_newton.hpp"

#include <Eigen/LU>

namespace mvt::test {

class RobustnessTest : public QObject {
    Q_OBJECT

    static DesignPoint paperPoint() { return {paperPulse.pulse(), paperNoise}; }
    static double ripple(double time) { return 5_mV * std::sin(time / 10_ns); }
    static constexpr Parameters tolerances{90_mV, 0, 2_ns, 0.4_ns, 5_mV};

    static Pulse moved(Pulse pulse, const Parameters& step) {
        for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
            pulse = pulse.with(i, pulse[i] + step.at(i));
        }
        return pulse;
    }

private slots:
    void theFisherSensitivityMatchesItsHighPrecisionValue() {
        const Ladder uniform({0.0939, 0.1841, 0.2744, 0.3647, 0.4549, 0.5452, 0.6355, 0.7257});
        const Parameters gradient =
            sensitivityOf(paperPoint(), uniform, Target::Amplitude).value().information.gradient;
        const std::array expected{-18.35887826054, 0.0, 1010099634.909, -4165003642.993, 72.15491687342};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            MVT_CLOSE(gradient.at(i), expected.at(i), 1e-7);
        }
    }

    void theSecondOrderExpansionHasThirdOrderError() {
        DesignPoint point = paperPoint();
        for (const Target target : allTargets) {
            point.correlation = target == Target::Peak ? NoiseCorrelation::ofBandwidth(3e8) : NoiseCorrelation();
            point.fixed[parameter::decay] = target == Target::Time;
            const SecondOrderExpansion expansion =
                sensitivityOf(point, paperLadder(), target, ripple).value().meanSquare();
            const auto error = [&](double size) {
                const Parameters step{size * 30_mV, 0, -size * 1_ns, size * 0.1_ns, size * 4_mV};
                return meanSquareError(point, moved(point.pulse, step), paperLadder(), target, ripple) -
                       expansion.value - expansion.change(step);
            };
            MVT_NEAR(std::log2(error(0.1) / error(0.05)), 3, 0.1);
        }
    }

    void theGammaCorrectionIsThePapers() {
        const DesignPoint point = paperPoint();
        const Parameters gamma = evaluate(point, paperLadder()).precision->gamma[Target::Amplitude];
        const auto inSi = [&](const Pulse& pulse) -> Eigen::MatrixXd {
            const Parameters scales = pulse.family().scales(pulse.parameters());
            const Eigen::VectorXd inverse = Eigen::Map<const Eigen::VectorXd>(scales.data(), 5).cwiseInverse();
            return inverse.asDiagonal() *
                   Eigen::MatrixXd(Information(point.with(pulse), paperLadder().levels()).matrix()) *
                   inverse.asDiagonal();
        };
        const Eigen::MatrixXd matrix = inSi(point.pulse);
        const Eigen::MatrixXd nuisanceInverse = Eigen::Matrix4d(matrix.bottomRightCorner(4, 4)).inverse();
        const Eigen::VectorXd coupling = nuisanceInverse * matrix.col(0).tail(4);
        Eigen::VectorXd projection(5);
        projection << 1, -coupling;
        Eigen::MatrixXd mixed(4, 5);
        for (int j = 0; j < 5; ++j) {
            const double step = 1e-3 * (j == 1 ? 1_ns : tolerances.at(j));
            mixed.col(j) = -((inSi(point.pulse.with(j, point.pulse[j] + step)) -
                              inSi(point.pulse.with(j, point.pulse[j] - step))) *
                             projection)
                                .tail(4) /
                           step;
        }
        const Eigen::MatrixXd expected = -0.5 * mixed.transpose() * nuisanceInverse * mixed;
        const ParameterTable correction =
            sensitivityOf(point, paperLadder(), Target::Amplitude).value().gammaCorrection;
        for (const int i : {0, 2, 3, 4}) {
            for (const int j : {0, 2, 3, 4}) {
                MVT_CLOSE(correction.at(i).at(j), expected(i, j), 1e-4);
            }
        }
        for (int j = 1; j < 5; ++j) {
            MVT_CLOSE(gamma.at(j), coupling[j - 1], 1e-7);
        }
    }

    void theWorstCasesAreTheLargestOverTheBox() {
        const RobustnessAudit audit =
            auditRobustness(paperPoint(), paperLadder(), Target::Amplitude, tolerances, ripple).value();
        const SecondOrderExpansion full = audit.sensitivity.meanSquare();
        const SecondOrderExpansion linear{.gradient = full.gradient};
        double first = 0;
        double second = 0;
        for (int point = 0; point < 9 * 9 * 9 * 9; ++point) {
            Parameters step{};
            int digits = point;
            for (const int i : {0, 2, 3, 4}) {
                step.at(i) = tolerances.at(i) * (digits % 9 - 4) / 4;
                digits /= 9;
            }
            first = std::max(first, linear.change(step) / full.value);
            second = std::max(second, full.change(step) / full.value);
        }
        MVT_CLOSE(audit.firstOrder, first, 1e-12);
        MVT_CLOSE(audit.secondOrder, second, 1e-3);
        QVERIFY(audit.secondOrder >= second * (1 - 1e-12) && audit.firstOrderLimit >= audit.firstOrder);
        QVERIFY(std::abs(audit.secondOrder - audit.worstCorner) < std::abs(audit.firstOrder - audit.worstCorner));
    }

    void theAdviceNamesTheDominantParameter() {
        const auto advice = [](const Parameters& box) {
            return QString::fromStdString(auditRobustness(paperPoint(), paperLadder(), Target::Amplitude, box)
                                              .value()
                                              .advice(BiExponential::family())
                                              .text());
        };
        MVT_CONTAINS(advice({1_mV, 0, 0.01_ns, 0.01_ns, 0.1_mV}), "Robust:");
        MVT_CONTAINS(advice({1_mV, 0, 0.01_ns, 1_ns, 0.1_mV}), "rise time. Spread the lowest");
        MVT_CONTAINS(advice({1_mV, 0, 0.01_ns, 0.01_ns, 40_mV}), "baseline. Raise the lowest");
        MVT_CONTAINS(advice({1.6, 0, 0, 0, 0}), "cross too few");
        MVT_CONTAINS(advice({2, 0, 0, 0, 0}), "too wide");
    }

    void aFixedParameterThatVariesBiasesTheEstimate() {
        const DesignPoint point{paperPulse.pulse(), paperNoise, 0b11100};
        const Ladder ladder({53_mV, 102_mV, 203_mV, 600_mV});
        for (const Target target : {Target::Amplitude, Target::Charge}) {
            const RobustnessAudit audit = auditRobustness(point, ladder, target, {0, 0, 2_ns}).value();
            const Pulse slower = point.pulse.with(parameter::decay, 40.04_ns);
            const Estimate fit = reconstruct(crossingTimes(slower, ladder), ladder, paperNoise, point.pulse,
                                             {.spread = {infinity, infinity}});
            MVT_CLOSE(audit.sensitivity.bias.gradient[parameter::decay] * 0.04_ns,
                      fit.values[target] - targetOf(slower, target).value, 0.02);
        }
        const RobustnessAudit audit = auditRobustness(point, ladder, Target::Amplitude, {0, 0, 2_ns}).value();
        QVERIFY(audit.worstCorner > 3);
        MVT_CONTAINS(QString::fromStdString(audit.advice(point.pulse.family()).text()),
                     "decay time. That is held fixed");
    }
};

MVT_TEST_SUITE(RobustnessTest)

} // namespace mvt::test

#include "robustness_test.moc"
