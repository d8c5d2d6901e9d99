#include "tests/support/container_samples.hpp"
#include "tests/support/process.hpp"
#include "tests/support/reading.hpp"

#include "mvt/io/table_glance.hpp"
#include "mvt/project/older_layout.hpp"

namespace mvt::test {

/// The same pulses, as NumPy, SciPy, h5py and the archivers save them.
class SavedArraysTest : public QObject {
    Q_OBJECT

    static constexpr Extent pulses{40, 100};
    ReadingScratch scratch_;

    [[nodiscard]] DataSet open(const std::string& name, const ReadOptions& options = {}) const {
        return DataSet({scratch_.path(name)}, options);
    }

private slots:
    void initTestCase() {
        scratch_.write("codes.csv", tableOfRows(pulses));
        QCOMPARE(runPython({sourcePath("tests/support/write_arrays.py").c_str()}, scratch_.name(".")), "");
    }

    void onlyTheSamplesAreRead_data() {
        QTest::addColumn<bool>("timed");
        for (const char* name : {"plain.npy", "stamped.npy", "stamped_above.npy", "stamped_last.npy", "numbered.npz",
                                 "virtual.h5", "link.h5", "link_group.h5", "text.gz", "text.bz2", "text.xz",
                                 "matrix.h5.gz", "run.zip", "escaping.zip", "run.tar", "run.tar.gz", "run.tar.xz"}) {
            QTest::newRow(name) << false;
        }
        for (const char* name :
             {"time_row.npy", "time_row_last.npy", "time_column.npy", "time_per_pulse.npy", "time_plane.npy",
              "listed.npy", "stored.npz", "packed.npz", "rate.npz", "v4.mat", "v5.mat", "v7.mat", "cells.mat",
              "v73.mat", "cells73.mat", "time_matrix.h5", "named_like_native.h5"}) {
            QTest::newRow(name) << true;
        }
    }

    void onlyTheSamplesAreRead() {
        QFETCH(const bool, timed);
        const auto check = [&] {
            const DataSet data = open(QTest::currentDataTag());
            MVT_HOLDS_CODES(data, pulses);
            QCOMPARE(data.channelNames().size(), 1U);
            MVT_CLOSE(data.channel().interval.value_or(0), timed ? 2_ns : 0, 1e-9);
        };
        QCOMPARE(refusalOf(check), "");
    }

    void aGuessIsSaidAndCanBeOverruled() {
        QVERIFY(open("plain.npy").warnings().empty() && !open("plain.npy").channel().layoutGuessed);
        MVT_CONTAINS(warningsOf(open("stamped.npy")), "Column 1 holds labels");
        MVT_CONTAINS(warningsOf(open("stamped_above.npy")), "Row 1 holds labels");
        MVT_CONTAINS(warningsOf(open("stamped_last.npy")), "Column 101 holds labels");
        QVERIFY(open("stamped.npy").channel().layoutGuessed);
        QCOMPARE(open("stamped.npy", {.layout = {.skippedColumns = IndexSet()}}).channel().samples, 101U);
        QCOMPARE(open("time_row.npy", {.layout = {.timeRows = IndexSet()}}).size(), 41U);
        const DataSet thinned =
            open("plain.npy",
                 {.layout = {.skippedRows = IndexSet::parse("1,3"), .skippedColumns = IndexSet::parse("2-20,91-")}});
        QCOMPARE(thinned.size(), 38U);
        QCOMPARE(thinned.channel().samples, 71U);
        QCOMPARE(thinned.read(1).waveform.values[1], double(codeAt(3, 20)));
        MVT_CONTAINS(warningsOf(open("v73.mat", {.layout = {.pulsesIn = PulsesIn::Columns, .timeArray = "none"}})),
                     "look as if each row");
    }

    void whatTheValuesDoNotShowIsAsked() {
        MVT_REFUSES(open("noise.npy"), "--pulses-in");
        QCOMPARE(open("noise.npy", {.layout = {.pulsesIn = PulsesIn::Columns}}).size(), 80U);
        MVT_REFUSES(open("two_clocks.npz"), "--time-array");
        MVT_CLOSE(open("two_clocks.npz", {.layout = {.timeArray = "slow_time"}}).interval(), 4_ns, 1e-9);
        MVT_REFUSES(open("two_clocks.npz", {.layout = {.timeArray = "t"}}), "Choose from: v, fast_time, slow_time");
        MVT_REFUSES(open("uneven.npz"), "--time-unit");
        MVT_CLOSE(open("uneven.npz", {.layout = {.timeUnit = 1_ns}}).read(7).waveform.times.at(3), 13_ns, 1e-12);
        MVT_REFUSES(open("plain.npy", {.layout = {.skippedColumns = IndexSet::parse("1-")}}), "No samples are left");
        MVT_REFUSES(open("plain.npy", {.layout = {.timeRows = IndexSet::parse("41")}}), "only 40 rows");
        MVT_REFUSES(open("plain.npy", {.layout = {.timeRows = IndexSet::parse("1")}}), "do not rise");
    }

