#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/io/crossings/crossing_table.hpp"
#include "mvt/io/crossings/crossing_table_reader.hpp"
#include "mvt/study/table_reconstruction.hpp"

#include <sstream>

namespace mvt::test {

class TableReconstructionTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    CrossingRow firstRow(const std::string& text, std::optional<double> timeUnit = {}) {
        return CrossingTableReader(scratch_.write("table.csv", text), 2, timeUnit).next().value();
    }

    static std::string modelTable(std::size_t events) {
        std::ostringstream text;
        writeCrossingHeader(text, paperLadder().size());
        for (std::size_t event = 0; event < events; ++event) {
            const Pulse pulse = paperPulse.pulse()
                                    .with(parameter::amplitude, 0.2 + 0.1 * static_cast<double>(event % 20))
                                    .with(parameter::onset, 1e-6 * static_cast<double>(event));
            writeCrossingRow(text, event, edgesOf(crossingTimes(pulse, paperLadder())));
        }
        return text.str();
    }

    QStringList estimates(const TableJob& job, TableSummary& summary) {
        Progress progress;
        summary = reconstructTable(job, scratch_.path("out.csv"), progress);
        return QString::fromStdString(readFile(scratch_.path("out.csv"))).split('\n', Qt::SkipEmptyParts);
    }

private slots:
    void everyWayOfWritingATableGivesTheSameTimes() {
        for (const char* text :
             {"event,rise_1,rise_2,fall_1,fall_2\n0,1.5e-9,2e-9,6e-8,3e-8\n",
              "\xef\xbb\xbfRun 7\r\n\r\nFall_2 (ns);Rise_1 (ns);Rise_2 (ns);Fall_1 (ns)\r\n30;1,5;2;60\r\n",
              "# event,rise_1,rise_2,fall_1,fall_2\n0,1.5e-9,2e-9,6e-8,3e-8\n", "T1\tT2\tT3\tT4\n1.5\t2\t30\t60",
              "T1,T2,T3,T4\nus,(us),ns,[ns]\n0.0015,0.002,30,60\n", "T1 T2 T3 T4\n1500 2000 30000 60000\n"}) {
            const CrossingTimes times = wholePairsOf(firstRow(text).edges);
            MVT_CLOSE(times[0].value().rise, 1.5_ns, 1e-12);
            MVT_CLOSE(times[0].value().fall, 60_ns, 1e-12);
            MVT_CLOSE(times[1].value().fall, 30_ns, 1e-12);
        }
    }

    void aUnitIsNeverGuessedSilently() {
        const auto path = scratch_.write("ns.csv", "T1,T2\n0,80\n");
        MVT_CONTAINS(CrossingTableReader(path, 1).warnings().at(0).text().c_str(), "taken as ns");
        QVERIFY(CrossingTableReader(path, 1, 1e-9).warnings().empty());
        MVT_CLOSE(firstRow("T1,T2,T3,T4\n0,1,2,10\n", 90e-12).edges[0].fall, 0.9_ns, 1e-12);
        MVT_REFUSES(firstRow("T1,T2,T3,T4\n0,0.01,0.03,0.06\n"), "Give the time unit");
        MVT_REFUSES(firstRow("T1,T2,T3,T4\n0,100,900,2600\n"), "Give the time unit");
        MVT_REFUSES(firstRow("T1,T2,T3,T4\n1.7e9,1.7e9,1.7e9,1.7e9\n"), "too large to keep its nanoseconds");
    }

