#include "tests/support/reading.hpp"
#include "tests/support/root_samples.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/io/root/root_source.hpp"

#include <atomic>
#include <map>

namespace mvt::test {

/// Which branches and objects are waveforms, and what their channels and times are.
class RootWaveformsTest : public QObject {
    Q_OBJECT

    using Values = std::vector<double>;
    static constexpr Extent usual{12, 64};

    ReadingScratch scratch_;

    static Values codes(std::size_t entry) { return codesOf(entry); }
    static Values raised(std::size_t entry) { return codesOf(entry, 64, 1000); }
    static RootValuesAt always(const Values& values) {
        return [values](std::size_t /*entry*/) { return values; };
    }
    static Values joined(Values first, const Values& second) {
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }
    static Values bothChannels(std::size_t entry) { return joined(codes(entry), raised(entry)); }
    /// The values are alike in every run, and unrelated to their neighbours.
    static Values noise(std::size_t entry, std::size_t count) {
        Values values;
        for (std::uint64_t i = entry * count + 1; values.size() < count; ++i) {
            const std::uint64_t mixed = i * 0x9e3779b97f4a7c15U;
            values.push_back(static_cast<double>(100 + ((mixed ^ mixed >> 29U) * 0xbf58476d1ce4e5b9U >> 60U)));
        }
        return values;
    }
    static RootBranch wave() { return arrayBranch<std::int16_t>("wave[64]/S", codes); }
    static RootBranch number(const std::string& name, const std::function<double(std::size_t)>& valueAt) {
        return scalarBranch<std::int32_t>(name + "/I", valueAt);
    }
    static RootBranch lists(const std::string& name, const std::function<std::vector<Values>(std::size_t)>& rowsAt) {
        return {.name = name, .typeName = "vector<vector<short> >", .entry = [rowsAt](std::size_t entry) {
                    std::string bytes = rootNumber(static_cast<std::int32_t>(rowsAt(entry).size()));
                    for (const Values& row : rowsAt(entry)) {
                        bytes += rootList<std::int16_t>(row);
                    }
                    return withRootHeader(bytes);
                }};
    }

    DataSet open(const RootSpec& spec, const FileLayout& layout = {}) {
        return scratch_.open(rootFile(spec), {.layout = layout});
    }
    DataSet openTree(const std::vector<RootBranch>& branches, const FileLayout& layout = {}, std::size_t entries = 12) {
        return open({.trees = {{.entries = entries, .branches = branches}}}, layout);
    }
    static QString namesOf(const DataSet& data) { return QString::fromStdString(commaSeparated(data.channelNames())); }

private slots:
    void theWaveformBranchIsFoundAmongOthers() {
        const auto charges = [](std::size_t entry) { return noise(entry, 16); };
        const auto hits = [](std::size_t entry) { return noise(entry, 40 + 3 * entry); };
        for (const RootBranch& waves :
             {wave(), vectorBranch<float>("ADC", "float", codes), arrayBranch<double>("y[64]/D", codes)}) {
            const DataSet data =
                openTree({arrayBranch<std::uint32_t>("HEAD[6]/i", always(Values(6, 1))),
                          arrayBranch<float>("charge[16]/F", charges), vectorBranch<float>("hits", "float", hits),
                          arrayBranch<float>("cellWidth[64]/F", always(noise(0, 64))), waves});
            QCOMPARE(data.format(), "root");
            QCOMPARE(namesOf(data), QString::fromStdString(waves.name));
            MVT_HOLDS_CODES(data, usual);
            QCOMPARE(data.channel().unit, Unit::Count);
            QVERIFY(!data.channel().interval);
        }
    }

    void valuesByChannelAreNoWaveforms() {
        const std::vector branches{
            arrayBranch<std::int16_t>("adc[32]/S", [](std::size_t entry) { return noise(entry, 32); })};
        MVT_REFUSES(openTree(branches), "name it: tree/adc");
        QVERIFY_THROWS_EXCEPTION(LayoutNeeded, static_cast<void>(openTree(branches)));
        for (const char* name : {"adc", "tree/adc"}) {
            QVERIFY(openTree(branches, {.waveformArray = name}).read(3).waveform.values == noise(3, 32));
        }
        MVT_REFUSES(openTree(branches, {.waveformArray = "wave"}), "called \"wave\"");
    }

