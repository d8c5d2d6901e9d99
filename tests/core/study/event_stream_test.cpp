#include "tests/support/fixtures.hpp"
#include "tests/support/process.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/io/arrays/hdf5_growing_array.hpp"
#include "mvt/io/crossings/crossing_table.hpp"
#include "mvt/simulate/random.hpp"
#include "mvt/study/table_reconstruction.hpp"

namespace mvt::test {

/// Reading in blocks has a short path for plain rows, which must never differ from reading row by row.
class EventStreamTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static std::string textOf(const CrossingRow& row) {
        std::string text = row.event + '|' + row.channel + '|' + commaSeparated(row.others);
        for (const CrossingPair& pair : row.edges) {
            text += '|' + formatExact(pair.rise) + '|' + formatExact(pair.fall);
        }
        return text + '\n';
    }

    /// Both give the events as text, or else the refusal.
    static std::string rowByRow(const std::filesystem::path& path) {
        std::string text;
        const QString refusal = refusalOf([&] {
            const auto source = openEvents(path, 2, {});
            while (const auto row = source->next()) {
                text += textOf(*row);
            }
        });
        return refusal.isEmpty() ? text : refusal.toStdString();
    }

    static std::string inBlocks(const std::filesystem::path& path) {
        std::string text;
        const QString refusal = refusalOf([&] {
            const auto source = openEvents(path, 2, {});
            std::array<EventBlock, 2> blocks;
            while (const std::size_t filled = source->read(blocks)) {
                for (const EventBlock& block : std::span(blocks).first(filled)) {
                    for (std::size_t event = 0; event < block.size(); ++event) {
                        text += textOf(block.row(event));
                    }
                }
            }
        });
        return refusal.isEmpty() ? text : refusal.toStdString();
    }

    /// The rows differ in length, so that the threads' stretches end anywhere within one.
    static std::string plainRows(std::size_t count) {
        Random random(1);
        std::string text;
        for (std::size_t event = 0; event < count; ++event) {
            const std::string rise = formatExact(1e-9 * static_cast<double>(random.below(1000)) / 999);
            text += std::to_string(event) + ',' + rise + (event % 7 == 0 ? ",,6e-08,," : ",2e-09,6e-08,3e-08,") +
                    std::to_string(random.below(3)) + ",b\n";
        }
        return text;
    }

    static std::string replaced(const std::string& text, const char* from, const char* to) {
        return QString::fromStdString(text).replace(from, to).toStdString();
    }

    static constexpr const char* headings = "event,rise_1,rise_2,fall_1,fall_2,ch,note\n";

    void writeHdf5(const std::vector<double>& rises, const std::vector<double>& falls, std::size_t thresholds = 2,
                   int version = 1) {
        const hdf5::Group root = hdf5::Group::createFile(scratch_.path("table.h5"));
        root.setInteger("format_version", version);
        for (const auto& [name, times] : {std::pair("rise_s", rises), std::pair("fall_s", falls)}) {
            hdf5::GrowingArray<double> array(root, name, noValue, thresholds);
            array.append(times);
            array.finish();
        }
    }

    static TableJob typedJob(const std::filesystem::path& table) {
        return {table, {Ladder({50_mV, 150_mV})}, {{"tau_d", 30_ns}, {"tau_r", 2_ns}, {"b", 0}}};
    }