    void channelsAreNotTakenForPulses() {
        for (const char* name :
             {"channels_first.npy", "channels_last.npy", "channels_fortran.npy", "stack.mat", "stack.h5"}) {
            QCOMPARE(open(name).channelNames().size(), 3U);
            MVT_HOLDS_CODES(open(name, {.channel = "2"}), pulses, 1, 2000);
        }
        MVT_HOLDS_CODES(open("one_trigger.npy", {.channel = "1"}), {1, pulses.samples}, 1, 1000);
        QCOMPARE(open("channels_first.npy", {.layout = {.axes = parseAxisOrder("pulses, channels, samples")}}).size(),
                 3U);
        MVT_HOLDS_CODES(open("mixed.npz", {.channel = "9"}), pulses, 1, 1000);
        QCOMPARE(open("mixed.npz", {.layout = {.channelArray = "none"}}).size(), 80U);
        MVT_CONTAINS(warningsOf(open("channel_column.npy")), "--channel-columns 1");
        MVT_HOLDS_CODES(
            open("channel_column.npy", {.channel = "9", .layout = {.channelColumns = IndexSet::parse("1")}}), pulses, 1,
            1000);
        const DataSet events = open("group_per_event.h5", {.channel = "ch2"});
        MVT_HOLDS_CODES(events, pulses, 1, 1000);
        QCOMPARE(events.channelNames(), (std::vector<std::string>{"event_#/ch1", "event_#/ch2"}));
        MVT_CLOSE(events.read(39).waveform.start, -10_ns, 1e-9);
    }

    void aChannelKeepsItsNameWhateverElseTheFileHolds() {
        QCOMPARE(open("one_channel.npz").channel().name, "traces 4");
        QCOMPARE(open("streams.npz", {.channel = "adc3", .layout = {.recordLength = 100}}).size(), pulses.records);
        const Scratch run;
        for (const char* name : {"a.csv", "b.csv", "c.csv"}) {
            run.write(name, tableOfRows({3, 100}));
        }
        QCOMPARE(DataSet({run.path()}).size(), 3U);
        QCOMPARE(DataSet({run.path()}, {.channel = "waveform"}).size(), 9U);
    }

    void doubtfulUnitsAreNotTakenAsKnown() {
        QVERIFY(!open("microseconds.npz").channel().interval);
        MVT_CLOSE(*open("microseconds.npz", {.layout = {.timeUnit = 1e-6}}).channel().interval, 0.8_ns, 1e-9);
        MVT_CONTAINS(warningsOf(open("millivolts.npz")), "names no unit");
    }

    void anOlderProjectKeepsItsReading() {
        const auto older = [&](const std::string& name, std::optional<PulsesIn> stated) {
            return open(name, {.layout = layoutOfOlderProject({.pulsesIn = stated}, scratch_.path(name))});
        };
        // Such a project counted the rows of the HDF5 data set, which are MATLAB's columns.
        const std::size_t inColumns = open("v73.mat", {.layout = {.pulsesIn = PulsesIn::Columns}}).size();
        QCOMPARE(older("v73.mat", {}).size(), inColumns);
        QCOMPARE(older("v73.mat", PulsesIn::Columns).size(), pulses.records + pulses.samples - inColumns);
        QCOMPARE(older("noise.npy", {}).size(), 60U);
        QVERIFY(layoutOfOlderProject({}, scratch_.path("missing.npy")) == FileLayout());
    }

    void rawSamplesMayBeginLikePackedOnes() {
        const std::string bytes = readFile(scratch_.path("text.gz")).substr(0, 200);
        const DataSet data({scratch_.write("samples.bin", bytes)},
                           {.layout = {.rawType = SampleType::Int16, .recordLength = 50}});
        QCOMPARE(data.size(), 2U);
    }

    void oscilloscopesVariablesGiveTheScales() {
        for (const char* name : {"pico.mat", "tektronix.mat", "keysight.mat"}) {
            const DataSet data = open(name);
            MVT_HOLDS_CODES(data, {1, pulses.samples}, 0.01);
            MVT_CLOSE(data.read(0).waveform.time(10), 10_ns, 1e-9);
            QCOMPARE(data.channel().unit, Unit::Volt);
            QCOMPARE(warningsOf(data), "");
        }
        const Record clipped = open("pico.mat", {.channel = "B"}).read(0);
        QCOMPARE(clipped.waveform.values[0], clipped.highestValue);
        MVT_REFUSES(open("amperes.mat"), "not in volts");
        MVT_REFUSES(open("complex.mat"), "I/Q");
    }

    void valuesThatAreNotThereAreNeverZeros() {
        MVT_REFUSES(open("virtual_lost_file.h5"), "gone.h5");
        MVT_REFUSES(open("virtual_lost_set.h5"), "group/q");
        MVT_REFUSES(open("virtual_gap.h5"), "has no source");
        MVT_REFUSES(open("virtual_circle.h5"), "its own sources");
        MVT_REFUSES(open("link_lost.h5"), "gone.h5");
    }

