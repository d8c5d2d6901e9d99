#include "tests/core/generators.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/design/feasible_set.hpp"
#include "mvt/design/information_criterion.hpp"
#include "mvt/design/physical_limits.hpp"
#include "mvt/design/solver.hpp"
#include "mvt/information/evaluation.hpp"

namespace mvt::test {

class SolverTest : public QObject {
    Q_OBJECT

    static Constraints paperConstraints() { return {.count = 8, .bottom = paperPulse.baseline, .top = paperTop}; }
    static DesignGoal paperGoal() { return {.point = {paperPulse.pulse(), paperNoise}}; }
    static const CriterionKind& named(std::string_view name) { return rowNamed(criterionKinds(), name); }

    static DesignResult solve(Solver* solver, const Constraints& constraints, const DesignGoal& goal = paperGoal(),
                              const CriterionKind& kind = named("d")) {
        Progress progress;
        return solver(kind, goal, constraints, progress, {});
    }

    static const CriterionKind& anyCriterion() {
        return criterionKinds()[static_cast<std::size_t>(anyBetween(0, 1) *
                                                         static_cast<double>(criterionKinds().size()))];
    }

    static DesignGoal anyGoal() {
        const Pulse pulse = anyPulse();
        return {.point = {pulse, anyNoise(pulse)}, .subset = 0b11};
    }

    static Constraints anyRange(const DesignGoal& goal, double fewest, double most) {
        const Pulse& pulse = goal.point.pulse;
        return {.count = static_cast<std::size_t>(anyBetween(fewest, most + 1)),
                .bottom = pulse.baseline(),
                .top = pulse.baseline() + anyBetween(0.5, 1) * pulse.height().value};
    }

    static void addBins(DesignGoal& goal) {
        const Pulse& pulse = goal.point.pulse;
        for (int bin = 0; bin < 3; ++bin) {
            goal.population.push_back({pulse.with(0, pulse[0] * anyBetween(0.7, 1.2)), anyBetween(1, 3)});
        }
        goal.pooling = anyBetween(0, 1) < 0.3 ? Pooling::WorstBin : Pooling::WeightedMean;
    }

    /// The best of every ladder on a grid that holds the corners of the feasible set.
    static double exhaustive(const InformationCriterion& criterion, const Constraints& constraints, int perSpacing) {
        const int last = (2 * static_cast<int>(constraints.count) - 1) * perSpacing;
        std::vector<PackedInformation> table;
        for (int node = 0; node <= last; ++node) {
            table.push_back(
                criterion.informationOf(std::array{constraints.bottom + node * constraints.spacing() / perSpacing}));
        }
        double best = -infinity;
        const std::function<void(const PackedInformation&, int, std::size_t)> place = [&](const PackedInformation& sum,
                                                                                          int from, std::size_t left) {
            for (int node = from; left > 0 && node <= last; ++node) {
                place(sum + table[node], node + perSpacing, left - 1);
            }
            if (const auto tangent = left == 0 ? criterion.tangentAt(sum, 1) : std::nullopt) {
                best = std::max(best, criterion.degree() * tangent->value);
            }
        };
        place(table[0] * 0, perSpacing, constraints.count);
        return best;
    }

private slots:
    void theRecipeGivesThePapersLadder() {
        const DesignResult result = solve(solveByRecipe, paperConstraints());
        QCOMPARE(result.stopReason, StopReason::Converged);
        QVERIFY(!result.efficiencyBound);
        for (std::size_t i = 0; i < 8; ++i) {
            MVT_NEAR(result.ladder[i], paperLadder()[i], 5_mV);
        }
    }

    void theGlobalSolverReachesTheBestKnownValuesWhereThereAreSeveralOptima() {
        const DesignGoal goal{.point = {BiExponential{0.874, 0, 40_ns, 0.5_ns, 3.6_mV}.pulse(), paperNoise}};
        QVERIFY(solve(solveGlobally, paperConstraints()).value > 40.078625 - 1e-6);
        QVERIFY(solve(solveGlobally, paperConstraints(), goal).value > 36.964753 - 1e-6);
        const Ladder forAmplitude = solve(solveGlobally, paperConstraints(), goal, named("amplitude")).ladder;
        QVERIFY(evaluate(goal.point, forAmplitude).precision->sigma[Target::Amplitude] < 0.0214464 + 1e-7);
    }

