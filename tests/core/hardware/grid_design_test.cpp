#include "tests/core/hardware/boards.hpp"

#include "mvt/hardware/grid_design.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class GridDesignTest : public QObject {
    Q_OBJECT
private slots:
    void aRunAtTheLeastSpacingKeepsIt() {
        Random random(3);
        int plainRoundingFails = 0;
        for (int round = 0; round < 200; ++round) {
            HardwareProfile profile = profileWith("generic", R"("bits": 8, "offset_v": 1.2)");
            for (int i = 0; i < 8; ++i) {
                profile.wiring.comparatorOffsets.push_back(5_mV * random.normal());
            }
            const DacGrid grid(profile, 0, round % 2 == 0 ? Polarity::Positive : Polarity::Negative);
            const double spacing = 30_mV + 20_mV * random.uniform();
            const Ladder wanted(
                {spacing, 2 * spacing, 3 * spacing, 0.4, 0.4 + spacing, 0.9 - 2 * spacing, 0.9 - spacing});
            const Constraints constraints{.count = 7, .top = 0.9, .minSpacing = spacing, .locked = {0.4}};
            const auto obeys = [&](const Ladder& ladder) {
                const auto tooNear = [&](double low, double high) { return high - low < spacing - 1e-12; };
                return !tooNear(0, ladder[0]) && !tooNear(ladder[6], 0.9) &&
                       std::ranges::adjacent_find(ladder.levels(), tooNear) == ladder.levels().end();
            };
            const Ladder real = nearestReachable(wanted, constraints, grid);
            QVERIFY(obeys(real));
            QVERIFY(grid.rounded(real) == real);
            QCOMPARE(real[3], grid.snapped(0.4, 3));
            QVERIFY(roundingLoss({paperPulse.pulse(), paperNoise}, wanted, real).largestShift < 3 * grid.step());
            plainRoundingFails += obeys(grid.rounded(wanted)) ? 0 : 1;
        }
        QVERIFY(plainRoundingFails > 100);
    }

    void zonesAndQuotasAreKept() {
        // Steps of 39.0625 mV: the nearest codes, 2, 8 and 13, would each break a limit.
        const DacGrid grid(profileWith("generic", "\"bits\": 6"), 0, Polarity::Positive);
        const Constraints constraints{
            .count = 3, .top = 1, .minSpacing = 10_mV, .zones = {{-infinity, 0.09}, {0.3, 0.45}}, .quotas = {{3, 0.5}}};
        QCOMPARE(grid.codesOf(nearestReachable(Ladder({0.09, 0.3, 0.5}), constraints, grid)),
                 (std::vector<DacCode>{3, 7, 12}));
    }

    void freeThresholdsGoToTheirNearestCodes() {
        const DacGrid grid(findProfile("ad5628"), 0, Polarity::Positive);
        QVERIFY(nearestReachable(paperLadder(), {.top = 1, .minSpacing = 10_mV}, grid) == grid.rounded(paperLadder()));
        const DacGrid coarse(profileWith("generic", R"("bits": 2)"), 0, Polarity::Positive);
        MVT_REFUSES(nearestReachable(paperLadder(), {.top = 1}, coarse), "too few codes");
    }

    void theRangeIsCutToTheDacsOrRefused() {
        const HardwareProfile profile = profileWith("ltc2620", R"("gain": 4)");
        const Constraints wide{.bottom = -3_mV, .top = 0.8};
        const Constraints cut = withinReach(wide, DacGrid(profile, 0, Polarity::Positive));
        QCOMPARE(cut.bottom, 0.0);
        QCOMPARE(cut.top, 2.5 * 4095 / 4096 / 4);
        MVT_REFUSES(withinReach(wide, DacGrid(profile, 0, Polarity::Negative)), "need an offset");
        MVT_REFUSES(withinReach({.top = 0.8, .locked = {0.7}}, DacGrid(profile, 0, Polarity::Positive)), "locked");
    }

    void theLossIsTheChangeInTheBounds() {
        const Ladder wanted = paperLadder();
        const Ladder real = DacGrid(profileWith("generic", R"("bits": 6)"), 0, Polarity::Positive).rounded(wanted);
        const RoundingLoss loss = roundingLoss({paperPulse.pulse(), paperNoise}, wanted, real);
        const Evaluation before = evaluate({paperPulse.pulse(), paperNoise}, wanted);
        const Evaluation after = evaluate({paperPulse.pulse(), paperNoise}, real);
        MVT_NEAR(loss.efficiency, 1 - *dEfficiency(after, before), 1e-12);
        MVT_NEAR(loss.largestShift, 213_mV - 5 * 2.5 / 64, 1e-12);
        QVERIFY(loss.sigma[Target::Charge] != 0);
        QCOMPARE(roundingLoss({paperPulse.pulse(), paperNoise}, real, real).efficiency, 0.0);
    }
};

MVT_TEST_SUITE(GridDesignTest)

} // namespace mvt::test

#include "grid_design_test.moc"
