#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/frontend/emulated_board.hpp"
#include "mvt/frontend/low_pass.hpp"
#include "mvt/hardware/profile_files.hpp"

#include <numbers>

namespace mvt::test {

class EmulatedBoardTest : public QObject {
    Q_OBJECT

    /// The pulse rises from 0 to 1 V in 10 ns, and falls again in 100 ns.
    static PulseCrossings triangle() {
        return {[](double level) {
            return level > 0 && level < 1 ? std::optional(CrossingPair{10_ns * level, 110_ns - 100_ns * level})
                                          : std::nullopt;
        }};
    }

    static CrossingPair halfHeightWith(const FrontEndModel& model, double scale = 1) {
        return BoardSeries::of(model, {}).nominal(1).edges(triangle(), Ladder({0.5}), 0, scale).front();
    }

private slots:
    void eachFixedPropertyMovesTheEdgesAsStated() {
        MVT_NEAR(halfHeightWith({}).fall, 60_ns, 1e-18);
        const CrossingPair apart = halfHeightWith({.hysteresis = 0.2});
        MVT_NEAR(apart.rise, 6_ns, 1e-18);
        MVT_NEAR(apart.fall, 70_ns, 1e-18);
        MVT_NEAR(halfHeightWith({.fallDelay = 35_ns}).fall, 95_ns, 1e-18);
        QVERIFY(hasAnyEdge(halfHeightWith({.shortestPulse = 54_ns})) &&
                !hasAnyEdge(halfHeightWith({.shortestPulse = 56_ns})));
        const CrossingPair dead = halfHeightWith({.deadTime = 60_ns});
        QVERIFY(std::isfinite(dead.rise) && std::isnan(dead.fall));
        QVERIFY(std::isfinite(halfHeightWith({.fallDelay = 10_ns, .deadTime = 60_ns}).fall));
    }

    void steeperEdgesSwitchSooner() {
        // The rise gains 10 mV in 0.1 ns, and the fall loses it in 1 ns.
        const CrossingPair late = halfHeightWith({.dispersion = 1_ns});
        MVT_CLOSE(late.rise - 5_ns, 1_ns * std::sqrt(0.1 / 1.1), 1e-6);
        MVT_CLOSE(late.fall - 60_ns, 1_ns * std::sqrt(0.5), 1e-6);
        QVERIFY(halfHeightWith({.dispersion = 1_ns}, 4).rise - halfHeightWith({}, 4).rise < 0.6 * (late.rise - 5_ns));
    }

    void drawnBoardsHaveTheStatedSpreads() {
        const BoardSeries series = BoardSeries::of(
            {.offset = 3_mV, .skew = 1_ns, .fallSkew = 2_ns, .gain = 0.05, .baseline = 4_mV, .jitter = 0.1_ns}, {});
        std::map<std::string, std::vector<double>> drawn;
        for (std::size_t number = 0; number < 2000; ++number) {
            const EmulatedBoard board = series.drawn(1, 7, number);
            const ComparatorErrors& errors = board.comparators.front();
            const double level = (0.5 + errors.offset - board.baselineShift) / board.gain;
            drawn["offset"].push_back(errors.offset / 3_mV);
            drawn["skew"].push_back(errors.riseDelay / 1_ns);
            drawn["fall"].push_back((errors.fallDelay - errors.riseDelay) / 2_ns);
            drawn["gain"].push_back(std::log(board.gain) / 0.05);
            drawn["baseline"].push_back(board.baselineShift / 4_mV);
            drawn["jitter"].push_back(
                (board.edges(triangle(), Ladder({0.5}), number)[0].rise - 10_ns * level - errors.riseDelay) / 0.1_ns);
        }
        for (const auto& [name, values] : drawn) {
            QVERIFY2(std::abs(mean(values)) < 0.08 && std::abs(standardDeviation(values) - 1) < 0.06, name.c_str());
        }
        QCOMPARE(series.drawn(2, 7, 3).comparators[1].offset, series.drawn(2, 7, 3).comparators[1].offset);
        QVERIFY(series.drawn(2, 7, 3).gain != series.drawn(2, 8, 3).gain);
    }