    void theUnitOfTheSignalDoesNotMatter() {
        constexpr double scale = 4096;
        const BiExponential pulse{scale * paperPulse.amplitude, 0, paperPulse.decay, paperPulse.rise,
                                  scale * paperPulse.baseline};
        for (const SolverKind& solver : solverKinds()) {
            const DesignResult inCounts =
                solve(solver.solve, {.bottom = pulse.baseline, .top = scale * paperTop},
                      {{pulse.pulse(), {scale * paperNoise.thermal, scale * paperNoise.kappa, paperNoise.tdcJitter}}});
            MVT_CLOSE(inCounts.ladder[3], scale * solve(solver.solve, paperConstraints()).ladder[3], 1e-5);
        }
    }

    void theCertificateForDIsTightAtRandomDesignPoints() {
        QVERIFY(rc::check([] {
            const DesignGoal goal = anyGoal();
            const double bound = solve(solveGlobally, anyRange(goal, 4, 12), goal).efficiencyBound.value();
            RC_ASSERT(bound >= 0.98 && bound <= 1);
        }));
    }

    void exhaustiveSearchNeitherWinsNorBreaksTheCertificate() {
        QVERIFY(rc::check([] {
            DesignGoal goal = anyGoal();
            const Constraints constraints = anyRange(goal, 3, 4);
            const CriterionKind& kind = anyBetween(0, 1) < 0.5 ? named("d") : anyCriterion();
            if (anyBetween(0, 1) < 0.3) {
                addBins(goal);
            }
            const InformationCriterion criterion(kind, goal);
            const double best = exhaustive(criterion, constraints, constraints.count == 3 ? 12 : 6);
            RC_ASSERT(solve(solveGlobally, constraints, goal, kind).value >= best - 1e-6);

            // Stopped at once, the ladder may be poor, and the bound must then say so.
            Progress cancelled;
            cancelled.cancel();
            const DesignResult early = solveGlobally(kind, goal, constraints, cancelled, {});
            RC_ASSERT(early.efficiencyBound.value() <= std::exp((early.value - best) / criterion.degree()) + 1e-9);
        }));
    }

    void everySolverImprovesWithinTheConstraintsAndTheGlobalOneIsNeverWorse() {
        QVERIFY(rc::check([] {
            DesignGoal goal = anyGoal();
            Constraints constraints = anyRange(goal, 3, 6);
            if (anyBetween(0, 1) < 0.5) {
                constraints.locked = {std::lerp(constraints.bottom, constraints.top, anyBetween(0.2, 0.55))};
            }
            if (anyBetween(0, 1) < 0.3) {
                addBins(goal);
            }
            if (anyBetween(0, 1) < 0.2) {
                goal.point.correlation =
                    NoiseCorrelation::ofBandwidth(anyScale(0.3, 10) / goal.point.pulse[parameter::rise]);
            }
            const CriterionKind& kind = anyCriterion();
            const InformationCriterion criterion(kind, goal);
            const DesignResult recipe = solve(solveByRecipe, constraints, goal, kind);
            const DesignResult global = solve(solveGlobally, constraints, goal, kind);
            RC_ASSERT(global.value >= recipe.value - 1e-8);
            RC_ASSERT(global.efficiencyBound.has_value() == criterion.additive());
            RC_ASSERT(!goal.population.empty() || recipe.value >= criterion.value(constraints.evenLadder().levels()));
            for (const DesignResult& result : {recipe, global}) {
                RC_ASSERT(result.ladder.size() == constraints.count);
                RC_ASSERT(result.value == criterion.value(result.ladder.levels()));
                RC_ASSERT(std::ranges::includes(result.ladder.levels(), constraints.locked));
                double below = constraints.bottom;
                for (const double level : result.ladder.levels()) {
                    RC_ASSERT(level - below >= constraints.spacing() * (1 - 1e-9));
                    below = level;
                }
                RC_ASSERT(constraints.top - below >= constraints.spacing() * (1 - 1e-9));
            }
        }));
    }

    void analyticGradientsAgreeWithDifferences() {
        QVERIFY(rc::check([] {
            DesignGoal goal = anyGoal();
            const Pulse pulse = goal.point.pulse;
            if (anyBetween(0, 1) < 0.5) {
                goal.population = {{pulse, 1}, {pulse.with(0, 1.3 * pulse[0]), 2}};
                goal.pooling = anyBetween(0, 1) < 0.5 ? Pooling::WorstBin : Pooling::WeightedMean;
            }
            if (anyBetween(0, 1) < 0.5) {
                goal.point.correlation = NoiseCorrelation::ofBandwidth(anyScale(0.1, 3) / pulse[parameter::rise]);
            }
            goal.point.fixed[parameter::baseline] = anyBetween(0, 1) < 0.5;
            const InformationCriterion criterion(anyCriterion(), goal);
            const std::vector<double> levels = anyLadder(pulse).levels();
            std::vector<double> derivatives(levels.size());
            RC_ASSERT(std::isfinite(criterion.smoothValue(levels, 3, derivatives)));
            const double step = 1e-5 * pulse.height().value;
            for (std::size_t i = 0; i < levels.size(); ++i) {
                const auto moved = [&](double by) {
                    std::vector<double> other = levels;
                    other[i] += by;
                    return criterion.smoothValue(other, 3, {});
                };
                RC_ASSERT(std::abs((moved(step) - moved(-step)) / 2 - derivatives[i] * step) < 1e-9);
            }
        }));
    }

