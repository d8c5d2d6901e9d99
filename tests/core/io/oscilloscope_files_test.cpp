#include "tests/support/reading.hpp"

namespace mvt::test {

class OscilloscopeFilesTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

private slots:
    void isfReadsInEveryEncoding() {
        for (const IsfSpec& spec : {IsfSpec{}, IsfSpec{.shortKeys = true}, IsfSpec{.order = std::endian::little},
                                    IsfSpec{.sampleBytes = 1}, IsfSpec{.asText = true}}) {
            const DataSet data = scratch_.open(isfFile(spec));
            MVT_HOLDS_CODES(data, {1, 64}, 2_mV, 480_mV);
            QCOMPARE(data.channel().name, "Ch2");
            MVT_CLOSE(data.read(0).waveform.time(1), -102_ns, 1e-12);
        }
    }

    void isfEnvelopesAreNoTraces() {
        MVT_HOLDS_CODES(scratch_.open(isfFile({}) + isfFile({.samples = 20, .points = "ENV"})), {1, 64}, 2_mV, 480_mV);
        QCOMPARE(scratch_.open(isfFile({}) + replacedIn(isfFile({}), "Ch2", "Ch3")).channelNames().back(), "Ch3");
        MVT_REFUSES(scratch_.open(isfFile({.points = "ENV"})), "envelope");
        MVT_REFUSES(scratch_.open(replacedIn(isfFile({}), "\"s\"", "\"Hz\"")), "not along time");
        MVT_REFUSES(scratch_.open(replacedIn(isfFile({}), "#3128", "#3999")), "no complete record");
        MVT_REFUSES(scratch_.open(replacedIn(isfFile({}), "YMULT", "YFACT")), "ymult");
    }

    void isfCurvesOfOneChannelShareAScale() {
        QCOMPARE(scratch_.open(isfFile({}) + isfFile({})).size(), 2U);
        const DataSet data = scratch_.open(isfFile({}) + isfFile({.sampleBytes = 1}));
        MVT_HOLDS_CODES(data, {1, 64}, 2_mV, 480_mV);
        MVT_CONTAINS(warningsOf(data), "Two traces of Ch2 have different scales");
    }

    void trcSegmentsHaveTheirOwnStart() {
        for (const TrcSpec& spec : {TrcSpec{}, TrcSpec{.order = std::endian::big}, TrcSpec{.words = false}}) {
            const DataSet data = scratch_.open(trcFile(spec));
            MVT_HOLDS_CODES(data, {}, 1.0 / 64, -0.5);
            QCOMPARE(data.channel().name, "C2");
            QVERIFY(data.interval() == 0x1p-30);
            MVT_CLOSE(data.read(2).waveform.start, -3_ns, 1e-12);
        }
        MVT_HOLDS_CODES(scratch_.open(trcFile({}).substr(11)), {}, 1.0 / 64, -0.5);
    }

    void trcTracesMayFollowOneAnother() {
        const std::string first = withNumber(trcFile({}), 11 + 344, std::int16_t{0});
        const std::string second = withNumber(trcFile({.extent = {1, 32}}), 11 + 344, std::int16_t{1});
        const DataSet data = scratch_.open("C1:WF ALL," + first + ";C2:WF ALL," + second);
        MVT_HOLDS_CODES(data, {}, 1.0 / 64, -0.5);
        MVT_HOLDS_CODES(data.withChannel("C2"), {1, 32}, 1.0 / 64, -0.5);
        MVT_REFUSES(scratch_.open(first + withNumber(first, 11 + 156, 2.0F)), "different scales");
        MVT_REFUSES(scratch_.open(trcFile({}) + trcFile({.words = false})), "different scales");
    }

    void trcPaddingIsLeftOut() {
        const Waveform part =
            scratch_.open(withNumber(withNumber(trcFile({.extent = {1, 64}}), 11 + 124, 4), 11 + 128, 59))
                .read(0)
                .waveform;
        QCOMPARE(part.size(), 56U);
        QCOMPARE(part.values[10], codeAt(0, 14) / 64.0 - 0.5);
        MVT_CLOSE(part.start, -1_ns + 4 * 0x1p-30, 1e-12);
    }

