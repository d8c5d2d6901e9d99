#include "tests/cli/program.hpp"
#include "tests/support/process.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/statistics.hpp"

namespace mvt::test {

class BoardCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    QJsonObject study_;
    const QString frontEnd_ = " --front-end offset=3%,skew=2ns,fall_skew=4ns,fall_delay=35ns,gain=5%,jitter=50ps";

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_.name(".")); }
    [[nodiscard]] QStringList lines(const char* file) const {
        return QString::fromStdString(readFile(scratch_.path(file))).split('\n', Qt::SkipEmptyParts);
    }

    /// Returns the size of the relative difference in charge that 68% of the events stay under.
    [[nodiscard]] double differenceOf(const char* file, const char* reference) const {
        const QStringList ours = lines(file);
        const QStringList theirs = lines(reference);
        std::vector<double> sizes;
        for (qsizetype row = 1; row < theirs.size(); ++row) {
            sizes.push_back(std::fmin(
                1,
                std::abs(ours.at(row).section(',', 7, 7).toDouble() / theirs[row].section(',', 7, 7).toDouble() - 1)));
        }
        return quantile(sizes, 0.68);
    }

    void writeArrayTable() const {
        QStringList rows{"ch," + lines("board1.csv").front()};
        for (const auto& [channel, file, count] :
             {std::tuple("a", "board1.csv", 600), std::tuple("b", "board2.csv", 600),
              std::tuple("few", "board2.csv", 20)}) {
            for (const QString& line : lines(file).mid(1, count)) {
                rows << channel + (',' + line);
            }
        }
        scratch_.write("array.csv", rows.join('\n').toStdString() + '\n');
    }