    void aListOfHitsIsNoWaveform() {
        std::vector branches{vectorBranch<float>("x", "float", codes)};
        branches.push_back(vectorBranch<float>("y", "float", raised));
        for (const char* name : {"charge", "layer", "particle", "process", "loss"}) {
            branches.push_back(vectorBranch<float>(name, "float", [](std::size_t entry) { return noise(entry, 64); }));
        }
        MVT_REFUSES(openTree(branches), "clearly a waveform");
    }

    void aRunOfNoiseIsReadWithAWarning() {
        const DataSet data =
            openTree({vectorBranch<float>("ADC", "float", [](std::size_t entry) { return noise(entry, 300); })});
        QCOMPARE(data.size(), 12U);
        MVT_CONTAINS(warningsOf(data), "\"ADC\" is taken to hold waveforms");
        QVERIFY(data.channel().layoutGuessed);
    }

    void eachBranchIsAChannelWithItsOwnTimes() {
        const DataSet data =
            openTree({vectorBranch<double>("ChA_T", "double", always(evenTimes(-8e-9, 1e-9))),
                      vectorBranch<double>("ChB_T", "double", always(evenTimes(0, 4e-9))),
                      vectorBranch<double>("ChA_V", "double", codes), vectorBranch<double>("ChB_V", "double", raised),
                      vectorBranch<double>("ChC_V", "double", always(Values(64, 0)))});
        QCOMPARE(namesOf(data), "ChA_V, ChB_V");
        MVT_HOLDS_CODES(data, usual);
        MVT_CLOSE(data.interval(), 1e-9, 1e-9);
        MVT_CLOSE(data.read(5).waveform.start, -8e-9, 1e-9);
        MVT_HOLDS_CODES(data.withChannel("ChB_V"), usual, 1, 1000);
        MVT_CLOSE(data.withChannel("ChB_V").interval(), 4e-9, 1e-9);
        QVERIFY(data.channel().takesScale());
        QCOMPARE(warningsOf(data), "");
    }

    void unitsComeFromNamesAndTitles() {
        RootBranch times = arrayBranch<float>("t[64]/F", always(evenTimes(0, 0.5)));
        times.title = "time [ns]";
        const DataSet data = openTree({times, arrayBranch<float>("signal_mV[64]/F", codes)});
        MVT_HOLDS_CODES(data, usual, 1e-3);
        QCOMPARE(data.channel().unit, Unit::Volt);
        MVT_CLOSE(data.interval(), 0.5e-9, 1e-9);
    }

    void timesWithoutAUnitAreNotGuessed() {
        // The first step is in microseconds, and would pass for 0.8 ms.
        for (const double step : {0.0008, 0.8}) {
            const std::vector branches{vectorBranch<double>("Time", "double", always(evenTimes(0, step))), wave()};
            const DataSet data = openTree(branches);
            QVERIFY(!data.channel().interval);
            MVT_CONTAINS(warningsOf(data), "name no unit");
            MVT_HOLDS_CODES(data, usual);
            MVT_CLOSE(openTree(branches, {.timeUnit = 1e-6}).interval(), step * 1e-6, 1e-9);
        }
    }

    void aDrs4TreeKeepsItsUnevenTimes() {
        Values cells = evenTimes(0, 0.2);
        for (std::size_t i = 1; i < cells.size(); i += 2) {
            cells[i] += 0.05;
        }
        const DataSet data = openTree({arrayBranch<float>("tbin[2][64]/F", always(joined(evenTimes(0, 0.2), cells))),
                                       arrayBranch<float>("wf[2][64]/F", bothChannels)});
        QCOMPARE(namesOf(data), "wf 0, wf 1");
        MVT_HOLDS_CODES(data.withChannel("1"), usual, 1, 1000);
        MVT_CLOSE(data.withChannel("1").read(2).waveform.times.at(3), 0.65e-9, 1e-6);
        MVT_CONTAINS(warningsOf(data), "taken as nanoseconds");
    }

    void rivalTimesAreAskedAbout() {
        const std::vector branches{arrayBranch<double>("timeX[64]/D", always(evenTimes(0, 1e-9))),
                                   arrayBranch<double>("timeY[64]/D", always(evenTimes(0, 2e-9))), wave(),
                                   number("stamp", [](std::size_t entry) { return entry; })};
        MVT_REFUSES(openTree(branches), "could hold the times");
        MVT_CLOSE(openTree(branches, {.timeArray = "timeY"}).interval(), 2e-9, 1e-9);
        QVERIFY(!openTree(branches, {.timeArray = "none"}).channel().interval);
        MVT_REFUSES(openTree(branches, {.timeArray = "stamp"}), "does not hold a time for each sample");
        MVT_REFUSES(openTree(branches, {.timeArray = "clock"}), "no branch \"clock\"");
    }