    void trcSequencesMayBeStoppedEarly() {
        const std::string full = withNumber(trcFile({.extent = {10, 60}}), 11 + 174, std::int16_t{10});
        for (const int acquired : {1, 5, 7}) {
            const std::string stopped = withNumber(full, 11 + 144, acquired);
            for (const std::string& bytes : {stopped, withNumber(stopped, 11 + 128, 60 * acquired - 1)}) {
                const DataSet data = scratch_.open(bytes);
                MVT_HOLDS_CODES(data, {static_cast<std::size_t>(acquired), 60}, 1.0 / 64, -0.5);
                MVT_CONTAINS(warningsOf(data), "of its 10 segments");
            }
        }
        // This one holds only what was acquired.
        MVT_HOLDS_CODES(scratch_.open(withNumber(trcFile({.extent = {5, 60}}), 11 + 174, std::int16_t{10})), {5, 60},
                        1.0 / 64, -0.5);
        MVT_REFUSES(scratch_.open(withNumber(full, 11 + 144, 0)), "before its first segment");
    }

    void trcLengthsAreCheckedAgainstTheFile() {
        const std::string intact = trcFile({});
        const DataSet cut = scratch_.open(intact.substr(0, intact.size() - 1));
        MVT_HOLDS_CODES(cut, {2, 64}, 1.0 / 64, -0.5);
        MVT_CONTAINS(warningsOf(cut), "cut short");
        MVT_REFUSES(scratch_.open(intact.substr(0, 357)), "promises");
        MVT_REFUSES(scratch_.open(withNumber(intact, 11 + 144, 2'000'000'000)), "disagree");
        MVT_REFUSES(scratch_.open(withNumber(intact, 11 + 40, -5)), "negative");
        MVT_REFUSES(scratch_.open(withNumber(intact, 11 + 316, std::int16_t{2})), "histogram");
        MVT_REFUSES(scratch_.open(replacedIn(intact, "LECROY_2_3", "LECROY_1_0")), "template");
    }

    void keysightSegmentsAreGroupedAndOrdered() {
        for (const char* tag : {"AG10", "AG03", "RG01", "RG03"}) {
            const DataSet data = scratch_.open(keysightBinFile({.tag = tag, .withLogic = true}));
            QCOMPARE(data.channelNames(), (std::vector<std::string>{"1", "2"}));
            MVT_HOLDS_CODES(data, {});
            MVT_HOLDS_CODES(data.withChannel("2"), {}, -1);
            MVT_CLOSE(data.read(0).waveform.start, -5_ns, 1e-12);
            MVT_CONTAINS(warningsOf(data), "\"EXT\" is not a voltage");
        }
    }

    void keysightDamageIsNoticed() {
        const std::string intact = keysightBinFile({});
        const DataSet cut = scratch_.open(intact.substr(0, intact.size() - 9), {.channel = "2"});
        QCOMPARE(cut.size(), 2U);
        MVT_CONTAINS(warningsOf(cut), "cut short");
        MVT_REFUSES(scratch_.open(withNumber(intact, 12 + 12, 4'000'000'000U)), "disagrees");
        MVT_REFUSES(scratch_.open(withNumber(intact, 12 + 32, 2e-9)), "differ in their sample interval");
        MVT_REFUSES(scratch_.open(keysightBinFile({.extent = {0, 64}, .withLogic = true})), "only logic");
        MVT_REFUSES(scratch_.open(keysightBinFile({.tag = "RG01"}) + "more"), "do not add up");
    }

    void drs4ChannelsMeetAtCellZero() {
        // The second channel's last cell is 0.5 ns wide, and the first one's 0.375 ns.
        const DataSet data = scratch_.open(withNumber(drs4File({.channels = 2}), 12 + 2 * 4100 - 4, 0.5F));
        for (const std::size_t event : {0, 1, 2}) {
            const Record first = data.read(event);
            const Record second = data.withChannel("2").read(event);
            const std::size_t cellZero = (1024 - event) % 1024;
            QVERIFY(first.clockShift == 0);
            MVT_NEAR(second.clockShift, event == 0 ? 0 : -0.125_ns, 1e-18);
            MVT_NEAR(second.waveform.times[cellZero] + second.clockShift, first.waveform.times[cellZero], 1e-18);
        }
    }
};

MVT_TEST_SUITE(OscilloscopeFilesTest)

} // namespace mvt::test

#include "oscilloscope_files_test.moc"