    void tablesThatWouldBeMisreadAreRefused() {
        MVT_REFUSES(firstRow("rise_1,rise_2,rise_3,fall_1,fall_2,fall_3\n"), "6 columns of times, but a ladder of 2");
        MVT_REFUSES(firstRow("rise_1,rise_3,fall_1,fall_2\n"), "rise 2 is missing");
        MVT_REFUSES(firstRow("event,rise_1,rise_2,fall_1,fall_2\nTotal\n0,1e-9,2e-9,4e-9,3e-9\n"),
                    "line 2: The row holds neither");
        MVT_REFUSES(firstRow("1,2,3,4\n"), "No row of headings");
        MVT_REFUSES(firstRow("rise_1,rise_2,fall_1,fall_2\n1e-9,x,2e-9,3e-9\n"), "line 2: \"x\" is not a time");
        MVT_REFUSES(firstRow("rise_1 rise_2 fall_1 fall_2\n1e-9 6e-8\n"), "2 cells under 4 headings");
        MVT_REFUSES(firstRow("rise_1 (mV),rise_2,fall_1,fall_2\n"), "not in a unit of time");
    }

    void withOnlyALadderTheShapeComesFromTheTable() {
        TableSummary summary;
        const QStringList rows = estimates({scratch_.write("long.csv", modelTable(9000)), {paperLadder()}}, summary);
        MVT_CLOSE(summary.shape.value()[parameter::decay], paperPulse.decay, 1e-6);
        MVT_CLOSE(summary.shape.value().baseline(), paperPulse.baseline, 1e-4);
        QCOMPARE(summary.statuses[EstimateStatus::Ok], 9000U);
        QCOMPARE(summary.spectrum.entries(), 9000U);
        // The first event crosses a single threshold.
        MVT_CLOSE(rows[1].section(',', 2, 2).toDouble(), 0.2, 1e-5);
        MVT_CLOSE(rows[9000].section(',', 2, 2).toDouble(), 2.1, 1e-5);
        MVT_NEAR(rows[9000].section(',', 3, 3).toDouble(), 8999e-6, 1e-13);
    }

    void badEventsAreFlaggedAndKeepTheirRow() {
        const auto table =
            scratch_.write("flags.csv", "board,ch,note,T1,T2,T3,T4\n1,2,\"a,b\",0,1,30,60\n1,2,=1+1,0,1,90,60\n"
                                        "1,3,,0,,,60\n1,3,,,,,\n1,4,,0,0,30,60\n1,3,,0,1,,\n"
                                        "1,2,,0,-0.1,30,60\n1,2,,0,1,,60\n1,2,,,1,30,60\n");
        TableSummary summary;
        const QStringList rows =
            estimates({table, {Ladder({50_mV, 150_mV})}, {{"tau_d", 30_ns}, {"tau_r", 2_ns}, {"b", 0}}}, summary);
        const std::array statuses{"status", "ok",         "disordered", "ok", "too-few-crossings",
                                  "ok",     "incomplete", "ok",         "ok", "ok"};
        const std::array flags{"flag", "", "", "", "", "", "", "out-of-order", "edge-missing", "edge-missing"};
        for (std::size_t i = 0; i < statuses.size(); ++i) {
            QCOMPARE(rows[static_cast<qsizetype>(i)].section(',', 1, 1), statuses.at(i));
            QCOMPARE(rows[static_cast<qsizetype>(i)].section(',', -1), flags.at(i));
        }
        const auto sigmaShare = [&](int row) {
            return rows[row].section(',', 11, 11).toDouble() / rows[row].section(',', 7, 7).toDouble();
        };
        for (const int flagged : {7, 8, 9}) {
            QVERIFY(sigmaShare(1) > 0 && sigmaShare(flagged) > 1.2 * sigmaShare(1));
        }
        QVERIFY(rows[1].endsWith(",1,2,\"a,b\","));
        QVERIFY(rows[2].endsWith(",1,2,'=1+1,"));
        QCOMPARE(summary.channels.at("1/4").entries(), 1U);
    }

    void tooFewEventsForAShapeAreRefused() {
        TableSummary summary;
        MVT_REFUSES(estimates({scratch_.write("few.csv", modelTable(8)), {paperLadder()}}, summary), "few.csv: Only");
        MVT_REFUSES(estimates({scratch_.write("none.csv", modelTable(0)), {paperLadder()}}, summary), "no events");
    }
};

MVT_TEST_SUITE(TableReconstructionTest)

} // namespace mvt::test

#include "table_reconstruction_test.moc"