    void aRecordOfAnotherIntervalIsRefused() {
        const auto times = [](std::size_t entry) { return evenTimes(0, entry == 9 ? 2e-9 : 1e-9); };
        MVT_REFUSES(openTree({arrayBranch<double>("time[64]/D", times), wave()}).read(9), "sample interval differs");
    }

    void aRowOfTimesIsNoChannel() {
        const auto both = [](std::size_t entry) { return joined(evenTimes(0, 2e-9), codes(entry)); };
        const DataSet data = openTree({arrayBranch<double>("scope[2][64]/D", both)});
        QCOMPARE(namesOf(data), "scope");
        MVT_HOLDS_CODES(data, usual);
        MVT_CLOSE(data.interval(), 2e-9, 1e-9);
    }

    void aBranchMayStateTheInterval() {
        const auto with = [&](const std::string& name, double value, const FileLayout& layout = {}) {
            return openTree({wave(), scalarBranch<double>(name + "/D", [=](std::size_t /*entry*/) { return value; })},
                            layout);
        };
        MVT_CLOSE(with("dt_ns", 4).interval(), 4e-9, 1e-9);
        MVT_CLOSE(with("horizontal_interval", 5e-11).interval(), 5e-11, 1e-9);
        MVT_CLOSE(with("sampleRate", 2.5e9).interval(), 4e-10, 1e-9);
        QVERIFY(!with("sampleRate", 250000).channel().interval);
        QVERIFY(!with("SamplingPeriod", 312.5).channel().interval);
        MVT_CONTAINS(warningsOf(with("SamplingPeriod", 312.5)), "312.5");
        MVT_CLOSE(with("SamplingPeriod", 312.5, {.timeUnit = 1e-12}).interval(), 312.5e-12, 1e-9);
        QVERIFY(!openTree({wave(), scalarBranch<double>("dt/D", [](std::size_t entry) { return 1e-7 * (entry + 1); })})
                     .channel()
                     .interval);
    }

    void aChannelBranchSplitsTheEntries() {
        // The channels come in no regular order, and differ in length.
        const std::string order = "335353355533535533353555";
        const auto trace = [&](std::size_t entry) {
            const auto record =
                std::count(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(entry), order[entry]);
            return order[entry] == '3' ? codes(record) : codesOf(record, 80, 1000);
        };
        const std::vector branches{number("channel", [&](std::size_t entry) { return order[entry] - '0'; }),
                                   vectorBranch<std::int32_t>("waveform", "int", trace)};
        const DataSet data = openTree(branches, {}, order.size());
        QCOMPARE(namesOf(data), "channel 3, channel 5");
        MVT_HOLDS_CODES(data, usual);
        MVT_HOLDS_CODES(data.withChannel("5"), {12, 80}, 1, 1000);
        QCOMPARE(openTree(branches, {.channelArray = "none"}, order.size()).size(), 24U);
    }

    void aNumberThatCyclesIsAskedAbout() {
        const auto trace = [](std::size_t entry) { return entry % 2 == 0 ? codes(entry / 2) : raised(entry / 2); };
        const std::vector branches{number("side", [](std::size_t entry) { return entry % 2; }),
                                   arrayBranch<float>("wave[64]/F", trace)};
        MVT_REFUSES(openTree(branches, {}, 24), "\"side\" runs through 2 values");
        MVT_HOLDS_CODES(openTree(branches, {.channelArray = "side"}, 24).withChannel("1"), usual, 1, 1000);
        QCOMPARE(openTree(branches, {.channelArray = "none"}, 24).size(), 24U);
    }

    void aLengthThatCyclesIsNoChannel() {
        const auto trace = [](std::size_t entry) { return codesOf(entry, 64 + entry % 2); };
        QCOMPARE(openTree({number("n", [](std::size_t entry) { return 64 + entry % 2; }),
                           arrayBranch<float>("wave[n]/F", trace)})
                     .size(),
                 12U);
    }

