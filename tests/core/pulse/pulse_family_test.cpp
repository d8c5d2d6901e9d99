#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/pulse/target.hpp"

namespace mvt::test {

class PulseFamilyTest : public QObject {
    Q_OBJECT

    /// Central differences, compared in units of the family's scales.
    static void checkGradient(const Pulse& pulse, double size,
                              const std::function<ValueAndGradient(const Pulse&)>& function) {
        const Parameters scales = pulse.family().scales(pulse.parameters());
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
            const Pulse pulse = anyPulseOfAnyFamily();
            const double time = pulse.onset() + pulse[parameter::rise] * anyScale(0.01, 300);
            checkGradient(pulse, pulse[parameter::amplitude], [&](const Pulse& moved) { return moved.at(time); });
            checkGradient(pulse, pulse[parameter::amplitude] / pulse[parameter::rise], [&](const Pulse& moved) {
                return ValueAndGradient{slopeOf(moved.at(time)), moved.gradientRate(time)};
            });
            for (const Target target : allTargets) {
                const double size = target == Target::Time ? pulse[parameter::rise] : targetOf(pulse, target).value;
                checkGradient(pulse, size, [&](const Pulse& moved) { return targetOf(moved, target); });
            }
        }));
    }

    void crossingTimesFollowTheImplicitJacobian() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulseOfAnyFamily();
            const double level = pulse.baseline() + anyBetween(0.1, 0.8) * pulse.height().value;
            for (const auto edge : {&CrossingPair::rise, &CrossingPair::fall}) {
                checkGradient(pulse, 1000 * pulse[parameter::decay], [&](const Pulse& moved) {
                    const double time = moved.crossings(level).value().*edge;
                    ValueAndGradient result{.value = time, .gradient = moved.at(time).gradient};
                    for (double& derivative : result.gradient) {
                        derivative /= -slopeOf(moved.at(time));
                    }
                    return result;
                });
            }
        }));
    }

    void searchCoordinatesInvertAndDifferentiate() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulseOfAnyFamily();
            const PulseFamily& family = pulse.family();
            const Parameters scales = family.scales(pulse.parameters());
            const Parameters centre = family.toSearch(pulse.parameters());
            const SearchPoint point = family.fromSearch(centre);
            for (std::size_t j = 0; j < pulse.parameterCount(); ++j) {
                RC_ASSERT(std::abs(point.parameters.at(j) - pulse[j]) < 1e-12 * scales.at(j));
                const double step =
                    1e-6 *
                    (j == parameter::decay || j == parameter::rise || j > parameter::baseline ? 1 : scales.at(j));
                Parameters up = centre;
                Parameters down = centre;
                up.at(j) += step;
                down.at(j) -= step;
                for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
                    const double change =
                        (family.fromSearch(up).parameters.at(i) - family.fromSearch(down).parameters.at(i)) / 2;
                    RC_ASSERT(std::abs(change - point.jacobian.at(i).at(j) * step) < 1e-11 * scales.at(i));
                }
            }
        }));
    }

    void crossingsLieOnTheLevelFromFootToPeak() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulseOfAnyFamily().with(parameter::onset, 0).with(parameter::baseline, 0);
            const double margin = anyScale(1e-9, 0.5);
            for (const double level : {margin * pulse.height().value, (1 - margin) * pulse.height().value}) {
                const CrossingPair pair = pulse.crossings(level).value();
                RC_ASSERT(pair.rise < pulse.peakTime() && pulse.peakTime() < pair.fall);
                RC_ASSERT(std::abs(pulse.value(pair.rise) - level) < 1e-13 * pulse[parameter::amplitude]);
                RC_ASSERT(closeTo(pulse.value(pair.fall), level, 1e-12));
            }
        }));
    }

    void levelsOutsideThePulseAreNotCrossed() {
        const Pulse pulse = paperPulse.pulse();
        QVERIFY(!pulse.crossings(pulse.baseline()));
        QVERIFY(!pulse.crossings(pulse.peakLevel()));
        QVERIFY(!pulse.crossings(-1));
    }

    void impossiblePulsesAreRefused() {
        MVT_REFUSES(paperPulse.pulse().with(parameter::rise, 40_ns).requireValid(), "must be longer than tau_r");
        MVT_REFUSES(paperPulse.pulse().with(parameter::amplitude, -1).requireValid(), "above zero");
    }
};

MVT_TEST_SUITE(PulseFamilyTest)

} // namespace mvt::test

#include "pulse_family_test.moc"
