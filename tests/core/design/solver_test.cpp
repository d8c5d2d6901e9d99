#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/design/solver.hpp"

namespace mvt::test {

class SolverTest : public QObject {
    Q_OBJECT

    static Constraints paperConstraints() { return {.count = 8, .bottom = paperPulse.baseline, .top = paperTop}; }

    static DesignResult recipe(const Constraints& constraints,
                               const DesignPoint& point = {paperPulse.pulse(), paperNoise}) {
        Progress progress;
        return solveByRecipe(*criterionKinds().front().make(point), constraints, progress);
    }

private slots:
    void theRecipeGivesThePapersLadder() {
        const DesignResult result = recipe(paperConstraints());
        QCOMPARE(result.stopReason, StopReason::Converged);
        for (std::size_t i = 0; i < 8; ++i) {
            MVT_NEAR(result.ladder[i], paperLadder()[i], 5_mV);
        }
    }

    void theUnitOfTheSignalDoesNotMatter() {
        constexpr double scale = 4096;
        const BiExponential pulse{scale * paperPulse.amplitude, 0, paperPulse.decay, paperPulse.rise,
                                  scale * paperPulse.baseline};
        const DesignResult inCounts =
            recipe({.bottom = pulse.baseline, .top = scale * paperTop},
                   {pulse.pulse(), {scale * paperNoise.thermal, scale * paperNoise.kappa, paperNoise.tdcJitter}});
        MVT_CLOSE(inCounts.ladder[3], scale * recipe(paperConstraints()).ladder[3], 1e-5);
    }

    void everyCriterionImprovesWithinTheConstraintsAndLocks() {
        QVERIFY(rc::check([] {
            const Pulse pulse = anyPulse();
            Constraints constraints{.count = static_cast<std::size_t>(anyBetween(3, 7)),
                                    .bottom = pulse.baseline(),
                                    .top = pulse.baseline() + anyBetween(0.5, 1) * pulse.height().value};
            if (anyBetween(0, 1) < 0.5) {
                constraints.locked = {std::lerp(constraints.bottom, constraints.top, anyBetween(0.2, 0.8))};
            }
            const CriterionKind& kind = criterionKinds()[static_cast<std::size_t>(
                anyBetween(0, 1) * static_cast<double>(criterionKinds().size()))];
            const auto criterion = kind.make({pulse, anyNoise(pulse)});
            Progress progress;
            const DesignResult result = solveByRecipe(*criterion, constraints, progress);

            RC_ASSERT(result.ladder.size() == constraints.count);
            RC_ASSERT(result.value >= criterion->value(constraints.evenLadder().levels()));
            RC_ASSERT(std::ranges::includes(result.ladder.levels(), constraints.locked));
            double below = constraints.bottom;
            for (const double level : result.ladder.levels()) {
                RC_ASSERT(level - below >= constraints.spacing() * (1 - 1e-9));
                below = level;
            }
            RC_ASSERT(constraints.top - below >= constraints.spacing() * (1 - 1e-9));
        }));
    }

    void cancellingReturnsTheBestSoFar() {
        Progress progress;
        std::vector<double> values;
        const DesignResult result = solveByRecipe(*criterionKinds().front().make({paperPulse.pulse(), paperNoise}),
                                                  paperConstraints(), progress, [&](const Iterate& iterate) {
                                                      values.push_back(iterate.value);
                                                      if (values.size() == 3) {
                                                          progress.cancel();
                                                      }
                                                  });
        QCOMPARE(result.stopReason, StopReason::Cancelled);
        QCOMPARE(result.iterations, 2U);
        QCOMPARE(result.value, std::ranges::max(values));
    }

    void impossibleConstraintsNameTheConflict() {
        MVT_REFUSES(recipe({.top = paperTop, .minSpacing = 100_mV}), "8 thresholds 100.0 mV apart do not fit");
        MVT_REFUSES(recipe({.bottom = 1, .top = 0.5}), "not above the baseline");
        MVT_REFUSES(recipe({.count = 2, .top = paperTop}), "at least 3");
        MVT_REFUSES(recipe({.count = 3, .top = paperTop, .locked = {0.1, 0.2, 0.3, 0.4}}), "4 thresholds are locked");
    }
};

MVT_TEST_SUITE(SolverTest)

} // namespace mvt::test

#include "solver_test.moc"
