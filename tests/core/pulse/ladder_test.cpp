#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class LadderTest : public QObject {
    Q_OBJECT
private slots:
    void uniformGivesThePapersLevels() {
        const std::vector published{93.9, 184.1, 274.4, 364.7, 454.9, 545.2, 635.5, 725.7};
        const Ladder ladder = Ladder::uniform(3.6_mV, paperTop, 8);
        for (std::size_t i = 0; i < published.size(); ++i) {
            MVT_NEAR(ladder[i] / 1_mV, published[i], 0.05);
        }
    }

    void parsesMixedUnits() { QCOMPARE(Ladder::parse("-5mV, 0.1,0.2V").levels(), (std::vector{-0.005, 0.1, 0.2})); }

    void cannotBeBuiltInvalid() {
        MVT_REFUSES(Ladder::parse("105mV,54mV"), "Threshold 2 (54.00 mV) is not above threshold 1");
        MVT_REFUSES(Ladder::parse("54mV,54mV"), "rising order");
        MVT_REFUSES(Ladder::parse("54mV,,105mV"), "not a number");
        MVT_REFUSES(Ladder::parse("54mV,105,213"), "no unit");
        MVT_REFUSES(Ladder({0.1, noValue}), "finite");
        MVT_REFUSES(Ladder(std::vector<double>()), "0 thresholds");
        MVT_REFUSES(Ladder::uniform(0, 1, 33), "33 thresholds");
        MVT_REFUSES(paperLadder().requireAbove(54_mV), "not above the baseline");
    }
};

MVT_TEST_SUITE(LadderTest)

} // namespace mvt::test

#include "ladder_test.moc"
