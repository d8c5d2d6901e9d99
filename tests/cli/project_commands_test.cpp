#include "tests/cli/program.hpp"
#include "tests/support/process.hpp"
#include "tests/support/testing.hpp"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace mvt::test {

class ProjectCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    Outcome mvt(const QString& commandLine) { return runMvt(commandLine, scratch_.name(".")); }
    QString textOf(const char* name) { return QString::fromStdString(readFile(scratch_.path(name))); }

    static QString plain(const QString& markup) {
        QXmlStreamReader reader("<a>" + markup + "</a>");
        reader.readNextStartElement();
        return reader.readElementText();
    }

private slots:
    void initTestCase() {
        QCOMPARE(mvt("simulate -o pair.h5 --pulses 700 --samples 1000 --pairs").exitCode, 0);
        QCOMPARE(mvt("convert pair.h5 --channel a -o pulses.h5").exitCode, 0);
    }

    void aProjectIsStudiedAgainToTheSameNumbers() {
        const Outcome first = mvt("study pair.h5 --channel b --pair a --target time --thresholds 3 --family blurred "
                                  "--dac ad5668 --ladder 0.1,0.3,0.5 --save a.mvt --json");
        QCOMPARE(first.errors, "");
        QCOMPARE(mvt("study a.mvt --json").output, first.output);
        const QJsonObject recommended = first.json()["recommended"].toObject();
        const QJsonObject stored = mvt("info a.mvt --json").json();
        QCOMPARE(stored["data"], "unchanged");
        for (const char* key : {"ladder", "thresholds_v", "estimator", "tested", "median", "sigma"}) {
            QCOMPARE(stored["recommended"][key], recommended[key]);
        }
        QCOMPARE(mvt("evaluate --project a.mvt --json").json()["thresholds_v"], recommended["thresholds_v"]);
        MVT_CONTAINS(mvt("study a.mvt --channel a").errors, "A project says which data");
        MVT_CONTAINS(mvt("study a.mvt --report a.mvt").errors, "as HTML");
        MVT_CONTAINS(mvt("study a.mvt -o a.mvt --format csv").errors, "also an input");
        MVT_CONTAINS(mvt("fit a.mvt -o fits.csv").errors, "This is a project");
    }

    void movedDataIsRelocatedAndChangedDataIsSaid() {
        QDir folder(scratch_.name("."));
        QVERIFY(QFile::copy(scratch_.name("pulses.h5"), scratch_.name("run.h5")));
        const Outcome first = mvt("study run.h5 --thresholds 3 --save b.mvt --json");
        QVERIFY(folder.mkdir("moved") && folder.rename("run.h5", "moved/run.h5"));
        QCOMPARE(mvt("info b.mvt --json").json()["data"], "missing");
        MVT_CONTAINS(mvt("study b.mvt").errors, "--relocate");
        QCOMPARE(mvt("export --project b.mvt -o ladder.csv").exitCode, 0);
        const Outcome again = mvt("study b.mvt --relocate moved --save b.mvt --json");
        QCOMPARE(again.errors + again.output, first.output);

        QCOMPARE(mvt("simulate -o moved/run.h5 --pulses 600 --samples 1000 --seed 5").exitCode, 0);
        const Outcome changed = mvt("study b.mvt --json");
        MVT_CONTAINS(changed.errors, "has changed");
        QCOMPARE(changed.json()["pulses"], 600);
    }

    void studiesOfOneProjectKeepEachLadderOnce() {
        for (const char* source : {"pulses.h5 --thresholds 3", "c.mvt", "c.mvt --thresholds 4"}) {
            QCOMPARE(mvt(QString("study %1 --save c.mvt").arg(source)).exitCode, 0);
        }
        QStringList names;
        for (const QJsonValueRef ladder : mvt("info c.mvt --json").json()["ladders"].toArray()) {
            names << ladder.toObject()["ladder"].toString();
        }
        QCOMPARE(names.removeDuplicates(), 0);
        QVERIFY(names.contains("measured 2") && !names.contains("measured 3"));
    }

    void aNameThatIsNotUtf8IsFoundAgain() {
        // As a raw string, this would make moc silently drop every test after it.
        // NOLINTBEGIN(modernize-raw-string-literal)
        const QString printed =
            runShell("PATH=\"" + QFileInfo(MVT_PROGRAM).path() +
                         ":$PATH\"; name=$(printf 'm\\344rz.h5'); cp pulses.h5 \"$name\" && "
                         "mvt study \"$name\" --thresholds 3 --save d.mvt --report d.html >/dev/null && mvt info d.mvt "
                         "| grep -ac unchanged && mv d.html first.html && "
                         "sed -n \"s/&#39;/'/g; s/&#34;/\\\"/g; s/<pre>\\(.*\\)<.pre>/\\1/p\" first.html | sh "
                         ">/dev/null && cmp d.html first.html; status=$?; rm \"$name\"; exit $status ",
                     scratch_.name("."));
        // NOLINTEND(modernize-raw-string-literal)
        QCOMPARE(printed, "1");
    }

    void aWindowIsTypedInKev() {
        const QJsonObject spectrum = mvt("spectrum pulses.h5 --calibrate 511keV --json").json();
        const double level = spectrum["lines"][0]["level_v"].toDouble();
        const QJsonObject study =
            mvt("study pulses.h5 --thresholds 3 --calibrate 511keV --window 411keV:611keV --json").json();
        MVT_CLOSE((study["window_v"][0].toDouble() + study["window_v"][1].toDouble()) / 2, level, 1e-9);
        MVT_CLOSE(level, study["photopeak_v"].toDouble(), 0.03);
        MVT_CONTAINS(mvt("study pulses.h5 --window 411keV:611keV").errors, "not calibrated");
    }

    void aWindowByChargeIsTypedSavedAndReported() {
        const QJsonObject study = mvt("study pulses.h5 --thresholds 3 --window-by charge --calibrate 511keV --window "
                                      "411keV:611keV --save charge.mvt --report charge.html --json")
                                      .json();
        const QJsonArray charges = study["window_charge"].toArray();
        MVT_CLOSE((charges[0].toDouble() + charges[1].toDouble()) / 2, study["photopeak_charge"].toDouble(), 0.03);
        QVERIFY(study["window_v"][0].toDouble() > 0.5 &&
                study["window_v"][1].toDouble() > study["photopeak_v"].toDouble());
        MVT_CONTAINS(textOf("charge.html"), "All usable pulses by charge");
        QCOMPARE(mvt("study charge.mvt --json").json()["window_charge"].toArray(), charges);
        QVERIFY(mvt("study charge.mvt --window-by height --json").json()["window_charge"].isNull());
    }

    void aReportsCommandWritesTheSameReport_data() {
        QTest::addColumn<QString>("options");
        QTest::addRow("plain") << "--thresholds 3";
        QTest::addRow("by charge") << "--thresholds 3 --window-by charge --window 30V*ns:70nVs";
        QTest::addRow("typed")
            << "--thresholds 4 --window=-1mV:1.2V --target peak --estimator gauss-newton-covariance "
               "--noise kappa=1mV --pulse tau_d=41ns --top 0.7 --min-spacing 30mV --lock 0.2 --bins 2 "
               "--tdc-step 50ps --hysteresis 20mV --weights 70%:1,100%:2 --pooling worst --relative "
               "--fixed b --lowest 60mV --bandwidth 1GHz --correlation bandwidth --polarity positive "
               "--tolerance A=5%,tau_d=2ns --offset 2mV --gain-drift 2% --calibrate 511keV "
               "--seed 9 --dac ad5668 --gain 2 --ladder 0.1,0.2,0.4";
    }

    void aReportsCommandWritesTheSameReport() {
        QFETCH(QString, options);
        const QString name = "-<script>it's & {{x}}.h5";
        QDir().mkpath(scratch_.name("reports"));
        QFile::copy(scratch_.name("pulses.h5"), scratch_.name(name));
        const Outcome outcome = mvt("study \"./" + name + "\" " + options + " --report reports/r.html --json");
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        const QString report = textOf("reports/r.html");
        QVERIFY(!report.contains(QRegularExpression(R"(<script|src=|href=|url\(|\bnan\b|\binf\b)")));
        QCOMPARE(plain(report.section("<h1>", 1).section("</h1>", 0, 0)), "MVT thresholds for " + name);
        QCOMPARE(plain(report.section("id=\"recommendation\"", 1).section("<li>", 1).section("</li>", 0, 0)),
                 outcome.json()["findings"][0].toString());
        MVT_CONTAINS(report.section("<h2", 0, 0), "Simulated data");
        QStringList sections;
        for (const auto& match : QRegularExpression("<h2 id=\"(\\w+)").globalMatch(report)) {
            sections << match.captured(1);
        }
        QCOMPARE(
            sections.join(' '),
            "result recommendation data spectrum ladders errors examples mismatch robustness board hardware reproduce");
        // The ladder's three or four levels are as many separate lines.
        QCOMPARE(
            report.section("id=\"ladders\"", 1).section("stroke=\"#0072b2\"", 0, 0).section("<path", -1).count('M'),
            outcome.json()["recommended"].toObject()["thresholds_v"].toArray().size());

        QVERIFY(QFile::remove(scratch_.name("reports/r.html")));
        const QString command = plain(report.section("<pre>", 1).section("</pre>", 0, 0));
        const QString printed =
            runShell("PATH='" + QFileInfo(MVT_PROGRAM).path() + "'; " + command, scratch_.name("reports"));
        QVERIFY2(!printed.startsWith("Failed"), qPrintable(printed));
        QCOMPARE(textOf("reports/r.html").split('\n'), report.split('\n'));
    }
};

MVT_TEST_SUITE(ProjectCommandsTest)

} // namespace mvt::test

#include "project_commands_test.moc"
