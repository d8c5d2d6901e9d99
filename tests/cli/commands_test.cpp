#include "tests/cli/program.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/instrument_files.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class CommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_.name(".")); }
    [[nodiscard]] QStringList lines(const std::string& file) const {
        return QString::fromStdString(readFile(scratch_.path(file))).split('\n', Qt::SkipEmptyParts);
    }

private slots:
    void initTestCase() {
        QCOMPARE(mvt("simulate -o sim.h5 --preset ideal --pulses 300 --samples 1000").exitCode, 0);
        scratch_.write("two.dat", drs4File({.channels = 2}));
        scratch_.write("cut.dat", drs4File({}).substr(0, 9000));
        scratch_.write("stub.dat", drs4File({}).substr(0, 900));
        scratch_.write("empty.dat", "");
        scratch_.write("table.csv", "event,rise_1,fall_1\n0,1e-9,5e-8\n");
        scratch_.write("foreign.dat", "%PDF-1.4\n");
    }

    void infoDescribesTheFile() {
        const QJsonObject info = mvt("info sim.h5 --json").json();
        QCOMPARE(info["format"], "hdf5");
        QCOMPARE(info["pulses"], 300);
        QCOMPARE(info["samples"], 1000);
        MVT_CLOSE(info["dt_s"].toDouble(), 1_ns, 1e-12);
        QCOMPARE(info["unit"], "V");
    }

    void warningsGoToStandardError() {
        const Outcome outcome = mvt("info cut.dat --json");
        QCOMPARE(outcome.json()["pulses"], 2);
        MVT_CONTAINS(outcome.errors, "cut.dat: The file is cut short");
    }

    void simulatedDataIsLabelledByEveryCommand() {
        QCOMPARE(mvt("convert sim.h5 -o copy.h5").exitCode, 0);
        for (const QString command :
             {"info", "study --thresholds 3", "design", "fit -o out.csv", "digitise --ladder 0.1 -o out.csv"}) {
            MVT_CONTAINS(mvt(command + " copy.h5").output, "SIMULATED");
            QCOMPARE(mvt(command + " copy.h5 --json").json()["simulated"], true);
        }
    }

    void theSameSeedGivesTheSameBytes() {
        QCOMPARE(mvt("simulate -o one.h5 --pulses 20 --seed 5 --threads 1").exitCode, 0);
        QCOMPARE(mvt("simulate -o two.h5 --pulses 20 --seed 5").exitCode, 0);
        QVERIFY(readFile(scratch_.path("one.h5")) == readFile(scratch_.path("two.h5")));
    }

    void convertKeepsEveryChannelUnlessOneIsChosen() {
        QCOMPARE(mvt("convert two.dat -o all.h5").exitCode, 0);
        QCOMPARE(mvt("info all.h5 --json").json()["channels"].toArray().size(), 2);
        QCOMPARE(mvt("convert two.dat --channel 2 -o second.h5").exitCode, 0);
        QCOMPARE(mvt("info second.h5 --json").json()["channels"], QJsonArray{"board 7 channel 2"});
    }

    void fitAndDigitiseAgreeWithTheTruth() {
        QCOMPARE(mvt("fit sim.h5 -o fits.csv").exitCode, 0);
        QCOMPARE(mvt("digitise sim.h5 --ladder 80mV,9V -o times.csv").exitCode, 0);
        const QStringList fits = lines("fits.csv");
        const QStringList times = lines("times.csv");
        QCOMPARE(fits[0], "pulse,status,A,t0,tau_d,tau_r,b,charge,peak");
        QCOMPARE(times[0], "event,rise_1,rise_2,fall_1,fall_2");
        QCOMPARE(fits.size(), 301);
        QCOMPARE(times.size(), 301);

        const Truth truth = DataSet({scratch_.path("sim.h5")}).read(7).truth.value();
        const QStringList fit = fits[8].split(',');
        QCOMPARE(fit.mid(0, 2), (QStringList{"7", "ok"}));
        MVT_CLOSE(fit[7].toDouble(), truth.amplitude * (truth.decay - truth.rise), 0.05);
        MVT_NEAR(times[8].section(',', 1, 1).toDouble(), truth.onset + 2_ns, 2_ns);
        QVERIFY(times[8].section(',', 2, 2).isEmpty() && times[8].endsWith(','));
    }

    void whatDoesNotExistIsNull() {
        const QJsonObject result = mvt(QString("evaluate --json --ladder 0.1,0.2,2") + paperOptions).json();
        QVERIFY(result["rise_s"][1].isDouble() && result["rise_s"][2].isNull());
        QVERIFY(result["log_det"].isNull() && result["sigma"]["charge"].isNull());
    }

    void designByRecipeGivesThePapersLadder() {
        const QJsonObject result =
            mvt(QString("design --json --thresholds 8 --top 816mV --solver recipe") + paperOptions).json();
        QVERIFY(result.contains("efficiency_bound"));
        for (int i = 0; i < 8; ++i) {
            MVT_NEAR(result["thresholds_v"][i].toDouble(), paperLadder()[i], 5_mV);
        }
    }

    void studyHasTheDocumentedKeys() {
        const QJsonObject study =
            mvt("study sim.h5 --json --window 0.7V:1.1V --thresholds 5 --target time --noise sigma_tdc=5ps").json();
        QCOMPARE(study["window_v"], (QJsonArray{0.7, 1.1}));
        QCOMPARE(study["design_point"].toObject().keys(), (QStringList{"A", "b", "tau_d", "tau_r"}));
        MVT_CLOSE(study["noise"]["sigma_tdc"].toDouble(), 5e-12, 1e-15);
        for (const char* key : {"rho_median", "rho_p95", "rho_noise_only_median", "rho_systematic"}) {
            QVERIFY2(study["mismatch"][key].isDouble(), key);
        }
        QCOMPARE(study["results"][0]["ladder"], "none");
        QCOMPARE(study["results"][0]["estimator"], "constant");
        const QJsonValue recommended = study["recommended"];
        QVERIFY(study["results"].toArray().contains(recommended));
        QCOMPARE(recommended["thresholds_v"].toArray().size(), 5);
        QVERIFY(recommended["sigma"].toDouble() > 10.0_ps && recommended["sigma"].toDouble() < 1_ns);
        QVERIFY(recommended["tested"].toInt() < study["in_window"].toInt());
    }

    void aProjectCarriesTheStudyToATableWithoutTheWaveforms() {
        QCOMPARE(mvt("convert sim.h5 -o gone.h5").exitCode, 0);
        const QJsonValue best = mvt("study gone.h5 --json --window all --thresholds 4 --score-against fit --save p.mvt")
                                    .json()
                                    .value("recommended");
        QCOMPARE(mvt("digitise gone.h5 --project p.mvt -o times.csv").exitCode, 0);
        QCOMPARE(mvt("fit gone.h5 -o fits.csv").exitCode, 0);
        std::filesystem::remove(scratch_.path("gone.h5"));

        QCOMPARE(mvt("reconstruct times.csv --project p.mvt -o estimates.csv --json").json()["events"], 300);
        const QStringList estimates = lines("estimates.csv");
        const QStringList fits = lines("fits.csv");
        QVERIFY(estimates[0].startsWith("event,status,A,t0,tau_d,tau_r,b,charge,peak"));
        std::vector<double> errors;
        for (qsizetype row = 2; row < fits.size(); row += 2) {
            if (estimates[row].section(',', 1, 1) == "ok") {
                errors.push_back(
                    estimates[row].section(',', 7, 7).toDouble() / fits[row].section(',', 7, 7).toDouble() - 1);
            }
        }
        MVT_NEAR(median(errors), best["median"].toDouble(), 1e-5);
        QCOMPARE(mvt("export --project p.mvt -o ladder.json").exitCode, 0);
        const QJsonDocument exported = QJsonDocument::fromJson(readFile(scratch_.path("ladder.json")).c_str());
        QCOMPARE(exported["thresholds_v"], best["thresholds_v"]);
        QCOMPARE(exported["simulated"], true);
        QCOMPARE(mvt("design --project p.mvt --thresholds 5 --json").json()["thresholds_v"].toArray().size(), 5);
    }

    void aLadderInCountsIsExportedAsCounts() {
        QCOMPARE(mvt("export --ladder=-14860counts,-14000counts --polarity negative -o counts.csv").exitCode, 0);
        QCOMPARE(lines("counts.csv"), (QStringList{"threshold,level_counts", "1,14860", "2,14000"}));
    }

    void exportWritesSignedLevels() {
        QCOMPARE(mvt("export --ladder 54mV,105mV --format csv --polarity negative -o ladder.txt").exitCode, 0);
        QCOMPARE(lines("ladder.txt"), (QStringList{"threshold,level_v", "1,-0.054", "2,-0.105"}));
    }

    void badInputExitsWithTwoAndNamesTheCause_data() {
        QTest::addColumn<QString>("commandLine");
        QTest::addColumn<QString>("message");
        const QString paper = paperOptions;
        const std::vector<std::pair<QString, QString>> cases{
            {"", "Subcommands"},
            {"frobnicate", "frobnicate"},
            {"study", "No file is given"},
            {"study gone.dat", "gone.dat: The file cannot be read"},
            {"study empty.dat", "empty.dat: The file is empty"},
            {"study stub.dat", "stub.dat, byte 900"},
            {"study foreign.dat", "foreign.dat: The content is not in a known"},
            {"study sim.h5 --window 2V:1V", "--window"},
            {"study sim.h5 --window 7:8", "Widen the window"},
            {"study sim.h5 --target energy", "charge, amplitude, time, peak"},
            {"study sim.h5 --thresholds -1", "--thresholds"},
            {"study sim.h5 --noise kappa=1ns", "--noise: \"1ns\" has the wrong unit"},
            {"study sim.h5 --noise kapa=1mV", "sigma_th, kappa, sigma_tdc"},
            {"info sim.h5 --dt 0", "--dt"},
            {"info sim.h5 --polarity up", "--polarity"},
            {"evaluate --ladder 105mV,54mV,200mV" + paper, "--ladder: Threshold 2"},
            {"evaluate --ladder 1mV,54mV,200mV" + paper, "not above the baseline"},
            {"evaluate --ladder 54ns" + paper, "wrong unit"},
            {"evaluate --ladder 54mV --pulse A=1V,tau_d=40ns --noise sigma_th=1mV", "tau_r is missing"},
            {"evaluate --ladder 54mV --pulse A=1V,tau_d=40ns,tau_r=1ns --noise sigma_th=0", "no noise"},
            {"design --top 816mV --min-spacing 200mV" + paper, "do not fit"},
            {"digitise sim.h5 --ladder=-50mV -o kept.csv", "not above the baseline"},
            {"digitise sim.h5 --ladder 20,50,70 -o kept.csv", "a bare number is volts"},
            {"study sim.h5 --window 1.2V:1.3V", "to train on"},
            {"study sim.h5 --pair z", "no channel"},
            {"design --criterion measured" + paper, "recorded pulses"},
            {"reconstruct table.csv -o kept.csv", "either --ladder or --project"},
            {"reconstruct table.csv --ladder 1,2,3 -o kept.csv", "a ladder of 3 thresholds"},
            {"reconstruct table.csv --project foreign.dat -o kept.csv", "foreign.dat: This is not a whole project"},
            {"fit foreign.dat -o kept.csv", "foreign.dat"},
            {"fit sim.h5 -o sim.h5", "also an input"},
            {"export --ladder 2,1 --format csv -o kept.csv", "rising order"},
            {"export --ladder 1 --format xls -o kept.csv", "csv, json"},
            {"simulate -o none/sim.h5", "cannot be written"},
        };
        for (const auto& [commandLine, message] : cases) {
            QTest::newRow(qPrintable("mvt " + commandLine)) << commandLine << message;
        }
    }

    void badInputExitsWithTwoAndNamesTheCause() {
        QFETCH(const QString, commandLine);
        QFETCH(const QString, message);
        scratch_.write("kept.csv", "earlier work");
        const Outcome outcome = mvt(commandLine);
        QCOMPARE(outcome.exitCode, 2);
        QCOMPARE(outcome.output, "");
        MVT_CONTAINS(outcome.errors, message);
        QCOMPARE(readFile(scratch_.path("kept.csv")), "earlier work");
    }
};

MVT_TEST_SUITE(CommandsTest)

} // namespace mvt::test

#include "commands_test.moc"