    void anArrayOfChannelsNamesTheRows() {
        const auto rows = [](std::size_t entry) {
            return entry % 2 == 0 ? std::vector{raised(entry / 2), codes(entry)} : std::vector<Values>{codes(entry)};
        };
        const auto channels = [](std::size_t entry) { return entry % 2 == 0 ? Values{9, 4} : Values{4}; };
        const DataSet data = openTree({lists("waves", rows), vectorBranch<std::int32_t>("channels", "int", channels)});
        QCOMPARE(namesOf(data), "channel 4, channel 9");
        MVT_HOLDS_CODES(data, usual);
        MVT_HOLDS_CODES(data.withChannel("9"), {6, 64}, 1, 1000);

        MVT_REFUSES(openTree({lists("waves", rows)}), "whether they are channels or pulses");
        QCOMPARE(openTree({lists("waves", rows)}, {.pulsesIn = PulsesIn::Rows}).size(), 18U);
        QCOMPARE(namesOf(openTree({lists("waves", rows)}, {.channelsIn = PulsesIn::Rows})), "waves 0, waves 1");
    }

    void theHitsOfASplitCollectionGoToTheirChannels() {
        const DataSet data = openTree({splitHits(64)});
        QCOMPARE(namesOf(data), "channel 5, channel 7");
        MVT_HOLDS_CODES(data, usual);
        MVT_HOLDS_CODES(data.withChannel("7"), usual, 1, 1000);
    }

    void channelsInOneRowAreCutApart() {
        const RootBranch flat = vectorBranch<std::int16_t>("samples", "short", bothChannels);
        const DataSet listed = openTree({flat, vectorBranch<std::int32_t>("ch", "int", always({2, 6}))});
        MVT_HOLDS_CODES(listed.withChannel("6"), usual, 1, 1000);
        const DataSet counted = openTree({flat, number("nSamples", [](std::size_t /*entry*/) { return 64; })});
        MVT_HOLDS_CODES(counted.withChannel("1"), usual, 1, 1000);
        MVT_HOLDS_CODES(openTree({flat}, {.recordLength = 64, .channelsIn = PulsesIn::Rows}), usual);
        QCOMPARE(openTree({flat}, {.recordLength = 64}).size(), 24U);
        MVT_REFUSES(openTree({flat}, {.recordLength = 50}), "do not fill");
        MVT_REFUSES(
            openTree({flat, vectorBranch<std::int32_t>("ch", "int", always(joined(Values(64, 2), Values(64, 6))))}),
            "a channel for every few values");
    }

    void samplesMayRunAlongTheFirstAxis() {
        for (const std::size_t channels : {2, 20}) {
            const auto interleaved = [=](std::size_t entry) {
                Values values;
                for (std::size_t i = 0; i < 64 * channels; ++i) {
                    values.push_back(codeAt(entry, i / channels) + (i % channels % 2 == 0 ? 0 : 1000));
                }
                return values;
            };
            const DataSet data =
                openTree({arrayBranch<float>("adc[64][" + std::to_string(channels) + "]/F", interleaved)});
            QCOMPARE(data.channelNames().size(), channels);
            MVT_HOLDS_CODES(data.withChannel("1"), usual, 1, 1000);
        }
        const std::vector unclear{
            arrayBranch<float>("wave[64][20]/F", [](std::size_t entry) { return noise(entry, 1280); })};
        MVT_REFUSES(openTree(unclear), "along which axis");
        QCOMPARE(openTree(unclear, {.channelsIn = PulsesIn::Columns}).channel().samples, 64U);
        QCOMPARE(openTree(unclear, {.channelsIn = PulsesIn::Rows}).channel().samples, 20U);
    }

    void stampsInAnArrayAreNoSamples() {
        const auto stamped = [](std::size_t entry) { return joined({5e6 + 1e5 * entry}, codes(entry)); };
        const std::vector branches{arrayBranch<double>("wave[65]/D", stamped)};
        const DataSet data = openTree(branches);
        MVT_HOLDS_CODES(data, usual);
        QCOMPARE(data.channel().longestRecord, 64U);
        MVT_CONTAINS(warningsOf(data), "look like stamps");
        QCOMPARE(openTree(branches, {.skippedColumns = IndexSet()}).channel().samples, 65U);
        const DataSet stated = openTree(branches, {.skippedColumns = IndexSet::parse("1")});
        MVT_HOLDS_CODES(stated, usual);
        QCOMPARE(warningsOf(stated), "");
    }