    void theFilterHalvesThePowerAtItsBandwidth() {
        Waveform tone{.values = std::vector<double>(4000), .interval = 0.1_ns};
        for (std::size_t i = 0; i < tone.size(); ++i) {
            tone.values[i] = std::sin(2 * std::numbers::pi * 1e8 * tone.time(i));
        }
        const std::vector<double> filtered = LowPass(1e8).applied(tone).values;
        MVT_CLOSE(*std::max_element(filtered.begin() + 2000, filtered.end()), std::sqrt(0.5), 0.002);
    }

    void aFilteredEnvelopeGivesWhatItsRecordDoes() {
        const auto recording = recordingOf(simulate(simulation("lyso-sipm", 40)));
        const BoardSeries series = BoardSeries::of({.bandwidth = 2e7}, {});
        const RecordedPulse pulse = recording->scan.usable().front();
        const double level = pulse.shape().peak / 2;
        const CrossingPair quick = series.frontEnd.crossingsOf(pulse).recorded(level).value();
        MVT_NEAR(quick.fall, series.frontEnd.crossingsOf(pulse.waveform(), 0).recorded(level)->fall, 1.0_ps);
        QVERIFY(quick.rise > FrontEnd().switchingTimes(pulse, level)->rise + 3_ns);
    }

    void aFrontEndIsTypedNamedOrKeptInAFile() {
        const FrontEndSpec spec = FrontEndSpec::parse("trb3, offset=2%, front_bandwidth=500MHz", Unit::Count);
        QVERIFY(FrontEndSpec::parse(spec.text()) == spec);
        const FrontEndModel model = spec.modelFor(1000, Unit::Count);
        QCOMPARE(model.offset, 20.0);
        QCOMPARE(model.fallDelay, 35_ns);
        QCOMPARE(model.bandwidth, 5e8);
        QVERIFY(FrontEndSpec::parse("ideal").modelFor(1, Unit::Volt).isIdeal());
        for (const FrontEndPreset& preset : frontEndPresets().subspan(1)) {
            QVERIFY(!FrontEndSpec::parse(preset.name).modelFor(1, Unit::Volt).isIdeal());
            MVT_CONTAINS(preset.source.text().c_str(), "Typical, not measured");
        }
        const Scratch scratch;
        const FrontEndSpec typed = FrontEndSpec::parse("offset=3mV,skew=1ns");
        QVERIFY(findFrontEnd(scratch.write("own.json", "{\"offset\": 0.003, \"skew\": \"1ns\"}").string(),
                             Unit::Volt) == typed);
        HardwareProfile profile = findProfile("ad5668");
        profile.frontEnd = typed;
        saveProfile(profile, scratch.path("board.json"));
        QVERIFY(findFrontEnd(scratch.path("board.json").string(), Unit::Volt) == typed);
        QVERIFY(StudySettings{.hardware = findProfile(scratch.path("board.json").string())}.statedFrontEnd() == typed);
    }

    void aValueThatCannotBeMeantIsRefused() {
        MVT_REFUSES(FrontEndSpec::parse("skew=1"), "not possible for a comparator");
        MVT_REFUSES(FrontEndSpec::parse("front_bandwidth=500"), "not possible for a comparator");
        MVT_REFUSES(FrontEndSpec::parse("gain=5"), "from 0% to 100%");
        MVT_REFUSES(FrontEndSpec::parse("offset=-1mV"), "negative");
        MVT_REFUSES(FrontEndSpec::parse("ofset=1mV"), "offset, skew");
        MVT_REFUSES(FrontEndSpec::parse("trb3", Unit::Count), "the data is in counts");
        MVT_REFUSES(FrontEndSpec::parse("offset=3mV").modelFor(1000, Unit::Count), "the data is in counts");
        MVT_REFUSES(FrontEndSpec::parse("offset=3").modelFor(0.1, Unit::Volt), "larger than the typical pulse");
    }
};

MVT_TEST_SUITE(EmulatedBoardTest)

} // namespace mvt::test

#include "emulated_board_test.moc"
