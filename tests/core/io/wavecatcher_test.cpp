#include "tests/support/reading.hpp"

namespace mvt::test {

class WaveCatcherTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

private slots:
    void binaryReadsInEveryLayout() {
        for (unsigned choice = 0; choice < 8; ++choice) {
            for (const Extent extent : {Extent{1, 64}, Extent{6, 1024}}) {
                const DataSet data = scratch_.open(
                    waveCatcherFile({extent, (choice & 1U) != 0, (choice & 2U) != 0, (choice & 4U) != 0}));
                QCOMPARE(data.channelNames(), (std::vector<std::string>{"9", "14"}));
                MVT_HOLDS_CODES(data, extent);
                MVT_HOLDS_CODES(data.withChannel("14"), extent, 1, 1000);
                MVT_CLOSE(data.interval(), 312.5_ps, 1e-15);
                QCOMPARE(data.channel().unit, Unit::Count);
            }
        }
    }

    void textReadsOldAndNew() {
        for (const bool old : {true, false}) {
            const std::string text = waveCatcherText({}, old);
            for (const std::string& form : {text, replacedIn(text, "\n", "\r\n"), replacedIn(text, ".", ","),
                                            replacedIn(text, "1 0.", "1\n0."), text.substr(0, text.size() - 2)}) {
                const DataSet data = scratch_.open(form);
                MVT_HOLDS_CODES(data, {}, 1e-3);
                MVT_HOLDS_CODES(data.withChannel("14"), {}, 1e-3, 1);
                MVT_CLOSE(data.interval(), 312.5_ps, 1e-15);
                QCOMPARE(warningsOf(data), "");
            }
        }
    }

    void aCutFileKeepsTheEventsThatAllChannelsHave() {
        const std::string text = waveCatcherText({}, false);
        const std::string binary = waveCatcherFile({});
        for (const std::string& cut : {text.substr(0, text.size() - 3), text.substr(0, text.size() - 100),
                                       text.substr(0, text.rfind("=== CH: 14")), text.substr(0, text.rfind("EVENT 3")),
                                       binary.substr(0, binary.size() - 1), binary.substr(0, binary.size() - 140)}) {
            const DataSet data = scratch_.open(cut);
            QCOMPARE(data.size(), 2U);
            QCOMPARE(data.withChannel("14").size(), 2U);
            MVT_CONTAINS(warningsOf(data), "cut short");
        }
    }

    void lostSamplesEndTheFileThere() {
        std::string text = waveCatcherText({8, 64}, true);
        text.erase(text.find("=== EVENT 7") - 50, 12);
        std::string binary = waveCatcherFile({.extent = {8, 64}});
        binary.erase(binary.size() - 2 * (52 + 2 * 140) - 50, 6);
        for (const std::string& bytes : {text, binary}) {
            const DataSet data = scratch_.open(bytes);
            QCOMPARE(data.size(), 5U);
            MVT_CONTAINS(warningsOf(data), "damaged near");
        }
    }

    void whatCannotBeReadIsRefusedWithItsCause() {
        const std::string text = waveCatcherText({}, false);
        MVT_REFUSES(scratch_.open(waveCatcherText({3, 0}, false)), "without waveforms");
        MVT_REFUSES(scratch_.open(waveCatcherFile({.extent = {3, 0}})), "without waveforms");
        MVT_REFUSES(scratch_.open(replacedIn(text, "[64]", "[60]")), "stated length");
        MVT_REFUSES(scratch_.open(replacedIn(text, "312.5 ps", "0 ps")), "line 4: The sampling period");
        MVT_REFUSES(scratch_.open(replacedIn(waveCatcherFile({}), "[64]", "[9999999999]")), "more than can be read");
    }
};

MVT_TEST_SUITE(WaveCatcherTest)

} // namespace mvt::test

#include "wavecatcher_test.moc"