    void theUnusedEndOfAFixedArrayIsNoSamples() {
        const auto padded = [](std::size_t entry) { return joined(codes(entry), Values(36, 0)); };
        const DataSet data =
            openTree({arrayBranch<float>("wave[100]/F", padded),
                      arrayBranch<float>("time[100]/F", always(joined(evenTimes(0, 1e-9), Values(36, 0))))});
        MVT_HOLDS_CODES(data, usual);
        MVT_CLOSE(data.interval(), 1e-9, 1e-6);
        const auto stale = [](std::size_t entry) { return joined(codes(entry), noise(entry, 36)); };
        MVT_HOLDS_CODES(openTree({arrayBranch<float>("wave[100]/F", stale),
                                  number("nsamples", [](std::size_t /*entry*/) { return 64; })}),
                        usual);
    }

    void emptyEntriesAreLeftOut() {
        const auto sparse = [](std::size_t entry) { return entry % 5 == 4 ? codes(entry / 5) : Values(); };
        const DataSet data = openTree({vectorBranch<float>("wave", "float", sparse)}, {}, 60);
        MVT_HOLDS_CODES(data, usual);
        MVT_CONTAINS(warningsOf(data), "left out: 48");
    }

    void aLateChangeOfLengthIsSeen() {
        const auto trace = [](std::size_t entry) { return codesOf(entry, entry == 77 ? 90 : 64); };
        const DataSet data = openTree({vectorBranch<float>("wave", "float", trace)}, {}, 80);
        QCOMPARE(data.channel().longestRecord, 90U);
        QVERIFY(data.read(77).waveform.values == trace(77));
    }

    void compassTreesReadAsItsBinaryFilesDo() {
        RootTreeSpec tree = compassTree({13, 64});
        const std::map<std::size_t, double> flags{{24, 0x8}, {25, 0x8}, {3, 0x80}};
        tree.branches.at(3) = scalarBranch<std::uint32_t>(
            "Flags/i", [&](std::size_t entry) { return flags.contains(entry) ? flags.at(entry) : 0; });
        scratch_.write("settings.xml", "<configuration><board><sampleTime>4000</sampleTime></board></configuration>");
        const auto path = scratch_.write("DataR_run.root", rootFile({.trees = {tree}}));
        const DataSet data({path});
        std::filesystem::remove(scratch_.path("settings.xml"));
        QCOMPARE(namesOf(data), "board 0 channel 0, board 0 channel 1");
        MVT_HOLDS_CODES(data, usual);
        MVT_HOLDS_CODES(data.withChannel("1"), usual, 1, 1000);
        MVT_CLOSE(data.interval(), 4e-9, 1e-9);
        MVT_CONTAINS(warningsOf(data), "left out: 2");
        QCOMPARE(data.read(0).highestValue, 65535.0);
        QCOMPARE(data.read(1).highestValue, std::ranges::max(codes(1)));

        const RootSource source(path, {});
        QCOMPARE(source.timeTags("board 0 channel 1").size(), 12U);
        QCOMPARE(source.timeTags("board 0 channel 1")[5], 5'000'000U);
    }

    void compassCodesAreUnsigned() {
        RootTreeSpec tree = compassTree(usual);
        tree.branches.back().entry = [](std::size_t entry) {
            return rootList<std::uint16_t>(codesOf(entry / 2, 64, 32700));
        };
        MVT_HOLDS_CODES(open({.trees = {tree}}), usual, 1, 32700);
    }

    void compassListsSayHowToGetWaveforms() {
        RootTreeSpec tree = compassTree({40, 0});
        MVT_REFUSES(open({.trees = {tree}}), "list of events without waveforms");
        tree.branches.pop_back();
        MVT_REFUSES(open({.trees = {tree}}), "list of events without waveforms");
    }

    void severalTreesAreChannels() {
        const RootSpec spec{.trees = {{.name = "left", .branches = {wave()}},
                                      {.name = "right", .branches = {arrayBranch<float>("wave[64]/F", raised)}}}};
        QCOMPARE(namesOf(open(spec)), "left/wave, right/wave");
        MVT_HOLDS_CODES(open(spec, {.waveformArray = "right"}), usual, 1, 1000);
    }