private slots:
    void initTestCase() {
        QCOMPARE(mvt("simulate -o pulses.h5 --pulses 700 --samples 1000").exitCode, 0);
        QCOMPARE(mvt("simulate -o run.h5 --pulses 600 --samples 1000 --seed 9").exitCode, 0);
        study_ = mvt("study pulses.h5 --thresholds 4 --window all --calibrate 511keV --json --save p.mvt --report "
                     "p.html --require 3%" +
                     frontEnd_)
                     .json();
        QCOMPARE(mvt("fit run.h5 -o truth.csv").exitCode, 0);
        for (const char* seed : {"1", "2"}) {
            QCOMPARE(
                mvt(QString("digitise run.h5 --project p.mvt -o board%1.csv --seed %1").arg(seed) + frontEnd_).exitCode,
                0);
        }
        std::filesystem::remove(scratch_.path("pulses.h5"));
        QCOMPARE(mvt("calibrate board1.csv --project p.mvt --save one.mvt").exitCode, 0);
    }

    void theStudyGivesBoardsABudgetAndRates() {
        const QJsonValue board = study_.value("board");
        const double ideal = study_.value("recommended")["error_68"].toDouble();
        QCOMPARE(board["ideal"]["error_68"].toDouble(), ideal);
        QVERIFY(board["uncalibrated"]["error_68"].toDouble() > 2 * ideal);
        QVERIFY(board["calibrated"]["error_68"].toDouble() < 1.2 * ideal);
        for (const char* state : {"uncalibrated", "calibrated"}) {
            QVERIFY(board[state]["error_68_p95"].toDouble() > board[state]["error_68"].toDouble());
            QVERIFY(board[state]["answered"].toDouble() > 0.95);
        }
        const QJsonArray effects = board["budget"]["effects"].toArray();
        QCOMPARE(effects.size(), 6);
        QCOMPARE(board["budget"]["required"], 0.03);
        QVERIFY(effects.first()["error_68"].toDouble() > 0.03 &&
                effects.first()["limit"].toDouble() < effects.first()["value"].toDouble());
        QVERIFY(effects.last()["error_68"].toDouble() < 1.1 * ideal);

        const QJsonArray rates = study_.value("rate").toArray();
        MVT_CLOSE(rates.first()["error_68"].toDouble(), ideal, 0.15);
        QVERIFY(rates.last()["error_68"].toDouble() > 3 * ideal &&
                rates.last()["lost"].toDouble() > rates.first()["lost"].toDouble() + 0.1);
        const double rate = rates.last()["rate_hz"].toDouble();
        // The simulated pulses have a mean area of about 45 V ns, and most cross most thresholds.
        MVT_CLOSE(rates.last()["baseline_shift_v"].toDouble(), -rate * 45e-9, 0.2);
        MVT_NEAR(rates.last()["edges_per_s"].toDouble() / rate, 6.5, 1.5);
        const QString report = lines("p.html").join(' ');
        for (const char* part : {"On a real board", "After calibration", "Error budget",
                                 "Error and loss against the count rate", "--front-end offset=3%"}) {
            MVT_CONTAINS(report, part);
        }
    }

    void withoutAFrontEndTheStudySaysSoAndABoardStillCalibrates() {
        const Outcome plain = mvt("study run.h5 --thresholds 3 --json --save plain.mvt");
        QVERIFY(!plain.json().contains("board"));
        MVT_CONTAINS(plain.output, "assume ideal comparators");
        QCOMPARE(mvt("digitise run.h5 --project plain.mvt -o ideal.csv").exitCode, 0);
        QCOMPARE(mvt("calibrate ideal.csv --project plain.mvt --save ideal.mvt --json")
                     .json()
                     .value("channels")[0]["as_designed"],
                 true);
        QCOMPARE(mvt("reconstruct ideal.csv --project plain.mvt -o before.csv").exitCode, 0);
        QCOMPARE(mvt("reconstruct ideal.csv --project ideal.mvt -o after.csv").errors, "");
        QCOMPARE(lines("after.csv"), lines("before.csv"));
        const double ideal = differenceOf("before.csv", "truth.csv");
        QCOMPARE(mvt("digitise run.h5 --project plain.mvt -o real.csv --front-end offset=2%,skew=2ns,fall_skew=3ns")
                     .exitCode,
                 0);
        MVT_CONTAINS(mvt("reconstruct real.csv --project plain.mvt -o before.csv").errors, "Calibrate the board");
        QCOMPARE(mvt("calibrate real.csv --project plain.mvt --save plain.mvt").exitCode, 0);
        QCOMPARE(mvt("reconstruct real.csv --project plain.mvt -o after.csv").errors, "");
        QVERIFY(differenceOf("after.csv", "truth.csv") < 1.4 * ideal);
    }

    void aCalibratedBoardGivesTheStudysError() {
        QCOMPARE(mvt("reconstruct board1.csv --project p.mvt -o before.csv").exitCode, 0);
        const Outcome after = mvt("reconstruct board1.csv --project one.mvt -o after.csv --json");
        QCOMPARE(after.errors, "");
        QCOMPARE(after.json()["calibrated"], true);
        QVERIFY(differenceOf("after.csv", "truth.csv") <
                1.4 * study_.value("board")["calibrated"]["error_68"].toDouble());
        QVERIFY(differenceOf("after.csv", "truth.csv") < differenceOf("before.csv", "truth.csv"));
        MVT_CONTAINS(mvt("reconstruct board2.csv --project one.mvt -o other.csv").errors,
                     "drifted from its calibration");
        QCOMPARE(mvt("calibrate board1.csv --project p.mvt --save line.mvt --line 511keV --json")
                     .json()
                     .value("channels")[0]["gain_from"],
                 "line");
        QCOMPARE(mvt("reconstruct board1.csv --project line.mvt -o line.csv").exitCode, 0);
        QVERIFY(differenceOf("line.csv", "after.csv") < 0.02);
        QCOMPARE(mvt("calibrate board1.csv --project p.mvt --save again.mvt --threads 1").exitCode, 0);
        QCOMPARE(lines("again.mvt"), lines("one.mvt"));
    }

    void anEventThatLacksOneEdgeIsAnsweredAndFlagged() {
        QStringList rows = lines("board1.csv");
        for (qsizetype row = 1; row < rows.size(); ++row) {
            QStringList cells = rows[row].split(',');
            if (!cells[4].isEmpty()) {
                cells[1 + row % 8].clear();
            }
            rows[row] = cells.join(',');
        }
        scratch_.write("gaps.csv", rows.join('\n').toStdString() + '\n');
        const QJsonObject whole = mvt("reconstruct board1.csv --project one.mvt -o whole.csv --json").json();
        const QJsonObject gaps = mvt("reconstruct gaps.csv --project one.mvt -o gaps-out.csv --json").json();
        QCOMPARE(gaps["statuses"]["ok"], whole["statuses"]["ok"]);
        QVERIFY(gaps["flags"]["edge-missing"].toInt() > 100);
        QVERIFY(differenceOf("gaps-out.csv", "whole.csv") < 0.015);
        const QStringList flagged = lines("gaps-out.csv");
        const QStringList plain = lines("whole.csv");
        std::vector<double> widenings;
        for (qsizetype row = 1; row < flagged.size(); ++row) {
            if (flagged[row].endsWith(",edge-missing")) {
                widenings.push_back(flagged[row].section(',', 11, 11).toDouble() /
                                    plain[row].section(',', 11, 11).toDouble());
            }
        }
        QVERIFY(quantile(widenings, 0.1) > 1);
    }

    void aHitListGivesWhatItsTableDoes() {
        QStringList hits{"Ch E ToA_ps"};
        const QStringList rows = lines("board1.csv");
        for (qsizetype row = 1; row < rows.size(); ++row) {
            const QStringList cells = rows[row].split(',');
            for (int edge = 0; edge < 8; ++edge) {
                if (!cells[1 + edge].isEmpty()) {
                    const qint64 time =
                        20'000'000'000'000'000 + row * 10'000'000 + std::llround(1e12 * cells[1 + edge].toDouble());
                    hits << QString("%1 %2 %3").arg(13 - edge % 4).arg(edge < 4 ? 'L' : 'T').arg(time);
                }
            }
        }
        scratch_.write("hits.txt", hits.join('\n').toStdString() + '\n');
        scratch_.write("map.csv", "channel,input,threshold\n13,x,1\n12,x,2\n11,x,3\n10,x,4\n");
        QCOMPARE(mvt("reconstruct board1.csv --project one.mvt -o table.csv").exitCode, 0);
        QCOMPARE(mvt("reconstruct hits.txt --map map.csv --project one.mvt -o hits.csv").errors, "");
        const QStringList answered = lines("table.csv").filter(",ok,");
        const QStringList ofHits = lines("hits.csv").filter(",ok,");
        QCOMPARE(ofHits.size(), answered.size());
        MVT_CLOSE(ofHits.last().section(',', 7, 7).toDouble(), answered.last().section(',', 7, 7).toDouble(), 1e-3);
        // The whole seconds are left out, since a double would lose the picoseconds.
        const double start = 1e-5 * (answered.last().section(',', 0, 0).toDouble() + 1);
        MVT_NEAR(ofHits.last().section(',', 3, 3).mid(4).toDouble() - start,
                 answered.last().section(',', 3, 3).toDouble(), 3e-12);
        QCOMPARE(mvt("calibrate hits.txt --map map.csv --project p.mvt --json").json().value("channels")[0]["channel"],
                 "x");
    }

    void aTableWithChannelsCalibratesEach() {
        writeArrayTable();
        const Outcome outcome = mvt("calibrate array.csv --project p.mvt --save array.mvt --json");
        QCOMPARE(outcome.json()["channels"].toArray().size(), 2);
        MVT_CONTAINS(outcome.errors, "Channel \"few\" is not calibrated. Only");
        const Outcome all = mvt("reconstruct array.csv --project array.mvt -o all.csv --json");
        QVERIFY(all.json().value("flags")["uncalibrated"].toInt() > 10);
        QCOMPARE(mvt("reconstruct board1.csv --project one.mvt -o alone.csv").exitCode, 0);
        QCOMPARE(differenceOf("all.csv", "alone.csv"), 0.0);
        MVT_CONTAINS(mvt("reconstruct board2.csv --project array.mvt -o b.csv").errors,
                     "corrections of 2 channels, and none is named");
        QCOMPARE(mvt("reconstruct board2.csv --project array.mvt --channel b -o b.csv").errors, "");
        QVERIFY(differenceOf("b.csv", "truth.csv") < 0.04);
        MVT_CONTAINS(mvt("export --project array.mvt --format estimator-c -o e.h").errors, "name a calibrated channel");
        QCOMPARE(mvt("export --project array.mvt --format estimator-c --channel b -o e.h").exitCode, 0);
        MVT_CONTAINS(mvt("calibrate board1.csv --channel few --project array.mvt --save array.mvt").errors,
                     "2 other channels are kept");
        QCOMPARE(mvt("info array.mvt --json").json().value("board")["channels"].toArray().size(), 3);
    }

    void theCorrectionsGoIntoBothCompiledEstimators() {
        QCOMPARE(mvt("export --project one.mvt --name e --format estimator-c -o float.h").exitCode, 0);
        QCOMPARE(mvt("export --project one.mvt --name e --format estimator-c-fixed -o fixed.h").exitCode, 0);
        scratch_.write(
            "main.c",
            "#define MVT_E_FLOAT_VECTORS\n#define MVT_E_FIXED_VECTORS\n#include <stdio.h>\n#include "
            "\"float.h\"\n#include \"fixed.h\"\n"
            "int main(void) { double t[8]; printf(\"%d\\n\", mvt_e_float_self_test() + mvt_e_fixed_self_test());\n"
            "for (;;) { int32_t n[8] = {0}; uint32_t on = 0; double v[4] = {0}; int64_t w[4] = {0};\n"
            "for (int i = 0; i < 8; ++i) { if (scanf(\"%lf\", t + i) != 1) return 0;\n"
            "if (t[i] != 0) on |= 1u << (i % 4); n[i] = (int32_t)llround(t[i] / MVT_E_FIXED_TICK); }\n"
            "mvt_e_float_estimate(t, t + 4, on, v, 0); mvt_e_fixed_estimate(n, n + 4, on, w);\n"
            "printf(\"%.17g %.17g %.17g %.17g\\n\", v[0], w[0] * MVT_E_FIXED_CHARGE_UNIT, v[2],\n"
            "w[2] * MVT_E_FIXED_TIME_UNIT + t[MVT_E_FIXED_LOWEST]); } }\n");
        QString input;
        for (const QString& line : lines("board1.csv").mid(1)) {
            for (const QString& cell : line.split(',').mid(1)) {
                input += (cell.isEmpty() ? "0" : cell) + ' ';
            }
        }
        scratch_.write("input.txt", input.toStdString());
        const QStringList compiled =
            runShell("gcc -std=c99 -Wall -Wextra -pedantic -Werror -Wno-misleading-indentation -fsanitize=undefined "
                     "-fno-sanitize-recover=all main.c -lm && ./a.out < input.txt",
                     scratch_.name("."))
                .split('\n');
        QCOMPARE(compiled.front(), "0");
        QCOMPARE(mvt("reconstruct board1.csv --project one.mvt -o events.csv").exitCode, 0);
        const QStringList events = lines("events.csv");
        QCOMPARE(compiled.size(), events.size());
        for (qsizetype row = 1; row < events.size(); ++row) {
            const QStringList theirs = compiled[row].split(' ');
            const double charge = events[row].section(',', 7, 7).toDouble();
            MVT_CLOSE(theirs[0].toDouble(), charge, 1e-9);
            MVT_CLOSE(theirs[1].toDouble(), charge, 1e-3);
            if (charge > 0) {
                MVT_NEAR(theirs[2].toDouble(), events[row].section(',', 3, 3).toDouble(), 1e-15);
                MVT_NEAR(theirs[3].toDouble(), theirs[2].toDouble(), 5e-12);
            }
        }
    }

    void aRefusedTableLeavesTheProjectAsItWas() {
        const QStringList before = lines("one.mvt");
        scratch_.write("short.csv", lines("board2.csv").mid(0, 20).join('\n').toStdString() + '\n');
        QCOMPARE(mvt("digitise run.h5 --ladder 400mV,500mV,600mV,700mV -o other.csv" + frontEnd_).exitCode, 0);
        QCOMPARE(mvt("digitise run.h5 --ladder 400mV,500mV -o two.csv").exitCode, 0);
        for (const auto& [table, reason] :
             {std::pair("short.csv", "at least 50"), std::pair("other.csv", "does not seem to come from this ladder"),
              std::pair("two.csv", "a ladder of 4 thresholds")}) {
            const Outcome outcome = mvt(QString("calibrate %1 --project one.mvt --save one.mvt").arg(table));
            QCOMPARE(outcome.exitCode, 2);
            MVT_CONTAINS(outcome.errors, reason);
        }
        MVT_CONTAINS(mvt("calibrate board1.csv --project one.mvt --save board1.csv").errors, "also an input");
        QCOMPARE(lines("one.mvt"), before);
        scratch_.write("damaged.mvt", before.join('\n').replace("\"threshold\": 2", "\"threshold\": 1").toStdString());
        MVT_CONTAINS(mvt("info damaged.mvt").errors, "corrections do not fit its ladder");
    }

    void aStoredCalibrationOfVersion3StillGivesItsCharges() {
        const QString samples = sourcePath("tests/samples").c_str();
        QCOMPARE(
            mvt(QString("reconstruct \"%1/board-v3.csv\" --project \"%1/project-v3.mvt\" -o stored.csv").arg(samples))
                .errors,
            "");
        const QStringList rows = lines("stored.csv");
        QCOMPARE(rows.size(), 9);
        for (const QString& row : rows.mid(1)) {
            MVT_CLOSE(row.section(',', 7, 7).toDouble(), row.section(',', 13, 13).toDouble(), 1e-6);
        }
    }
};

MVT_TEST_SUITE(BoardCommandsTest)

} // namespace mvt::test

#include "board_commands_test.moc"
