#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/design/exchange_search.hpp"
#include "mvt/information/evaluation.hpp"
#include "mvt/validate/population.hpp"

namespace mvt::test {

class PopulationTest : public QObject {
    Q_OBJECT

    static Ladder search(const std::vector<PopulationBin>& bins, Pooling pooling) {
        const Constraints constraints{.count = 6, .bottom = paperPulse.baseline, .top = paperTop, .minSpacing = 20_mV};
        Progress progress;
        return solveByExchange(*biasAwareCriterion(bins, paperNoise, Target::Charge, pooling), constraints,
                               {.starts = {Ladder::uniform(0, 0.25, 6)}}, progress)
            .ladder;
    }

    static double errorOf(const PopulationBin& bin, const Ladder& ladder) {
        return predictedError(bin, paperNoise, ladder.levels(), Target::Charge).meanSquare();
    }

private slots:
    void withoutBiasTheErrorIsTheBound() {
        MVT_CLOSE(errorOf({paperPulse.pulse()}, paperLadder()),
                  square(evaluate({paperPulse.pulse(), paperNoise}, paperLadder()).precision->error[Target::Charge]),
                  1e-9);
    }

    void aDelayOfEveryEdgeBiasesOnlyTheTime() {
        const PopulationBin delayed{paperPulse.pulse(), 1, {{0, 1}, {1_ns, 1_ns}, {1_ns, 1_ns}}};
        const Precision bound = evaluate({paperPulse.pulse(), paperNoise}, paperLadder()).precision.value();
        MVT_CLOSE(predictedError(delayed, paperNoise, paperLadder().levels(), Target::Time).meanSquare(),
                  square(bound.sigma[Target::Time]) + square(1_ns), 1e-6);
        MVT_CLOSE(errorOf(delayed, paperLadder()), square(bound.error[Target::Charge]), 1e-6);
    }

    void theLadderAvoidsLevelsWhereTheCrossingsAreBiased() {
        const PopulationBin lateTail{paperPulse.pulse(), 1, {{0, 0.1, 0.11, 1}, {0, 0, 0, 0}, {60_ns, 60_ns, 0, 0}}};
        const Ladder unaware = search({{paperPulse.pulse()}}, Pooling::WeightedMean);
        QVERIFY(unaware[0] < 50_mV);
        QVERIFY(errorOf(lateTail, search({lateTail}, Pooling::WeightedMean)) < errorOf(lateTail, unaware) / 2);
    }

    void minimaxGivesUpTheAverageForTheWorstBand() {
        const PopulationBin rare{paperPulse.pulse().with(parameter::amplitude, 0.6), 0.01};
        const PopulationBin common{paperPulse.pulse(), 0.99};
        const Ladder average = search({rare, common}, Pooling::WeightedMean);
        const Ladder minimax = search({rare, common}, Pooling::WorstBin);
        QVERIFY(errorOf(rare, minimax) < 0.9 * errorOf(rare, average));
        QVERIFY(errorOf(common, average) < 0.9 * errorOf(common, minimax));
    }
};

MVT_TEST_SUITE(PopulationTest)

} // namespace mvt::test

#include "population_test.moc"