    void aSamplePerEntryIsCutByTimeOrEvent() {
        for (const std::size_t dropped : {0, 1, 3}) {
            RootTreeSpec tree = sampleTree(usual);
            if (dropped < 2) {
                tree.branches.erase(tree.branches.begin() + static_cast<std::ptrdiff_t>(dropped));
            }
            const DataSet data = open({.trees = {tree}});
            QCOMPARE(namesOf(data), "amplitude");
            MVT_HOLDS_CODES(data, usual);
            MVT_CLOSE(data.channel().interval.value_or(0), dropped == 1 ? 0 : 2e-9, 1e-9);
        }
    }

    void aSamplePerEntryIsCutWhereTimeJumps() {
        RootTreeSpec tree = sampleTree(usual);
        const auto clock = [](std::size_t entry) {
            const std::size_t tick = entry + entry / 64 * 5000;
            return 2e-9 * static_cast<double>(tick);
        };
        tree.branches = {scalarBranch<double>("time/D", clock), tree.branches.back()};
        MVT_HOLDS_CODES(open({.trees = {tree}}), usual);
    }

    void samplesOfSeveralChannelsMayAlternate() {
        const auto sample = [](std::size_t entry) { return codeAt(entry / 128, entry % 128 / 2) + entry % 2 * 1000; };
        const DataSet data =
            openTree({number("channel", [](std::size_t entry) { return entry % 2; }),
                      number("sample", [](std::size_t entry) { return entry % 128 / 2; }), number("adc", sample)},
                     {}, 12 * 128);
        QCOMPARE(namesOf(data), "channel 0, channel 1");
        MVT_HOLDS_CODES(data, usual);
        MVT_HOLDS_CODES(data.withChannel("1"), usual, 1, 1000);
    }

    void aShortArrayHoldsOneSampleOfEachChannel() {
        RootTreeSpec tree = sampleTree(usual);
        tree.branches.back() = arrayBranch<float>("volts[2]/F", [](std::size_t entry) {
            const double code = codeAt(entry / 64, entry % 64);
            return Values{code, code + 1000};
        });
        const DataSet data = open({.trees = {tree}});
        QCOMPARE(namesOf(data), "volts 0, volts 1");
        MVT_HOLDS_CODES(data.withChannel("1"), usual, 1, 1000);
    }

    void bareSamplesNeedTheirRecordLength() {
        RootTreeSpec tree = sampleTree(usual);
        tree.branches = {tree.branches.back()};
        MVT_REFUSES(open({.trees = {tree}}), "name it: tree/amplitude");
        MVT_HOLDS_CODES(open({.trees = {tree}}, {.recordLength = 64}), usual);
        QCOMPARE(open({.trees = {tree}}, {.waveformArray = "amplitude"}).channel().samples, 12U * 64);
    }

    void aListOfEventsIsNoWaveform() {
        // A pulser's stamps are as even as the times of samples.
        const Values energies = noise(0, 500);
        MVT_REFUSES(openTree({number("event", [](std::size_t entry) { return entry; }),
                              scalarBranch<double>("time/D", [](std::size_t entry) { return 1e-6 * entry; }),
                              number("height", [&](std::size_t entry) { return energies[entry]; })},
                             {}, 500),
                    "clearly a waveform");
    }

    void graphsAreSortedIntoChannels() {
        for (const char* pattern : {"event%1_ch%2", "ch%2/g%1", "Event%1/C%2", "g_%2_%1"}) {
            RootSpec spec{.curves = {{"average", codes(0), evenTimes(0, 2)}}};
            for (std::size_t entry = 0; entry < 24; ++entry) {
                spec.curves.push_back({.name = QString(pattern).arg(entry / 2).arg(entry % 2).toStdString(),
                                       .y = entry % 2 == 0 ? codes(entry / 2) : raised(entry / 2),
                                       .x = evenTimes(-10, 2),
                                       .title = "pulse;t (ns);U [mV]"});
            }
            const DataSet data = open(spec);
            QCOMPARE(namesOf(data), QString(pattern).arg('#').arg(0) + ", " + QString(pattern).arg('#').arg(1));
            MVT_HOLDS_CODES(data, usual, 1e-3);
            MVT_HOLDS_CODES(data.everyChannel().back(), usual, 1e-3, 1);
            MVT_CLOSE(data.interval(), 2e-9, 1e-9);
            MVT_CLOSE(data.read(3).waveform.start, -1e-8, 1e-9);
            QCOMPARE(open(spec, {.waveformArray = spec.curves.at(3).name}).size(), 1U);
        }
    }