    [[nodiscard]] std::vector<double> columnOf(const std::string& name) const {
        const hdf5::Dataset column = hdf5::Group::openFile(scratch_.path("events.h5")).dataset(name).value();
        return column.readRows(0, column.size());
    }

private slots:
    void anOddRowMeansTheSameAnywhere() {
        for (const char* odd : {"",
                                "# 1,2e-9",
                                ",,,,,,",
                                "7,,,,,,",
                                "x,,,,,1,a",
                                "007,1e-9,,5e-8,,1,a",
                                "-3,+1e-9,,5e-8,,01,-a",
                                "run-1,1e-9,,5e-8,,1,a",
                                "7, 1e-9 ,NaN,5e-8,nan,1, a",
                                "7,1e-9,nan(1),5e-8,-nan,1,a",
                                "7,1e-9,,5e-8",
                                "7,1e-9,,5e-8,,1,a,",
                                "7,1e-9,,5e-8,,1,a,b",
                                "7,1e-9,,5e-8,,1,\"a,\nb\"",
                                "7,1e-9,,5e-8,,1,a\r8,1e-9,,5e-8,,1,a",
                                "7,1e-9,,5e-8,,1,\xe9",
                                "7,1e-9x,,5e-8,,1,a",
                                "7,1e,,5e-8,,1,a",
                                "7,-,,5e-8,,1,a",
                                "7,inf,,5e-8,,1,a",
                                "7,1e999,,5e-8,,1,a",
                                "7,1e-999,,5e-8,,1,a",
                                "7,1.7e9,,1.7e9,,1,a",
                                "99999999999999999999,1e-9,,5e-8,,1,a"}) {
            const auto path = scratch_.write("odd.csv", headings + plainRows(600) + odd + '\n' + plainRows(20));
            QVERIFY2(inBlocks(path) == rowByRow(path), odd);
        }
    }

