#include "tests/support/reading.hpp"

namespace mvt::test {

class CaenFilesTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

private slots:
    void waveDumpSampleTypesAreToldByContent() {
        for (const WaveDumpSpec& spec :
             {WaveDumpSpec{}, WaveDumpSpec{.sampleBytes = 1}, WaveDumpSpec{.sampleBytes = 4},
              WaveDumpSpec{.sampleBytes = 4, .longHeader = true}, WaveDumpSpec{.extent = {1, 64}}}) {
            const DataSet data = scratch_.open(waveDumpFile(spec));
            MVT_HOLDS_CODES(data, spec.extent);
            QCOMPARE(data.channel().unit, Unit::Count);
            MVT_REFUSES(data.interval(), "--dt");
        }
    }

    void waveDumpFloatsMayLieAroundZero() {
        std::string bytes = withNumber(std::string(24 + 4 * 64, '\0'), 0, std::uint32_t{24 + 4 * 64});
        const std::string flat = bytes;
        for (std::size_t i = 0; i < 64; ++i) {
            putNumber(bytes, 24 + 4 * i, i % 2 == 0 ? 1.5F : -0.5F);
        }
        QCOMPARE(scratch_.open(bytes + bytes).read(1).waveform.values[1], -0.5);
        QCOMPARE(scratch_.open(flat + bytes).read(1).waveform.values[1], -0.5);
        MVT_REFUSES(DataSet({scratch_.write("wave_0.txt", "197.25\n203.25\n202.25\n")}), "--record-length");
    }

    void waveDumpRecordsMayDifferInLength() {
        const DataSet data = scratch_.open(waveDumpFile({.channel = 3, .growth = 10}));
        QCOMPARE(data.channel().name, "3");
        QCOMPARE(data.read(2).waveform.size(), 84U);
        QCOMPARE(data.channel().longestRecord, 84U);
    }

    void waveDump2StatesItsInterval() {
        const DataSet data = scratch_.open(waveDump2File({}, 3));
        MVT_HOLDS_CODES(data.withChannel("2"), {}, 1, 2000);
        MVT_CLOSE(data.interval(), 8_ns, 1e-15);
        MVT_HOLDS_CODES(scratch_.open(waveDump2File({}, 0)), {});
        MVT_REFUSES(scratch_.open(withNumber(waveDump2File({}, 3), 16, std::uint64_t{4})),
                    "differ in their sample interval");
    }

    void waveDumpTextHasHeadersOrAStatedLength() {
        const DataSet data = scratch_.open(waveDumpText({}, "TR_0_0"));
        MVT_HOLDS_CODES(data, {});
        QCOMPARE(data.channel().name, "TR_0_0");
        const auto bare = scratch_.write("wave0.txt", replacedIn(tableOfRows({}), ",", "\n"));
        MVT_REFUSES(DataSet({bare}), "--record-length");
        MVT_HOLDS_CODES(DataSet({bare}, {.layout = {.recordLength = 64}}), {});
    }

    void compassReadsWithAnyFields() {
        for (unsigned fields = 8; fields < 16; ++fields) {
            for (const bool tagged : {true, fields % 2 == 0}) {
                const DataSet data = scratch_.open(compassFile({.fields = fields, .tagged = tagged}));
                QCOMPARE(data.channel().name, "board 0 channel 0");
                MVT_HOLDS_CODES(data, {});
                MVT_HOLDS_CODES(data.withChannel("1"), {}, 1, 1000);
            }
        }
    }

    void compassCsvReadsWithOrWithoutHeadings() {
        for (const bool headed : {true, false}) {
            for (const bool withProbe : {true, false}) {
                MVT_HOLDS_CODES(scratch_.open(compassCsv({}, headed, withProbe)), {});
            }
        }
    }

    void compassListsAreRefusedAndSaturationIsKept() {
        MVT_REFUSES(scratch_.open(compassFile({.fields = 5})), "without waveforms");
        MVT_REFUSES(scratch_.open(compassFile({.extent = {3, 0}, .tagged = false})), "without waveforms");
        MVT_REFUSES(scratch_.open("BOARD;CHANNEL;TIMETAG;ENERGY;FLAGS\n0;5;2348;2;0x4000\n"), "without waveforms");
        MVT_REFUSES(scratch_.open("0;5;2348;2;0x4000\n0;5;4219;0;0x4000\n"), "without waveforms");
        const Record saturated = scratch_.open(compassFile({.flags = 0x4400})).read(0);
        QCOMPARE(saturated.highestValue, std::ranges::max(saturated.waveform.values));
    }

    void compassTakesItsIntervalFromTheRun() {
        const Scratch run;
        std::filesystem::create_directory(run.path("RAW"));
        const auto data = run.write("RAW/DataR_run.BIN", compassFile({}));
        const std::string board = "<board><sampleTime>2000</sampleTime></board>";
        run.write("settings.xml", "<configuration>" + board + "</configuration>");
        MVT_CLOSE(DataSet({data}).interval(), 2_ns, 1e-15);
        run.write("settings.xml", "<configuration>" + board + replacedIn(board, "2", "4") + "</configuration>");
        QVERIFY(!DataSet({data}).channel().interval);
    }

