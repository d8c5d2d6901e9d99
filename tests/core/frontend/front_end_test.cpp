#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/frontend/front_end.hpp"

namespace mvt::test {

class FrontEndTest : public QObject {
    Q_OBJECT
private slots:
    void takesTheEarliestRiseAndTheLatestFall() {
        const Waveform waveform{.values = {0, 2, 0, 4, 8, 0, 4, 0}, .start = 10, .interval = 1};
        const CrossingTimes times = FrontEnd().switchingTimes(waveform, Ladder({1, 6, 8, 9}));
        QCOMPARE(times[0]->rise, 10.5);
        QCOMPARE(times[0]->fall, 16.75);
        QCOMPARE(times[1]->rise, 13.5);
        QCOMPARE(times[1]->fall, 14.25);
        QVERIFY(!times[2] && !times[3]);
    }

    void theFirstFallAndHysteresisLetGoEarlier() {
        const Waveform waveform{.values = {0, 8, 3, 8, 0, 8, 0}, .interval = 1};
        QCOMPARE(FrontEnd().switchingTimes(waveform, Ladder({4}))[0]->fall, 5.5);
        QCOMPARE(FrontEnd{FallRule::First}.switchingTimes(waveform, Ladder({4}))[0]->fall, 1.8);
        QCOMPARE((FrontEnd{FallRule::First, 2}).switchingTimes(waveform, Ladder({4}))[0]->fall, 3.75);
    }

    void theFirstFallIsFoundAfterAStretchOfAnyLength() {
        for (std::size_t high = 3; high < 200; ++high) {
            // A sample that only touches the level at which the comparator lets go does not end the pulse.
            Waveform waveform{.values = std::vector<double>(high + 100, 0), .interval = 1};
            std::fill_n(waveform.values.begin() + 10, high + 80, 8);
            waveform.values[10 + high / 2] = 2;
            waveform.values[10 + high] = 0;
            QCOMPARE((FrontEnd{FallRule::First, 2}).switchingTimes(waveform, Ladder({4}))[0].value().fall,
                     static_cast<double>(high) + 9.75);
        }
    }

    void theTdcRoundsOnItsOwnClock() {
        const CrossingTimes times = FrontEnd{.tdcStep = 0.5}.stamped({CrossingPair{1.2, 3.3}}, 10.1);
        QCOMPARE(times[0]->rise, 11.5);
        QCOMPARE(times[0]->fall, 13.5);
    }

    void usesEachSamplesOwnTime() {
        const CrossingTimes times =
            FrontEnd().switchingTimes(Waveform{.values = {0, 4, 0}, .times = {0, 1, 9}}, Ladder({1}));
        QCOMPARE(times[0]->rise, 0.25);
        QCOMPARE(times[0]->fall, 7.0);
    }

    void anEdgeOutsideTheRecordIsNoCrossing() {
        const CrossingTimes times =
            FrontEnd().switchingTimes(Waveform{.values = {0, 8, 1, 3}, .interval = 1}, Ladder({2, 4}));
        QVERIFY(!times[0] && times[1]);
        QCOMPARE(
            crossedCount(FrontEnd().switchingTimes(Waveform{.values = {0, 8, noValue, 0}, .interval = 1}, Ladder({2}))),
            0U);
    }

    void theEnvelopeGivesTheSameCrossingsAsTheRecord() {
        // Every other level is exactly an ADC code.
        std::vector<double> levels(maxThresholds);
        for (std::size_t i = 0; i < levels.size(); ++i) {
            levels[i] = 8_mV * (4.5 * static_cast<double>(i));
        }
        const Ladder ladder(levels);
        const auto recording = recordingOf(simulate({.pulses = 150, .samples = 2000, .pileUpChance = 0.3}));
        QVERIFY(recording->scan.usable().size() >= 100);
        for (const RecordedPulse& pulse : recording->scan.usable()) {
            const Waveform waveform = pulse.waveform();
            const CrossingTimes direct = FrontEnd().switchingTimes(waveform, ladder);
            const CrossingTimes kept = FrontEnd().switchingTimes(pulse, ladder);
            QVERIFY(crossedCount(direct) > 0 || waveform.values[waveform.size() - 5] > 0.05);
            for (std::size_t i = 0; i < ladder.size(); ++i) {
                QCOMPARE(kept[i].has_value(), direct[i].has_value());
                MVT_NEAR(kept[i].value_or(CrossingPair()).rise, direct[i].value_or(CrossingPair()).rise, 0.1_ps);
                MVT_NEAR(kept[i].value_or(CrossingPair()).fall, direct[i].value_or(CrossingPair()).fall, 0.1_ps);
            }
        }
    }

    void aRuleThatTheEnvelopeCannotAnswerReadsTheRecord() {
        const auto recording = recordingOf(simulate(simulation("lyso-sipm", 20)));
        const FrontEnd firstFall{FallRule::First};
        const Ladder ladder({60_mV});
        std::size_t earlier = 0;
        for (const RecordedPulse& pulse : recording->scan.usable()) {
            const double fall = firstFall.switchingTimes(pulse.waveform(), ladder)[0].value().fall;
            QVERIFY(firstFall.switchingTimes(pulse, ladder)[0].value().fall == fall);
            QVERIFY(firstFall.switchingTimes(pulse, ladder[0]).value().fall == fall);
            earlier += fall < FrontEnd().switchingTimes(pulse, ladder[0]).value().fall - 1_ns ? 1 : 0;
        }
        QVERIFY(earlier > 5);
    }

    void aScaledPulseCrossesWhereTheLargerPulseWould() {
        const Pulse small = paperPulse.pulse().with(parameter::onset, 100_ns);
        const auto recording = recordingOf(inMemory({sampled(small, 4000, 0.1_ns)}));
        LastRecord last;
        const Ladder ladder({0.2, 1.5});
        const CrossingTimes times = FrontEnd().switchingTimes({recording->scan.usable().at(0), 2}, ladder, last);
        const CrossingTimes expected =
            crossingTimes(small.with(parameter::amplitude, 2 * paperPulse.amplitude), ladder);
        for (std::size_t i = 0; i < ladder.size(); ++i) {
            MVT_NEAR(times[i]->rise, expected[i]->rise, 1.0_ps);
            MVT_NEAR(times[i]->fall, expected[i]->fall, 1.0_ps);
        }
    }
};

MVT_TEST_SUITE(FrontEndTest)

} // namespace mvt::test

#include "front_end_test.moc"