    void aLongTableReadsTheSameInEveryDialect() {
        const std::string rows = plainRows(22'000);
        const std::string table = headings + rows;
        const std::string withLongRow = table + "1,1e-9,,5e-8,,1," + std::string(300'000, 'a') + '\n' + rows;
        for (const std::string& text :
             {table, table.substr(0, table.size() - 1), replaced(table, "\n", "\r\n"), replaced(table, ",", "\t"),
              replaced(replaced(table, ",", ";"), ".", ","), replaced(replaced(table, ",,", ",nan,"), ",", " "),
              replaced(table, "event", "number"), replaced(table, "note", "board"), withLongRow}) {
            const auto path = scratch_.write("long.csv", text);
            const std::string events = inBlocks(path);
            QVERIFY(std::ranges::count(events, '\n') >= 22'000 && events == rowByRow(path));
        }
        MVT_CONTAINS(inBlocks(scratch_.write("long.csv", table + "# note\n" + rows + "1,x,,,,1,a\n")).c_str(),
                     "line 44003: \"x\" is not a time");
    }

    void theOutputIsTheSameOnAnyNumberOfThreads() {
        const TableJob job = typedJob(scratch_.write("long.csv", headings + plainRows(30'000)));
        Progress progress;
        for (const std::string ending : {".csv", ".h5"}) {
            withThreads(
                1, [&] { QCOMPARE(reconstructTable(job, scratch_.path("one" + ending), progress).events, 30'000U); });
            QCOMPARE(reconstructTable(job, scratch_.path("all" + ending), progress).channels.size(), 3U);
            QVERIFY(readFile(scratch_.path("one" + ending)) == readFile(scratch_.path("all" + ending)));
        }
    }

    void hdf5HoldsTheSameCrossingsAsCsv() {
        const auto produce = [](const EdgeSink& sink) {
            for (std::size_t event = 0; event < 40'000; ++event) {
                // The second chunk has no edge at all, and so is not stored.
                const double start = event / 16'384 == 1 ? noValue : 1e-6 * static_cast<double>(event);
                sink({{start, start + 60_ns}, {event % 3 == 0 ? noValue : start + 1_ns, start + 30_ns}});
            }
        };
        writeCrossingFile(scratch_.path("table.csv"), 2, true, produce);
        writeCrossingFile(scratch_.path("table.H5"), 2, true, produce);
        const std::string expected = rowByRow(scratch_.path("table.csv"));
        QCOMPARE(std::ranges::count(expected, '\n'), 40'000);
        QVERIFY(rowByRow(scratch_.path("table.H5")) == expected && inBlocks(scratch_.path("table.H5")) == expected);
        Progress progress;
        QCOMPARE(reconstructTable(typedJob(scratch_.path("table.H5")), scratch_.path("marked.h5"), progress).events,
                 40'000U);
        QCOMPARE(hdf5::Group::openFile(scratch_.path("marked.h5")).number("simulated"), 1.0);
    }

    void hdf5TablesThatWouldBeMisreadAreRefused() {
        const auto refusal = [&] { return QString::fromStdString(inBlocks(scratch_.path("table.h5"))); };
        writeHdf5({0, 0, 0}, {1e-8, 1e-8, 1e-8}, 3);
        MVT_CONTAINS(refusal(), "table.h5: The table has 6 columns of times");
        writeHdf5({0, 0, 0, 0}, {1e-8, 1e-8});
        MVT_CONTAINS(refusal(), "rises of 2 events, but falls of 1");
        writeHdf5({0, 1}, {60, 30});
        MVT_CONTAINS(refusal(), "Give the times in seconds");
        writeHdf5({0, 0, 0, infinity}, {1e-8, 1e-8, 1e-8, 1e-8});
        MVT_CONTAINS(refusal(), "event 1: \"inf\" is not a time");
        writeHdf5({0, 0}, {1e-8, 1e-8}, 2, 2);
        MVT_CONTAINS(refusal(), "format version 2");
        scratch_.write("table.h5", readFile(scratch_.path("table.h5")).substr(0, 900));
        MVT_CONTAINS(refusal(), "cannot be read");
        hdf5::Group::createFile(scratch_.path("table.h5")).flush();
        MVT_CONTAINS(refusal(), "no matrix of real numbers named \"rise_s\"");
        writeHdf5({}, {});
        Progress progress;
        MVT_REFUSES(reconstructTable(typedJob(scratch_.path("table.h5")), {}, progress), "no events");
    }

    void hdf5TablesOfOtherProgramsAreReadRightOrRefused() {
        const auto written = [&](const QString& change) {
            scratch_.write("write.py", ("import h5py, numpy\n"
                                        "data = {'rise_s': numpy.array([[1e-9, 2e-9], [1e-9, numpy.nan]]),\n"
                                        "        'fall_s': numpy.array([[2e-7, 1e-7], [9e-8, numpy.nan]])}\n" +
                                        change + "\nwith h5py.File('other.h5', 'w') as file: file.update(data)\n")
                                           .toStdString());
            const QString printed = runPython({"write.py"}, scratch_.name("."));
            return printed + QString::fromStdString(inBlocks(scratch_.path("other.h5")));
        };
        const QString plain = written("");
        QVERIFY2(!plain.contains("other.h5"), qPrintable(plain));
        QCOMPARE(written("data = {name: numpy.nan_to_num(times) for name, times in data.items()}"), plain);
        MVT_CONTAINS(written("data = {name: times.astype('f2') for name, times in data.items()}"), "half precision");
        MVT_CONTAINS(written("data.update(channel=[7, 7], Board=[0, 1])"), "\"Board\" seems to tell detectors apart");
        MVT_REFUSES(openEvents(scratch_.path("other.h5"), 2, {.timeUnit = 1e-3}), "holds seconds");
    }

    void hdf5EventsLoseNothingSilently() {
        Progress progress;
        const auto reconstructed = [&](const std::string& table) {
            return reconstructTable(typedJob(scratch_.write("in.csv", table)), scratch_.path("events.h5"), progress);
        };
        MVT_REFUSES(reconstructed(std::string(headings) + "a1,0,1e-9,6e-8,3e-8,1,b\n"), "\"a1\" is no plain whole");
        QVERIFY(!std::filesystem::exists(scratch_.path("events.h5")));
        MVT_CONTAINS(reconstructed(headings + plainRows(5)).warnings.at(0).text().c_str(), "these columns: note.");

        const auto hitsFrom = [](std::int64_t start) {
            std::string text = "time_ps,ch,edge\n";
            for (const auto& [delay, rest] :
                 {std::pair(0, ",0,L\n"), {1000, ",1,L\n"}, {30'000, ",1,T\n"}, {60'000, ",0,T\n"}}) {
                text += std::to_string(start + delay) + rest;
            }
            return text;
        };
        const std::vector<Message> warnings = reconstructed(hitsFrom(0)).warnings;
        QVERIFY(warnings.size() == 1 && warnings[0].text().starts_with("Without a map"));
        const double onset = columnOf("t0").at(0);
        QCOMPARE(reconstructed(hitsFrom(900'000'000'000'000'000)).events, 1U);
        MVT_NEAR((columnOf("t0").at(0) - 9e5) + columnOf("t0_rest").at(0), onset, 0.2_ps);
    }
};

MVT_TEST_SUITE(EventStreamTest)

} // namespace mvt::test

#include "event_stream_test.moc"