    void compassDownsamplingLengthensTheInterval() {
        const Scratch run;
        const auto data = run.write("DataR_run.BIN", compassFile({}));
        const auto withSettings = [&](const std::string& ofBoard, const std::string& ofChannelOne) {
            const std::string key = "<entry><key>SRV_PARAM_WAVEFORM_DOWNSAMPLING</key><value>";
            run.write("settings.xml", "<configuration><board><sampleTime>2000</sampleTime><parameters>" + key +
                                          "<value>" + ofBoard + "</value><descriptor>8</descriptor></value></entry>" +
                                          "</parameters><channel><index>1</index><values>" + key + ofChannelOne +
                                          "</value></entry></values></channel></board></configuration>");
            return DataSet({data});
        };
        MVT_CLOSE(withSettings("WAVE_DOWNSAMPLING_X1", "").interval(), 2_ns, 1e-15);
        MVT_CLOSE(withSettings("WAVE_DOWNSAMPLING_X2", "").withChannel("1").interval(), 4_ns, 1e-15);
        const DataSet mixed = withSettings("WAVE_DOWNSAMPLING_X2", "WAVE_DOWNSAMPLING_X8");
        MVT_CLOSE(mixed.interval(), 4_ns, 1e-15);
        MVT_CLOSE(mixed.withChannel("1").interval(), 16_ns, 1e-15);
        const DataSet unknown = withSettings("WAVE_DOWNSAMPLING_AUTO", "");
        QVERIFY(!unknown.channel().interval);
        MVT_CONTAINS(warningsOf(unknown), "does not settle the sample interval");
    }

    void aSplitCompassRunKeepsItsFilesWithoutTheHeaderWord() {
        for (unsigned fields = 8; fields < 16; ++fields) {
            const Scratch run;
            const std::string whole = compassFile({.extent = {12, 64}, .fields = fields});
            const std::size_t event = (whole.size() - 2) / 24;
            run.write("DataR_run.BIN", whole.substr(0, 2 + 2 * event));
            for (std::size_t part = 1; part < 12; ++part) {
                run.write("DataR_run_" + std::to_string(part) + ".BIN", whole.substr(2 + 2 * part * event, 2 * event));
            }
            const DataSet data({run.path()});
            MVT_HOLDS_CODES(data, {12, 64});
            QCOMPARE(warningsOf(data), "");
        }
    }

    void anX742sTriggerIsNotChannelEight() {
        const Scratch text;
        const std::string eight = waveDumpText({}, "8");
        text.write("wave_8.txt", eight);
        text.write("TR_0_0.txt", std::string(eight).replace(eight.find("Channel: 8"), 10, "Channel: TR_0_0"));
        const Scratch binary;
        binary.write("wave_0.dat", waveDumpFile({.extent = {2, 64}, .sampleBytes = 4}));
        binary.write("wave_8.dat", waveDumpFile({.sampleBytes = 4}));
        binary.write("TR_0_0.dat", waveDumpFile({.channel = 8, .sampleBytes = 4}));
        for (const Scratch* run : {&text, &binary}) {
            const DataSet data({run->path()}, {.channel = "8"});
            MVT_HOLDS_CODES(data, {});
            QCOMPARE(data.channelFiles().at(0).stem().string(), "wave_8");
            MVT_HOLDS_CODES(data.withChannel("TR_0_0"), {});
        }
    }

    void bareSamplesPassForNoOtherFormat_data() {
        QTest::addColumn<int>("baseline");
        QTest::addColumn<int>("records");
        for (const int baseline : {0, 1, 2, 44, 50, 128, 250, 0xcaec}) {
            // Read as a length, two samples of 50 make an event of 6.5 MB.
            QTest::addRow("%d", baseline) << baseline << (baseline == 50 ? 20000 : 400);
        }
    }

    void bareSamplesPassForNoOtherFormat() {
        QFETCH(const int, baseline);
        QFETCH(const int, records);
        std::string record;
        for (std::size_t i = 0; i < 1000; ++i) {
            putNumber(record, 2 * i, static_cast<std::uint16_t>(baseline + codeAt(0, i) - 20));
        }
        record = record.substr(1000) + record.substr(0, 1000);
        std::string bytes;
        for (int i = 0; i < records; ++i) {
            bytes += record;
        }
        const Scratch run;
        const auto path = run.write("wave0.dat", bytes);
        run.write("notes.txt", "Recorded without headers.\n");
        MVT_REFUSES(DataSet({path}), "bare samples");
        const DataSet data({run.path()}, {.layout = {.rawType = SampleType::UInt16, .recordLength = 1000}});
        QCOMPARE(data.size(), static_cast<std::size_t>(records));
        QCOMPARE(data.read(1).waveform.values[520], baseline + codeAt(0, 20) - 20.0);
    }

    void aCutLastRecordLeavesTheWholeOnes() {
        for (const std::string& whole : {waveDumpFile({}), waveDump2File({}, 2), waveDumpText({}), compassFile({}),
                                         compassFile({.tagged = false}), compassCsv({})}) {
            for (const std::size_t lost : {2, 41, 140}) {
                const DataSet data = scratch_.open(whole.substr(0, whole.size() - lost));
                MVT_HOLDS_CODES(data, {2, 64});
                MVT_CONTAINS(warningsOf(data), "cut short");
            }
        }
    }

    void bytesLostWithinARecordEndTheFileThere() {
        std::string binary = waveDumpFile({.extent = {8, 64}});
        std::string text = waveDumpText({8, 64});
        binary.erase(5 * 152 + 60, 6);
        text.erase(text.find("Event Number: 6") - 50, 3);
        for (const std::string& bytes : {binary, text}) {
            const DataSet data = scratch_.open(bytes);
            MVT_HOLDS_CODES(data, {5, 64});
            MVT_CONTAINS(warningsOf(data), "damaged near");
        }
    }
};

MVT_TEST_SUITE(CaenFilesTest)

} // namespace mvt::test

#include "caen_files_test.moc"
