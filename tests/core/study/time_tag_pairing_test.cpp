#include "tests/support/fixtures.hpp"
#include "tests/support/reading.hpp"

#include "mvt/io/digitisers/time_tags.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/study/pairing.hpp"
#include "mvt/study/partner_recording.hpp"

namespace mvt::test {

class TimeTagPairingTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

    static std::string csvOf(int channel, std::initializer_list<std::uint64_t> tags) {
        std::string text = "BOARD;CHANNEL;TIMETAG;ENERGY;FLAGS;PROBE_CODE;SAMPLES\n";
        for (const std::uint64_t tag : tags) {
            text += "0;" + std::to_string(channel) + ';' + std::to_string(tag) + ";17;0x4000;1;" +
                    replacedIn(tableOfRows({1, 200}), ",", ";");
        }
        return text;
    }

    static QString pairsIn(const Scratch& run) {
        const DataSet data({run.path()}, {.interval = 2_ns});
        QStringList listed;
        const auto pairs = pairsByTimeTag(data, data.withChannel("1"));
        for (const auto& [own, other, delay] : pairs.value()) {
            listed << QString("%1-%2 %3").arg(own).arg(other).arg(delay / 1_ns);
        }
        return listed.join(", ");
    }

    /// The record begins on a tick of 2 ns, some way before the pulse. The tag has a fine part that means nothing.
    static void addEvent(std::string& bytes, std::uint16_t channel, double arrival, Random& random) {
        const std::uint64_t tick = static_cast<std::uint64_t>(arrival / 2_ns) - 40 - random.below(8);
        const auto append = [&](auto value) { putNumber(bytes, bytes.size(), value); };
        append(std::uint16_t{0});
        append(channel);
        append(std::uint64_t{2000 * tick + random.below(2000)});
        append(std::uint32_t{0x4000});
        append(std::uint8_t{1});
        append(std::uint32_t{200});
        const double height = 4000 * (1 + 0.03 * random.normal());
        for (std::uint64_t i = 0; i < 200; ++i) {
            const double time = std::max(0.0, static_cast<double>(tick + i) * 2_ns - arrival);
            append(static_cast<std::uint16_t>(1000 + 3 * random.normal() +
                                              height * (std::exp(-time / 40_ns) - std::exp(-time / 10_ns))));
        }
    }

private slots:
    void eventsArePairedByTagAndNotByNumber() {
        const Scratch run;
        // A day into a run, a double no longer holds a tag to the picosecond.
        constexpr std::uint64_t day = 86'400'000'000'000'000;
        run.write("a.CSV",
                  csvOf(0, {day + 1'000'000, day + 5'000'000, day + 9'001'999, day + 13'000'000, day + 17'000'000}));
        run.write("b.CSV",
                  csvOf(1, {day + 3'000'000, day + 5'100'000, day + 9'102'000, day + 12'800'000, day + 17'098'500}));
        // The cables make 100 ns, so the pair 200 ns the other way is chance.
        QCOMPARE(pairsIn(run), "1-1 100, 2-2 102, 4-4 98");
    }

    void theClockStartsAnewWithEachRun() {
        const Scratch run;
        run.write("a1.CSV", csvOf(0, {1'000'000, 9'000'000}));
        run.write("a2.CSV", csvOf(0, {2'000'000, 4'000'000}));
        run.write("b1.CSV", csvOf(1, {2'000'000, 9'000'000}));
        MVT_REFUSES(pairsIn(run), "are of 2 runs");
        run.write("b2.CSV", csvOf(1, {1'000'000, 4'000'000}));
        QCOMPARE(pairsIn(run), "1-1 0, 3-3 0");
    }

    void channelsThatShareNoEventAreRefused() {
        const Scratch run;
        run.write("a.CSV", csvOf(0, {1'000'000, 9'000'000}));
        run.write("b.CSV", csvOf(1, {3'000'000, 7'000'000}));
        MVT_REFUSES(pairsIn(run), "No time tag");
        run.write("b.CSV", replacedIn(csvOf(1, {1'000'000}), "1000000", "1.00E+06"));
        MVT_REFUSES(pairsIn(run), "cannot all be read");
        const DataSet untagged = scratch_.open(waveDump2File({}, 2));
        QVERIFY(!pairsByTimeTag(untagged, untagged.withChannel("1")));
    }

    void selfTriggeredChannelsGiveTheirTrueResolution() {
        Random random(4);
        std::string bytes = withNumber(std::string(), 0, std::uint16_t{0xcae8});
        constexpr double jitter = 200.0_ps;
        double shared = 0;
        for (int event = 1; event <= 1500; ++event) {
            const double arrival = (event + random.uniform() / 2) * 1e-5;
            const bool first = random.chance(0.7);
            const bool second = random.chance(0.7);
            if (first) {
                addEvent(bytes, 0, arrival, random);
            }
            if (second) {
                addEvent(bytes, 1, arrival + 30_ns + jitter * random.normal(), random);
            }
            shared += first && second ? 1 : 0;
        }
        const auto own = recordingOf(scratch_.open(bytes, {.interval = 2_ns}));
        Progress progress;
        const auto partner = loadPartner(*own, "1", std::nullopt, progress);
        QCOMPARE(partner->scan.pulses.size(), own->scan.pulses.size());
        MVT_CLOSE(partner->scan.count(PulseStatus::Ok), shared, 0.06);
        const StudySettings settings{.window = {NamedWindow::All}, .thresholds = 4};
        const Pairing pairing(setUpStudy(own, settings), partner, settings, progress);
        MVT_CLOSE(pairing.summary().heldOutEvents, shared / 2, 0.12);
        MVT_CLOSE(pairing.summary().fractionResolution, fwhmPerSigma * jitter, 0.15);
    }
};

MVT_TEST_SUITE(TimeTagPairingTest)

} // namespace mvt::test

#include "time_tag_pairing_test.moc"