    void criteriaMeanWhatTheyAreCalled() {
        DesignGoal goal = paperGoal();
        const auto value = [&](std::string_view name) {
            return InformationCriterion(named(name), goal).value(paperLadder().levels());
        };
        const Precision full = evaluate(goal.point, paperLadder()).precision.value();
        const Parameters scales = goal.point.pulse.family().scales(goal.point.pulse.parameters());
        double trace = 0;
        for (std::size_t i = 0; i < 5; ++i) {
            trace += square(full.parameterSigma.at(i) / scales.at(i));
        }
        MVT_CLOSE(value("d"), full.logDet, 1e-12);
        MVT_CLOSE(std::exp(-value("a")), trace, 1e-9);
        QVERIFY(value("e") > value("a") && value("e") < value("a") + std::log(5));
        MVT_CLOSE(std::exp(-value("charge") / 2), full.sigma[Target::Charge], 1e-9);
        // The subset's determinant is the whole one over that of the nuisance block.
        goal.subset = 0b11;
        DesignPoint nuisanceOnly = goal.point;
        nuisanceOnly.fixed = goal.subset;
        MVT_CLOSE(value("subset"), full.logDet - evaluate(nuisanceOnly, paperLadder()).precision->logDet, 1e-9);

        const Pulse small = goal.point.pulse.with(0, 0.7);
        const Precision partial = evaluate(goal.point.with(small), paperLadder()).precision.value();
        goal.population = {{goal.point.pulse, 3}, {small, 1}};
        MVT_CLOSE(value("d"), 0.75 * full.logDet + 0.25 * partial.logDet, 1e-12);
        const auto pooled = [&](auto figure) {
            return 0.75 * square((full.*figure)[Target::Amplitude]) +
                   0.25 * square((partial.*figure)[Target::Amplitude]);
        };
        MVT_CLOSE(std::exp(-value("amplitude")), pooled(&Precision::sigma), 1e-9);
        goal.relative = true;
        MVT_CLOSE(std::exp(-value("amplitude")), pooled(&Precision::error), 1e-9);
        goal.pooling = Pooling::WorstBin;
        MVT_CLOSE(value("d"), partial.logDet, 1e-12);
    }

    void oneBinReproducesTheSingleEventDesign() {
        DesignGoal goal = paperGoal();
        goal.population = {{goal.point.pulse, 7}};
        for (const SolverKind& solver : solverKinds()) {
            for (const char* name : {"d", "amplitude", "time"}) {
                QCOMPARE(solve(solver.solve, paperConstraints(), goal, named(name)).ladder,
                         solve(solver.solve, paperConstraints(), paperGoal(), named(name)).ladder);
            }
        }
    }

    void theFrozenGammaRecipeNearsTheOptimumAndTheMultiEventOneStartsThere() {
        DesignGoal goal = paperGoal();
        const CriterionKind& kind = named("amplitude");
        const DesignResult single = solve(solveByRecipe, paperConstraints(), goal, kind);
        QCOMPARE(single.stopReason, StopReason::Converged);
        QVERIFY(std::exp(single.value - solve(solveGlobally, paperConstraints(), goal, kind).value) > 0.95);

        goal.population = {{goal.point.pulse, 2}, {goal.point.pulse.with(0, 1.2), 1}};
        Progress progress;
        std::vector<Iterate> iterates;
        const DesignResult multi = solveByRecipe(kind, goal, paperConstraints(), progress,
                                                 [&](const Iterate& iterate) { iterates.push_back(iterate); });
        MVT_CLOSE(iterates.front().ladder[2], single.ladder[2], 1e-9);
        QCOMPARE(multi.stopReason, StopReason::Converged);
        QVERIFY(multi.value > iterates.front().value + 0.05);
    }

