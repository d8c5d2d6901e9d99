#include "tests/cli/program.hpp"
#include "tests/support/process.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class HardwareCommandsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_.name(".")); }
    [[nodiscard]] QString shell(const QString& command) const { return runShell(command, scratch_.name(".")); }
    [[nodiscard]] QString content(const char* file) const { return readFile(scratch_.path(file)).c_str(); }

    static bool onGrid(const QJsonValue& levels, double step) {
        const QVariantList all = levels.toArray().toVariantList();
        return !all.isEmpty() && std::ranges::all_of(all, [&](const QVariant& level) {
            return std::abs(std::remainder(level.toDouble(), step)) < 1e-12;
        });
    }

    /// Status, charge, amplitude, time and peak of each vector, from a program built on the header.
    [[nodiscard]] QStringList compiledResults(bool fixed) const {
        const QString call =
            fixed ? "int64_t out[4] = {0}; int status = @id_estimate(v->rise, v->fall, v->crossed, out);"
                    "double si[4] = {out[0] * @ID_CHARGE_UNIT, out[1] * @ID_AMPLITUDE_UNIT,"
                    "out[2] * @ID_TIME_UNIT + v->rise[0] * @ID_TICK, out[3] * @ID_PEAK_UNIT};"
                  : "double si[4] = {0}; int status = @id_estimate(v->rise, v->fall, v->crossed, si, 0);";
        QString source = "#define @ID_VECTORS\n#include <stdio.h>\n#include \"estimator.h\"\nint main(void) {"
                         "for (int i = 0; i < @ID_VECTOR_COUNT; ++i) { const @id_vector *v = &@id_vectors[i];" +
                         call + R"(printf("%d %.17g %.17g %.17g %.17g\n", status, si[0], si[1], si[2], si[3]);)" +
                         " } }";
        const QString name = fixed ? "mvt_e_fixed" : "mvt_e_float";
        scratch_.write("main.c", source.replace("@id", name).replace("@ID", name.toUpper()).toStdString());
        return shell(QString("gcc -std=c99 -O2 main.c %1 && ./a.out").arg(fixed ? "" : "-lm")).split('\n');
    }

    Scratch scratch_;
    QJsonObject study_;