    void lzfMayFollowAnotherFilter() {
        const int stored = codeAt(39, 18) / 16;
        QCOMPARE(open("lzf.h5").read(159).waveform.values[18], double(stored));
    }

    void cutAndDamagedFilesAreRefused() {
        for (const char* name : {"v4.mat", "v5.mat", "v7.mat", "v73.mat", "packed.npz", "text.gz", "text.bz2",
                                 "text.xz", "run.zip", "run.tar.gz"}) {
            const std::string bytes = readFile(scratch_.path(name));
            MVT_REFUSES(scratch_.open(bytes.substr(0, bytes.size() / 2)), " copy it ");
        }
        // A changed checksum stands for damage that still unpacks.
        for (const auto& [name, fromEnd] : {std::pair("text.gz", 6U), std::pair("v7.mat", 2U)}) {
            std::string bytes = readFile(scratch_.path(name));
            bytes[bytes.size() - fromEnd] ^= 1;
            MVT_REFUSES(scratch_.open(bytes), "cannot be unpacked");
        }
        // These bytes are the rows of a struct, for each of which matio would set aside memory.
        MVT_REFUSES(scratch_.open(withNumber(matlabSamples().at(1), 160, 900'000'000)), "header is not valid");
        MVT_REFUSES(open("zeros.gz"), "unpacks to more than");
        MVT_REFUSES(open("nested.gz"), "packed more than 3 times");
    }

    void theSeedsOfTheFuzzersAreRead() {
        for (const auto& samples : {matlabSamples(), npzSamples(), archiveSamples()}) {
            for (const std::string& bytes : samples) {
                QCOMPARE(scratch_.open(bytes).read(1).waveform.values.size(), 24U);
            }
        }
    }

    void anArchiveIsOneInputAndLeavesNothingBehind() {
        const Scratch temporary;
        const QByteArray usual = qgetenv("TMPDIR");
        qputenv("TMPDIR", temporary.path().c_str());
        const auto restore = qScopeGuard([&] { usual.isNull() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", usual); });
        {
            const DataSet data = open("run.zip");
            QCOMPARE(data.files(), std::vector{scratch_.path("run.zip")});
            QCOMPARE(data.channelFiles(), data.files());
            MVT_CONTAINS(warningsOf(data),
                         "run.zip/old/part1.csv: Left out: Of an archive, only the fullest folder is read");
            MVT_CONTAINS(warningsOf(data), "run.zip/脉冲.");
            QCOMPARE(open("escaping.zip").size(), pulses.records);
            QVERIFY(!std::filesystem::is_empty(temporary.path()));
        }
        QVERIFY(std::filesystem::is_empty(temporary.path()));
    }

    void whatWasUnpackedBesideItsArchiveComesOnce() {
        const Scratch run;
        run.write("a.csv", tableOfRows(pulses));
        run.write("a.csv.gz", readFile(scratch_.path("text.gz")));
        run.write("b.csv.gz", readFile(scratch_.path("text.gz")));
        run.write("b.csv.xz", readFile(scratch_.path("text.xz")));
        run.write("backup.zip", readFile(scratch_.path("run.zip")));
        QCOMPARE(DataSet({run.path()}).size(), 2 * pulses.records);
        const Scratch packed;
        packed.write("backup.zip", readFile(scratch_.path("run.zip")));
        MVT_HOLDS_CODES(DataSet({packed.path()}), pulses);
    }

    void otherFormatsAreNamedWithAWayOut() {
        MVT_REFUSES(scratch_.open("PAR1\x15\x04" + rawFile({}) + "PAR1"), "pandas.read_parquet");
        MVT_REFUSES(scratch_.open("TDSm" + rawFile({})), "LabVIEW TDMS");
        MVT_REFUSES(scratch_.open("version https://git-lfs.github.com/spec/v1\nsize 12\n"), "git lfs pull");
        MVT_REFUSES(open("pulses.pkl"), "read_pickle");
        MVT_REFUSES(open("sheet.xlsx"), "spreadsheet");
        MVT_REFUSES(open("records.npy"), "named fields");
        QCOMPARE(scratch_.open("PAR1,PAR2\n1,2\n3,1\n2,2\n").channelNames().size(), 2U);
    }

    void aGlanceShowsTheEdgesAndTheirRoles() {
        const TableGlance glance = glanceAtTable({scratch_.path("stamped_last.npy")}, {}).value();
        QCOMPARE(glance.columns.back(), 100U);
        QCOMPARE(glance.cells[3][20], std::to_string(codeAt(3, 20)));
        QCOMPARE(glance.roles->skippedColumns.text(), "101");
        QVERIFY(!glanceAtTable({scratch_.path("noise.npy")}, {})->roles);
        QCOMPARE(glanceAtTable({scratch_.path("two_clocks.npz")}, {})->arrays.size(), 3U);
        QCOMPARE(glanceAtTable({scratch_.path("text.gz")}, {})->cells[3][20], std::to_string(codeAt(3, 20)));
    }
};

MVT_TEST_SUITE(SavedArraysTest)

} // namespace mvt::test

#include "saved_arrays_test.moc"