    void fixedParametersAllowOneThreshold() {
        DesignGoal goal = paperGoal();
        goal.point.fixed = 0b11100;
        Constraints constraints = paperConstraints();
        constraints.count = 1;
        constraints.minSpacing = 20_mV;
        const DesignResult result = solve(solveGlobally, constraints, goal, named("amplitude"));
        QVERIFY(result.efficiencyBound.value() > 0.999);
        for (int millivolts = 24; millivolts < 796; millivolts += 4) {
            QVERIFY(evaluate(goal.point, Ladder({millivolts * 1_mV})).precision->sigma[Target::Amplitude] >=
                    std::exp(-result.value / 2) * (1 - 1e-9));
        }
        goal.point.fixed = 0b00001;
        MVT_REFUSES(solve(solveGlobally, paperConstraints(), goal, named("amplitude")), "held fixed");
    }

    void physicalLimitsHoldInTheDesign() {
        const Pulse pulse = paperPulse.pulse();
        const std::vector<WeightedPulse> bins{{pulse}};
        const double time = correlationTimeOf(2_GHz);
        MVT_CLOSE(globalSlewSpacing(bins, time), 1.82 * (1 / 9.7_ns - 1 / 40_ns) * 0.25_ns, 1e-6);
        MVT_CLOSE(1_GHz / std::sqrt(3) * std::exp(-square(noiseFloor(1, 1_GHz, 100)) / 2), 100.0, 1e-9);
        const Constraints constraints{
            .bottom = pulse.baseline(),
            .top = pulse.peakLevel(),
            .spacingCurve = localSlewSpacing(bins, time),
            .zones = {pairGapZone(pulse, 10_ns, Unit::Volt), {-infinity, 70_mV, Message("a floor")}},
            .quotas = {{5, 300_mV, Message("a quota")}}};
        for (const SolverKind& solver : solverKinds()) {
            const Ladder ladder = solve(solver.solve, constraints).ladder;
            const CrossingTimes times = crossingTimes(pulse, ladder);
            QVERIFY(ladder[0] >= 70_mV && ladder[4] <= 300_mV);
            QVERIFY(times[7]->fall - times[7]->rise >= 10_ns * (1 - 1e-9));
            for (std::size_t i = 1; i < 8; ++i) {
                QVERIFY(times[i]->rise - times[i - 1]->rise >= time);
                QVERIFY(constraints.breachAt(ladder, i).empty());
            }
        }
        const DesignResult best = solve(solveGlobally, constraints);
        QVERIFY(best.ladder[7] - best.ladder[6] < globalSlewSpacing(bins, time) / 2);
        QVERIFY(best.efficiencyBound.value() > 0.99);
        QCOMPARE(constraints.breachAt(paperLadder(), 0).text(), "breaks a floor");
        QCOMPARE(constraints.breachAt(paperLadder(), 4).text(), "breaks a quota");
    }

    void cancellingReturnsTheBestSoFar() {
        for (const SolverKind& solver : solverKinds()) {
            Progress progress;
            std::vector<double> values;
            const DesignResult result =
                solver.solve(named("d"), paperGoal(), paperConstraints(), progress, [&](const Iterate& iterate) {
                    values.push_back(iterate.value);
                    if (values.size() == 2) {
                        progress.cancel();
                    }
                });
            QCOMPARE(result.stopReason, StopReason::Cancelled);
            QVERIFY(result.iterations < solve(solver.solve, paperConstraints()).iterations);
            QCOMPARE(result.value, std::ranges::max(values));
        }
    }

    void impossibleConstraintsNameTheConflict() {
        const auto design = [](const Constraints& constraints) { return solve(solveGlobally, constraints); };
        MVT_REFUSES(design({.top = paperTop, .minSpacing = 100_mV}), "8 thresholds 100.0 mV apart do not fit");
        MVT_REFUSES(design({.bottom = 1, .top = 0.5}), "not above the baseline");
        MVT_REFUSES(design({.count = 2, .top = paperTop}), "at least 3");
        MVT_REFUSES(design({.count = 3, .top = paperTop, .locked = {0.1, 0.2, 0.3, 0.4}}), "4 thresholds are locked");
        MVT_REFUSES(design({.top = paperTop,
                            .zones = {{0.6, 0.61, Message("a bystander")}, {-infinity, 0.2, Message("the floor")}},
                            .quotas = {{3, 0.28, Message("the quota")}}}),
                    "conflict with the floor, the quota.");
        MVT_REFUSES(design({.count = 3, .top = 3}), "needed to identify a pulse that peaks at");
    }
};

MVT_TEST_SUITE(SolverTest)

} // namespace mvt::test

#include "solver_test.moc"