private slots:
    void aConversionLeavesEveryCodeOnItsDacChannel() {
        scratch_.write("third.mem", "032199A0\n");
        QCOMPARE(mvt("import third.mem --dac ad5668 -o again.mem").exitCode, 0);
        MVT_CONTAINS(content("again.mem"), "032199A0");
        scratch_.write("turned.mem", "030199A0\n0310AC10\n03205880\n");
        QCOMPARE(mvt("import turned.mem --dac ad5668 --polarity positive -o again.mem").exitCode, 0);
        for (const char* word : {"030199A0", "0310AC10", "03205880"}) {
            MVT_CONTAINS(content("again.mem"), word);
        }
        MVT_CONTAINS(mvt("import turned.mem --dac ad5668 --polarity positive --channel-map 0,1,2 -o no.mem").errors,
                     "other DAC channels");
        QVERIFY(!std::filesystem::exists(scratch_.path("no.mem")));
    }

    void initTestCase() {
        QCOMPARE(mvt("simulate -o sim.h5 --pulses 500 --samples 1000").exitCode, 0);
        QCOMPARE(mvt("simulate -o array.h5 --preset ideal --channels 5 --gain-spread 0.2 --pulses 300 --samples 400")
                     .exitCode,
                 0);
        scratch_.write("board.json", R"({"base": "generic", "bits": 8, "tdc_step_s": "50ps"})");
        scratch_.write("today.mem", "0A 14 1E 28");
        const Outcome outcome =
            mvt("study sim.h5 --thresholds 4 --dac board.json --current today.mem --save p.mvt -o direct.mif --json");
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        study_ = outcome.json();
        std::filesystem::remove(scratch_.path("board.json"));
    }

    void theDocumentedWordIsWritten() {
        QCOMPARE(
            mvt("export --ladder 50mV,100mV,250mV --format mem --dac ad5668 --full-scale 2.5V -o out.txt").exitCode, 0);
        MVT_CONTAINS(content("out.txt"), "@0\n08000001\n030051F0\n0310A3D0\n032199A0\n");
    }

    void aStudyStaysOnTheGridAndJudgesTodaysLadder() {
        constexpr double step = 2.5 / 256;
        bool judged = false;
        for (const auto result : study_["results"].toArray()) {
            const QJsonObject row = result.toObject();
            QVERIFY(row["ladder"] == "none" || onGrid(row["thresholds_v"], step));
            judged |= row["ladder"] == "current" &&
                      row["thresholds_v"] == QJsonArray{10 * step, 20 * step, 30 * step, 40 * step};
        }
        QVERIFY(judged);
        QCOMPARE(study_["tdc_step_s"].toDouble(), 50e-12);
    }

    void aProjectKeepsItsProfileAndGivesTheSameBytes() {
        const QJsonObject report = mvt("export --project p.mvt -o again.mif --json").json();
        QCOMPARE(content("again.mif"), content("direct.mif"));
        MVT_CONTAINS(content("again.mif"), "SIMULATED");
        QCOMPARE(report["real_thresholds_v"], study_["recommended"].toObject()["thresholds_v"]);
        QCOMPARE(mvt("import again.mif --dac generic --bits 8 --json").json()["codes"], report["codes"]);
        QVERIFY(onGrid(mvt("design --project p.mvt --thresholds 5 --json").json()["thresholds_v"], 2.5 / 256));
    }

    void designGivesReachableLevelsAndTheLoss() {
        const QString design = QString("design%1--top 816mV --json").arg(paperOptions);
        const QJsonObject ideal = mvt(design).json();
        const QJsonObject real = mvt(design + " --dac generic --bits 8").json();
        QVERIFY(onGrid(real["thresholds_v"], 2.5 / 256));
        const double loss = real["rounding"].toObject()["d_efficiency_loss"].toDouble();
        MVT_NEAR(loss, 1 - std::exp((real["log_det"].toDouble() - ideal["log_det"].toDouble()) / 5), 1e-9);
        QVERIFY(loss > 1e-3);
        QVERIFY(real["efficiency_bound"].toDouble() < ideal["efficiency_bound"].toDouble());
    }

    void theCompiledEstimatorMatchesReconstruct() {
        for (const QString& project : {QString("p.mvt"), QString(sourcePath("tests/samples/project-v1.mvt").c_str())}) {
            const QString from = " --project \"" + project + "\" ";
            QCOMPARE(mvt("export --format estimator-vectors -o vectors.csv" + from).exitCode, 0);
            QCOMPARE(mvt("reconstruct vectors.csv --estimator calibrated -o events.csv" + from).exitCode, 0);
            const QStringList events = content("events.csv").trimmed().split('\n').mid(1);
            const QStringList statuses{"ok", "too-few-crossings", "incomplete", "disordered", "", "implausible"};
            for (const bool fixed : {false, true}) {
                QCOMPARE(
                    mvt("export --name e -o estimator.h --format estimator-c" + QString(fixed ? "-fixed" : "") + from)
                        .exitCode,
                    0);
                const QStringList compiled = compiledResults(fixed);
                QCOMPARE(compiled.size(), events.size());
                QSet<QString> seen;
                for (qsizetype i = 0; i < events.size(); ++i) {
                    const QStringList ours = events[i].split(',');
                    const QStringList theirs = compiled[i].split(' ');
                    QCOMPARE(statuses.value(theirs[0].toInt()), ours[1]);
                    seen << ours[1];
                    for (const auto& [place, column] : {std::pair(1, 7), std::pair(2, 2), std::pair(4, 8)}) {
                        MVT_CLOSE(theirs[place].toDouble(), ours[column].toDouble(), fixed ? 2e-4 : 1e-12);
                    }
                    if (ours[1] == "ok") {
                        MVT_NEAR(theirs[3].toDouble(), ours[3].toDouble(), fixed ? 2e-12 : 1e-20);
                    }
                }
                QCOMPARE(seen.size(), 5);
            }
        }
    }

    void aProjectHoldsTheCalibratedEstimatorBesideAnother() {
        QCOMPARE(mvt("study array.h5 --all-channels --criterion uniform --estimator gauss-newton-fixed --thresholds 3 "
                     "--skip ch1,ch2,ch3,ch4 --save fits")
                     .exitCode,
                 0);
        const QString from = " --project fits/0000_ch0.mvt";
        const Outcome exported = mvt("export --format estimator-vectors -o vectors.csv" + from);
        MVT_CONTAINS(exported.errors, "--estimator calibrated");
        MVT_CONTAINS(exported.output, "held-out pulses");
        QCOMPARE(mvt("reconstruct vectors.csv -o fitted.csv" + from).exitCode, 0);
        QCOMPARE(mvt("reconstruct vectors.csv --estimator calibrated -o events.csv" + from).exitCode, 0);
        // Only the calibrated estimator gives sigmas.
        QVERIFY(content("fitted.csv").section('\n', 1, 1).section(',', 12, 12).isEmpty());
        QVERIFY(!content("events.csv").section('\n', 1, 1).section(',', 12, 12).isEmpty());
        MVT_CONTAINS(mvt("reconstruct vectors.csv --estimator leading-edge -o x.csv" + from).errors, "does not hold");
    }

    void aRefusalWritesNothing() {
        scratch_.write("kept.mem", "old");
        scratch_.write("wrong.mustache", "{{nothing}}");
        for (const auto& [commandLine, reason] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"export --ladder 3V --dac ad5668", "out of the range"},
                 {"export --ladder 100mV,100.01mV --dac ad5628", "one code"},
                 {"export --ladder .1,.2,.3,.4,.5,.6,.7,.8,.9 --dac ad5668", "only 8 DAC channels"},
                 {"export --ladder 0.1 --polarity negative --dac ad5668", "unipolar"},
                 {"export --ladder 0.1", "no DAC is chosen"},
                 {"export --ladder 0.1 --full-scale 2V", "but no DAC"},
                 {"export --ladder 0.1 --dac ad5668 --full-scale 2,5", "--full-scale"},
                 {"export --ladder 0.1 --dac ad5668 --comparator-offsets 0.5,1mV", "no unit"},
                 {"export --ladder 0.1 --dac ad5668 --bits 12", "--bits"},
                 {"export --ladder 0.1 --template wrong.mustache", "wrong.mustache"},
                 {"export --ladder 0.1 --template kept.mem", "also an input"},
                 {"import kept.mem --dac ad5668", "line 1"},
                 {"study sim.h5 --dac ad5668 --thresholds 9", "only 8 DAC channels"},
                 {"study sim.h5 --dac ad5668 --comparator-polarity negative", "need an offset"},
                 {"study array.h5 --all-channels --dac ad5668 --part 1/2", "mvt merge"},
                 {"study array.h5 --dac ad5668 --ladders shared", "--all-channels"},
                 {"merge .", "array.json"}}) {
            const Outcome outcome = mvt(commandLine + QString(" -o kept.mem"));
            MVT_CONTAINS(outcome.errors, reason);
            QCOMPARE(outcome.exitCode, 2);
            QCOMPARE(content("kept.mem"), "old");
        }
    }

    void aWriteThatRunsOutOfRoomLeavesTheOldFile() {
        const Scratch folder;
        folder.write("kept.h", "old");
        MVT_CONTAINS(shell(QString("ulimit -f 2; '%1' export --project p.mvt --format estimator-c -o '%2'")
                               .arg(MVT_PROGRAM, folder.name("kept.h"))),
                     "cannot be written");
        QCOMPARE(readFile(folder.path("kept.h")), "old");
        QCOMPARE(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
    }

    void anArrayGoesToOneFileWholeOrInJobs() {
        const QString study =
            "array.h5 --all-channels --criterion d --thresholds 4 --dac ad5628 --inputs-per-dac 2 --skip ch1";
        const Outcome atOnce = mvt("study " + study + " -o whole.mem --json");
        QCOMPARE(atOnce.json()["failed"].toInt(), 1);
        MVT_CONTAINS(atOnce.errors, "stands in: ch1");
        const QJsonArray channels =
            mvt("import whole.mem --dac ad5628 --inputs-per-dac 2 --json").json()["channels"].toArray();
        QCOMPARE(channels.size(), 5);
        QCOMPARE(channels[4]["thresholds_v"],
                 atOnce.json()["channels"].toArray()[4].toObject()["own"].toObject()["thresholds_v"]);

        // Stands in for the scheduler: runs each task of an array at once, the last first.
        scratch_.write("sbatch",
                       "#!/bin/bash\nshift; tasks=1\nwhile [[ $1 == --* ]]; do\n"
                       "[[ $1 == --array ]] && tasks=${2#1-}; shift 2; done\n"
                       "for i in $(seq $tasks -1 1); do SLURM_ARRAY_TASK_ID=$i \"$@\" >&2; done; echo '7;c'\n");
        MVT_CONTAINS(shell(QString("chmod +x sbatch; PATH=$PWD:$PATH MVT='%1' '%2' 3 'my results' %3 -- -o jobs.mem")
                               .arg(MVT_PROGRAM, sourcePath("resources/slurm/study_array.sh").c_str(), study)),
                     "Submitted jobs 7,");
        QCOMPARE(content("jobs.mem"), content("whole.mem"));
        QCOMPARE(mvt("study " + study + " --save \"my results\" --json").json()["reused"].toInt(), 4);
        QCOMPARE(mvt("export --project \"my results/0004_ch4.mvt\" -o one.json --json").json()["codes"],
                 channels[4]["codes"]);
    }
};

MVT_TEST_SUITE(HardwareCommandsTest)

} // namespace mvt::test

#include "hardware_commands_test.moc"