    void filesOfOneEventEachMakeOneRun() {
        std::vector<std::filesystem::path> paths;
        for (std::size_t entry = 0; entry < usual.records; ++entry) {
            const std::string name = "event" + std::to_string(entry);
            paths.push_back(scratch_.write(name + ".root",
                                           rootFile({.curves = {{name + "_ch2", codes(entry), evenTimes(0, 1e-9)}}})));
        }
        QCOMPARE(namesOf(DataSet(paths)), "event#_ch2");
        MVT_HOLDS_CODES(DataSet(paths), usual);
    }

    void cyclesArePulsesOnlyIfThereAreMany() {
        RootSpec oneName;
        RootSpec savedTwice;
        for (std::size_t entry = 0; entry < 24; ++entry) {
            const std::string name = "h" + std::to_string(entry % 12);
            savedTwice.curves.push_back(
                {.name = name, .y = entry < 12 ? raised(entry) : codes(entry - 12), .highEdge = 64e-9});
            oneName.curves.push_back({.name = "Graph", .y = codes(entry), .x = evenTimes(0, 1)});
        }
        MVT_HOLDS_CODES(open(oneName), {24, 64});
        QVERIFY(!open(oneName).channel().interval);
        MVT_HOLDS_CODES(open(savedTwice), usual);
        MVT_CLOSE(open(savedTwice).interval(), 1e-9, 1e-9);
        MVT_CONTAINS(warningsOf(open(savedTwice)), "is taken to hold waveforms");
    }

    void graphsMayBeEntriesOfATree() {
        const auto graph = [](std::size_t entry) { return rootCurve({.y = codes(entry), .x = evenTimes(0, 1e-9)}); };
        const DataSet data = openTree({{.name = "g", .typeName = "TGraph", .entry = graph}});
        MVT_HOLDS_CODES(data, usual);
        MVT_CLOSE(data.interval(), 1e-9, 1e-9);
    }

    void spectraAreNoPulses() {
        RootSpec spec;
        for (std::size_t entry = 0; entry < 12; ++entry) {
            const Values counts = codes(entry);
            spec.curves.push_back({.name = "h" + std::to_string(entry), .y = counts, .fills = 64 * mean(counts)});
        }
        MVT_REFUSES(open(spec), "holds spectra");
        const RootSpec lone{.curves = {{"h", codes(0)}}};
        MVT_REFUSES(open(lone), "name it: h");
        MVT_HOLDS_CODES(open(lone, {.waveformArray = "h"}), {1, 64});
    }

    void whatCannotBeReadIsNamed() {
        const auto bytes = [](std::size_t /*entry*/) { return std::string(192, 'x'); };
        const RootBranch unsplit{.name = "event", .typeName = "MyEvent", .entry = bytes};
        MVT_REFUSES(openTree({unsplit}), "tree/event holds unsplit objects of the class MyEvent");
        MVT_CONTAINS(warningsOf(openTree({unsplit, wave()})), "class MyEvent");
        MVT_REFUSES(openTree({unsplit, wave()}, {.waveformArray = "event"}), "class MyEvent");
        MVT_REFUSES(openTree({{.name = "wave", .leaves = "wave[64]/f", .entry = bytes}}), "stored as TLeafF16");
        MVT_REFUSES(open({.otherClasses = {"ROOT::RNTuple"}}), "is an RNTuple");
        MVT_REFUSES(open({.otherClasses = {"TCanvas"}}), "these classes: TCanvas");
        MVT_REFUSES(openTree({wave()}, {}, 0), "no complete record");
    }

    void aFileThatWasNeverClosedIsReadWithAWarning() {
        const DataSet data = open({.trees = {{.branches = {wave()}}}, .closed = false});
        MVT_HOLDS_CODES(data, usual);
        MVT_CONTAINS(warningsOf(data), "never closed");
    }

    void threadsReadWhatOneDoes() {
        const DataSet data = open({.trees = {compassTree({1000, 64})}, .codec = "ZS"});
        std::atomic<int> wrong = 0;
        Progress progress;
        forEachIndex(data.size(), progress, [&](std::size_t step) {
            const std::size_t index = step * 37 % data.size();
            wrong += data.read(index).waveform.values == codes(index) ? 0 : 1;
        });
        QCOMPARE(wrong.load(), 0);
    }
};

MVT_TEST_SUITE(RootWaveformsTest)

} // namespace mvt::test

#include "root_waveforms_test.moc"
