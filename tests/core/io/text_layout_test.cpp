#include "tests/support/reading.hpp"

#include "mvt/io/line_roles.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/settings/reading_table.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

/// What is not a sample in a text table.
class TextLayoutTest : public QObject {
    Q_OBJECT

    static constexpr Extent pulses{40, 100};
    ReadingScratch scratch_;

    using Cell = std::function<std::string(std::size_t index)>;

    static std::string joined(std::size_t count, const Cell& cell, char separator) {
        std::string text;
        for (std::size_t index = 0; index < count; ++index) {
            text += cell(index) + (index + 1 < count ? separator : '\n');
        }
        return text;
    }
    static std::string lines(std::size_t count, const Cell& line) { return joined(count, line, '\n'); }
    static std::string code(std::size_t record, std::size_t sample, int offset = 0) {
        return std::to_string(codeAt(record, sample) + offset);
    }
    static std::string volts(std::size_t record, std::size_t sample) { return code(record, sample) + "e-2"; }
    static std::string seconds(std::size_t sample, std::size_t step = 2) {
        return std::to_string(step * sample) + "e-9";
    }
    static std::string stamp(std::size_t record) { return std::to_string(700'000'000'000 + 1000 * record * record); }
    /// The result has no line ending.
    static std::string pulse(std::size_t record, char separator = ',', int offset = 0) {
        const std::string text = joined(
            pulses.samples, [&](std::size_t i) { return code(record, i, offset); }, separator);
        return text.substr(0, text.size() - 1);
    }

private slots:
    void labelsBesideAndAboveThePulsesAreLeftOut() {
        const auto labelled = [](const Cell& label) {
            return lines(pulses.records, [&](std::size_t k) { return label(k) + ',' + pulse(k); });
        };
        MVT_HOLDS_CODES(scratch_.open(labelled(stamp)), pulses);
        // These stamps wrap around, these come from a pulser, and these are a digitiser's header.
        MVT_HOLDS_CODES(
            scratch_.open(labelled([](std::size_t k) { return std::to_string(k * 1'234'567'891 % 2'147'483'647); })),
            pulses);
        MVT_HOLDS_CODES(scratch_.open(labelled([](std::size_t k) { return std::to_string(k) + "e-4"; })), pulses);
        MVT_HOLDS_CODES(
            scratch_.open(labelled([](std::size_t k) { return "224,31,0,0," + std::to_string(k) + ',' + stamp(k); })),
            pulses);
        const std::string headings =
            "time (s)," + joined(
                              pulses.samples, [](std::size_t i) { return 's' + std::to_string(i); }, ',');
        MVT_HOLDS_CODES(scratch_.open(headings + labelled(stamp)), pulses);
        MVT_HOLDS_CODES(scratch_.open("40,100\n" + tableOfRows(pulses)), pulses);

        const std::string stamps = joined(pulses.records, stamp, ',');
        MVT_HOLDS_CODES(scratch_.open(stamps + tableOfColumns(pulses, false)), pulses);
        for (const char* corner : {",", "stamp,", "0,"}) {
            const DataSet timed = scratch_.open(corner + stamps + tableOfColumns(pulses, true));
            MVT_HOLDS_CODES(timed, pulses);
            MVT_CLOSE(timed.interval(), 2_ns, 1e-9);
        }
    }

    void aStampAboveOneColumnIsLeftOut() {
        const std::string column = pulse(0, '\n') + '\n';
        MVT_HOLDS_CODES(scratch_.open(stamp(0) + '\n' + column), {1, pulses.samples});
        // Only the blank line tells this one from a sample.
        const DataSet parted = scratch_.open("21\n\n" + column);
        MVT_HOLDS_CODES(parted, {1, pulses.samples});
        MVT_CONTAINS(warningsOf(parted), "Row 1 holds labels");
        QCOMPARE(scratch_.open("21\n\n" + column, {.layout = {.skippedRows = IndexSet()}}).channel().samples, 101U);
        for (const std::string above : {"\n%1\n\n", "\n%1\n", "Event %1\n", "# %1\n"}) {
            const std::string text =
                lines(5, [&](std::size_t k) { return replacedIn(above, "%1", stamp(k)) + pulse(k, '\n'); });
            MVT_HOLDS_CODES(scratch_.open(text), {5, pulses.samples});
        }
    }

    void samplesAreNotTakenForLabels() {
        // A step after a short baseline, a pulse that the record begins on, and a spike beside a time.
        const auto rowsOf = [](const std::function<int(std::size_t, std::size_t)>& value) {
            return lines(pulses.records, [&](std::size_t k) {
                return joined(
                    pulses.samples, [&](std::size_t i) { return std::to_string(value(k, i)); }, ',');
            });
        };
        const auto noise = [](std::size_t k, std::size_t i) { return codeAt(k + 7 * i, i % 10); };
        for (const std::string& text :
             {rowsOf([&](std::size_t k, std::size_t i) { return noise(k, i) + (i < 6 ? 0 : 900); }),
              rowsOf([](std::size_t k, std::size_t i) { return codeAt(k, i + 16); }),
              rowsOf([&](std::size_t k, std::size_t i) { return noise(k, i) + (i == 4 ? 900 : 0); })}) {
            QCOMPARE(scratch_.open(text, {.layout = {.pulsesIn = PulsesIn::Rows}}).channel().samples, pulses.samples);
        }
        // The first samples of one pulse among many rise evenly by chance, and another begins on a tail.
        const auto chance = [](std::size_t k, std::size_t i) {
            if (k == 9 && i < 70) {
                return std::to_string(3 * i + i % 2);
            }
            return k == 7 && i < 4 ? std::to_string(22 + i) : code(k, i);
        };
        QCOMPARE(scratch_
                     .open(lines(100,
                                 [&](std::size_t i) {
                                     return joined(
                                         40, [&](std::size_t k) { return chance(k, i); }, ',');
                                 }))
                     .size(),
                 40U);
        const DataSet spiked =
            scratch_.open(lines(100, [](std::size_t i) { return seconds(i) + ',' + (i == 0 ? "9000" : code(0, i)); }));
        QCOMPARE(spiked.read(0).waveform.values.front(), 9000.0);
    }

    void timesMayStandAnywhere() {
        const Extent one{1, pulses.samples};
        const std::string timeRow = joined(
            pulses.samples, [](std::size_t i) { return seconds(i); }, ',');
        for (const std::string& text :
             {lines(100, [](std::size_t i) { return code(0, i) + ',' + seconds(i); }),
              lines(100, [](std::size_t i) { return std::to_string(i) + ',' + code(0, i) + ',' + seconds(i); }),
              "stamp (s),t (ns),v\n" +
                  lines(100, [](std::size_t i) { return "1700000000," + std::to_string(2 * i) + ',' + code(0, i); }),
              pulse(0) + '\n' + timeRow}) {
            const DataSet data = scratch_.open(text);
            MVT_HOLDS_CODES(data, one);
            QCOMPARE(data.channelNames().size(), 1U);
            MVT_CLOSE(data.interval(), 2_ns, 1e-9);
        }
        MVT_HOLDS_CODES(scratch_.open(lines(pulses.records, [&](std::size_t k) { return timeRow + pulse(k); })),
                        pulses);
        const DataSet pairs = scratch_.open(lines(100, [](std::size_t i) {
            return joined(
                40, [&](std::size_t k) { return seconds(i + k) + ',' + code(k, i); }, ',');
        }));
        MVT_HOLDS_CODES(pairs, pulses);
        MVT_CLOSE(pairs.read(7).waveform.start, 14_ns, 1e-9);
    }

    void twoColumnsOfCountsAreNoDecimalCommas() {
        const DataSet counts = scratch_.open(
            lines(100, [](std::size_t i) { return code(1, i, 8000) + ',' + code(0, i, 7000); }), {.channel = "2"});
        MVT_HOLDS_CODES(counts, {1, pulses.samples}, 1, 7000);
        const DataSet fractions =
            scratch_.open(lines(100, [](std::size_t i) { return code(0, i) + (i % 3 == 0 ? ",25" : ",75"); }));
        QCOMPARE(fractions.read(0).waveform.values[0], codeAt(0, 0) + 0.25);
    }

    void aUnitOfTimeOutweighsItsHeading() {
        for (const std::string heading : {"Frequency (ns)", "Threshold (ns)", "Trace (ns)", "Channel [ns]"}) {
            const DataSet data = scratch_.open(heading + ",v\n0,0.5\n2,0.25\n4,0.75\n");
            QCOMPARE(data.read(0).waveform.values, (std::vector{0.5, 0.25, 0.75}));
            MVT_CLOSE(data.interval(), 2_ns, 1e-12);
        }
    }

    void aTimeWithoutValuesIsNoSample() {
        const std::string text = lecroyText({});
        for (const char* last : {"118e-9\n", "118e-9,\n", "118e-9", "0\n", "-10e-9,\n", "192\n"}) {
            const DataSet data = scratch_.open(text.substr(text.find("Time,Ampl")) + last);
            MVT_HOLDS_CODES(data, {}, 0.01);
            MVT_CLOSE(data.interval(), 2_ns, 1e-9);
            QVERIFY(!data.channel().unevenSampling);
            MVT_HOLDS_CODES(scratch_.open(text + last), {}, 0.01);
        }
        const std::string blocks = lines(3, [](std::size_t k) {
            return "Trace\n64\nTime\tVolt\n" + lines(64, [&](std::size_t i) { return seconds(i) + '\t' + code(k, i); });
        });
        MVT_HOLDS_CODES(scratch_.open(blocks), {});
    }

    void tektronixReferencesKeepTheirOwnTimes() {
        const std::string head = "Model,MDO3034\nWaveform Type,ANALOG,,Waveform Type,ANALOG,,Waveform Type,DIGITAL\n"
                                 "Sample Interval,2e-9,,Sample Interval,8e-9,,Sample Interval,2e-9\n"
                                 "Record Length,64,,Record Length,100,,Record Length,64\nVertical Units,V,,Vertical "
                                 "Units,V,,Vertical Units,V\n"
                                 "Vertical Offset,0,,Vertical Offset,0,,Threshold "
                                 "Used,1.65\nLabel,,,Label,,,Label,\nTIME,CH1,,TIME,REF1,,TIME,CLK\n";
        const DataSet data = scratch_.open(head + lines(100, [](std::size_t i) {
                                               return (i < 64 ? seconds(i) + ',' + volts(0, i) : ",") + ",," +
                                                      seconds(i, 8) + ',' + volts(0, i) + ",," +
                                                      (i < 64 ? seconds(i) + ",1" : ",");
                                           }));
        QCOMPARE(data.channelNames(), (std::vector<std::string>{"CH1", "REF1"}));
        MVT_HOLDS_CODES(data, {1, 64}, 0.01);
        MVT_HOLDS_CODES(data.withChannel("REF1"), {1, 100}, 0.01);
        MVT_CLOSE(data.withChannel("REF1").interval(), 8_ns, 1e-12);
        QCOMPARE(data.warnings().size(), 1U);
        const DataSet eight =
            scratch_.open("Model,MSO58\nVertical Scale,1,1,1,1,1,1,1,1\nTIME,CH1,CH2,CH3,CH4,CH5,CH6,CH7,CH8\n" +
                          tableOfColumns({8, 64}, true));
        QCOMPARE(eight.channelNames().size(), 8U);
    }

    void lecroySegmentsNeedNoTimes() {
        const DataSet data = scratch_.open(
            "LECROYHDO,1,Waveform\nSegments,3,SegmentSize,64\nSegment,TrigTime,TimeSinceSegment1\n#1,x,0\nAmpl\n" +
            lines(192, [](std::size_t i) { return volts(i / 64, i % 64); }));
        MVT_HOLDS_CODES(data, {}, 0.01);
        QCOMPARE(warningsOf(data), "");
    }

    void rohdeSchwarzColumnsAreChannels() {
        const std::string columns = lines(192, [](std::size_t i) { return "0.5," + volts(i / 64, i % 64); });
        const auto samples = scratch_.write("shot.Wfm.csv", columns);
        QCOMPARE(DataSet({samples}).channelNames().size(), 2U);
        const auto description = scratch_.write(
            "shot.csv",
            "Resolution:2e-9:\nXStart:-1e-8:\nSignalRecordLength:64:\nNumberOfAcquisitions:3:\nMultiChannelExport:On:\n"
            "MultiChannelExportState:4:On:Off:On:Off:\nMultiChannelSource:4:C1W1:None:C3W1:None:\n");
        const DataSet data({samples}, {.channel = "C3W1"});
        MVT_HOLDS_CODES(data, {}, 0.01);
        MVT_CLOSE(data.read(2).waveform.time(10), 10_ns, 1e-9);
        MVT_REFUSES(DataSet({description}), "only describes the samples in \"shot.Wfm.csv\"");
        for (const std::string headings : {"in s,C1 in V,C2 in V\n", "[s],C1[V],C2[V]\n"}) {
            QCOMPARE(scratch_.open(headings + tableOfColumns({2, 64}, true)).channelNames(),
                     (std::vector<std::string>{"C1", "C2"}));
        }
    }

    void channelsAreNotTakenForPulses() {
        const std::string scope =
            lines(64, [](std::size_t i) { return seconds(i) + ',' + volts(1, i) + ',' + volts(0, i); });
        MVT_HOLDS_CODES(scratch_.open(scope, {.channel = "3"}), {1, 64}, 0.01);
        QCOMPARE(scratch_.open(scope, {.layout = {.pulsesIn = PulsesIn::Columns}}).size(), 2U);
        QCOMPARE(scratch_.open(pulse(0) + '\n' + pulse(1, ',', 1000) + '\n').channelNames(),
                 (std::vector<std::string>{"row 1", "row 2"}));
        MVT_CONTAINS(warningsOf(scratch_.open(tableOfRows({}))), "--channels-in rows");
        QCOMPARE(scratch_.open(tableOfRows({}), {.layout = {.channelsIn = PulsesIn::Rows}}).channelNames().size(), 3U);

        const DataSet named = scratch_.open(
            lines(80, [](std::size_t row) { return (row % 2 == 0 ? "CH1,2e-9," : "CH2,2e-9,") + pulse(row / 2); }),
            {.channel = "CH2"});
        MVT_HOLDS_CODES(named, pulses);
        MVT_CLOSE(named.interval(), 2_ns, 1e-12);
        const std::string headings =
            "event,channel," + joined(
                                   pulses.samples, [](std::size_t i) { return 's' + std::to_string(i); }, ',');
        MVT_HOLDS_CODES(scratch_.open(headings + lines(80,
                                                       [](std::size_t row) {
                                                           return std::to_string(row / 2) +
                                                                  (row % 2 == 0 ? ",4," : ",9,") + pulse(row / 2);
                                                       }),
                                      {.channel = "9"}),
                        pulses);

        const Scratch run;
        for (std::size_t k = 0; k < 5; ++k) {
            run.write("shot" + std::to_string(k),
                      lines(64, [&](std::size_t i) { return code(k + 9, i) + ',' + code(k, i); }));
        }
        MVT_HOLDS_CODES(DataSet({run.path()}, {.channel = "2"}), {5, 64});
    }

    void aTableOfAnotherLengthDoesNotJoinARun() {
        const Scratch run;
        std::vector<std::filesystem::path> files(3);
        for (std::size_t k = 0; k < 3; ++k) {
            files[k] = run.write("pulse" + std::to_string(k), pulse(k, '\n') + '\n');
        }
        files.push_back(run.write("spectrum", lines(512, [](std::size_t i) { return code(0, i); })));
        const DataSet data({run.path()});
        MVT_HOLDS_CODES(data, {3, pulses.samples});
        MVT_CONTAINS(warningsOf(data), "spectrum: Left out: Its records have 512 samples");
        MVT_CONTAINS(warningsOf(DataSet(files)), "spectrum: Its records have 512 samples");
    }

    void aGivenIntervalOverridesEvenUnevenTimes() {
        const DataSet data = scratch_.open("t (ns),v\n0,0.5\n1,2\n3,1\n6,1\n", {.interval = 4_ns});
        MVT_CLOSE(data.read(0).waveform.times.at(2), 6_ns, 1e-12);
        MVT_CONTAINS(warningsOf(data), "2.000 ns, is overridden");
        MVT_CONTAINS(warningsOf(scratch_.open(lecroyText({}), {.interval = 4_ns})), "2.000 ns, is overridden");
    }

    void theUserCanStateEveryRole() {
        const std::string text =
            "7 7\n1 2\n" + lines(64, [](std::size_t i) { return "5 " + code(0, i) + ' ' + std::to_string(i); });
        const ReadOptions options = readingTable().applied(
            {{"--skip-rows", {"1-2"}}, {"--skip-columns", {"1"}}, {"--time-columns", {"3"}}, {"--time-unit", {"4ns"}}},
            {}, {});
        const DataSet data = scratch_.open(text, options);
        MVT_HOLDS_CODES(data, {1, 64});
        MVT_CLOSE(data.interval(), 4_ns, 1e-12);
        const std::string numbered = joined(
                                         64, [](std::size_t i) { return std::to_string(i); }, ',') +
                                     tableOfRows({});
        MVT_CLOSE(scratch_.open(numbered, {.layout = {.timeRows = IndexSet::parse("1"), .timeUnit = 1_ns}}).interval(),
                  1_ns, 1e-12);
        MVT_REFUSES(scratch_.open(numbered, {.layout = {.timeRows = IndexSet::parse("9")}}), "Row 9 holds no numbers");
        MVT_REFUSES(scratch_.open(text, {.layout = {.timeColumns = IndexSet::parse("4")}}), "only 3 columns");
        MVT_REFUSES(scratch_.open(text, {.layout = {.pulsesIn = PulsesIn::Rows, .timeColumns = IndexSet::parse("3")}}),
                    "both along");
    }

    void rolesSurviveAProjectAndOlderOnesLackThem() {
        const ReadOptions options = readingTable().applied({{"--channels-in", {"rows"}},
                                                            {"--skip-rows", {"none"}},
                                                            {"--skip-columns", {"9-, 1,2"}},
                                                            {"--time-rows", {"2"}},
                                                            {"--time-columns", {"none"}},
                                                            {"--channel-columns", {"3"}},
                                                            {"--time-unit", {"ns"}},
                                                            {"--axes", {"samples,pulses,channels"}},
                                                            {"--array", {"v"}},
                                                            {"--time-array", {"t"}},
                                                            {"--channel-array", {"c"}}},
                                                           {}, {});
        QCOMPARE(options.layout.skippedColumns->text(), "1-2,9-");
        QVERIFY(readingTable().loaded(readingTable().saved(options)) == options);
        nlohmann::json older = readingTable().saved(options);
        for (const OptionWord& word : readingTable().studyOptions(options)) {
            older.erase(
                std::string(std::ranges::find(readingTable().rows(), word.flag, &Setting<ReadOptions>::flag)->key));
        }
        QVERIFY(readingTable().loaded(older) == ReadOptions());
        QVERIFY(FileLayout().statedRoles().empty() && !options.layout.statedRoles().empty());
        for (const char* bad : {"", "0", "3-2", "1-2-3", "-4", "one", "1,,2"}) {
            MVT_REFUSES(IndexSet::parse(bad), "not a list");
        }
    }

    void aClickKeepsWhatWasFoundForTheOtherColumns() {
        const auto path = scratch_.write(
            "clicked", "title\n" + lines(pulses.records, [](std::size_t k) { return stamp(k) + ",20," + pulse(k); }));
        const TableGlance glance = glanceAtTable({path}, {}).value();
        QCOMPARE(glance.firstRowOfNumbers, 1U);
        QCOMPARE(glance.cells[1][0], stamp(0));
        QCOMPARE(roleOf(*glance.roles, PulsesIn::Columns, 0), LineRole::LeftOut);
        MVT_HOLDS_CODES(
            DataSet({path}, {.layout = withRole({}, glance.roles, PulsesIn::Columns, 1, LineRole::LeftOut)}), pulses);
        QCOMPARE(DataSet({path}, {.layout = withRole({}, glance.roles, PulsesIn::Columns, 0, LineRole::Samples)})
                     .channel()
                     .samples,
                 102U);
        QCOMPARE(DataSet({path}, {.layout = withRole({}, glance.roles, PulsesIn::Rows, 1, LineRole::LeftOut)}).size(),
                 39U);
        QCOMPARE(DataSet({path}, {.layout = withRole({}, glance.roles, PulsesIn::Columns, 0, LineRole::Channel)})
                     .channelNames()
                     .size(),
                 40U);
    }

    void adviceNamesNoOptionWhereThereIsNoCommandLine() {
        const Translator window = [](const char* pattern) { return pattern == optionHintPattern ? "%1" : pattern; };
        const DataSet data = scratch_.open(lines(3, [](std::size_t k) { return stamp(k) + ',' + pulse(k); }));
        QCOMPARE(data.warnings().size(), 2U);
        for (const FileWarning& warning : data.warnings()) {
            QVERIFY(warning.message.text().find("--") != std::string::npos);
            QVERIFY(warning.message.translatedBy(window).find("--") == std::string::npos);
        }
    }
};

MVT_TEST_SUITE(TextLayoutTest)

} // namespace mvt::test

#include "text_layout_test.moc"
