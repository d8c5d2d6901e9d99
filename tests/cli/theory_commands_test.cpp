#include "tests/cli/program.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class TheoryCommandsTest : public QObject {
    Q_OBJECT

    static QString assignments(const QJsonObject& values) {
        QStringList pieces;
        for (const QString& name : values.keys()) {
            pieces << name + '=' + QString::number(values[name].toDouble(), 'g', 17);
        }
        return pieces.join(',');
    }

    static QString pointOptions(const QJsonObject& known) {
        return " --json --pulse " + assignments(known["pulse"].toObject()) + " --noise " +
               assignments(known["noise"].toObject());
    }

    static QJsonArray referenceCases(const char* kind) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(readFile(sharedPath("reference.json"))))[kind]
            .toArray();
    }

private slots:
    void theGlobalSolverEqualsOrBeatsEveryReferenceDesign() {
        MVT_NEEDS_SHARED("reference.json");
        QVERIFY(!referenceCases("design").isEmpty());
        for (const auto entry : referenceCases("design")) {
            const QJsonObject known = entry.toObject();
            const QJsonObject found = runMvt("design" + pointOptions(known) +
                                             QString(" --thresholds %1 --top %2 --criterion %3")
                                                 .arg(known["thresholds"].toInt())
                                                 .arg(known["top_v"].toDouble())
                                                 .arg(known["criterion"].toString()))
                                          .json();
            QVERIFY(found["efficiency_bound"].toDouble() > 0.999);
            // The reference gives six digits.
            QVERIFY(!known.contains("log_det") || found["log_det"].toDouble() >= known["log_det"].toDouble() - 5e-7);
            for (const QString& name : known["sigma"].toObject().keys()) {
                QVERIFY(found["sigma"][name].toDouble(1e9) <= known["sigma"][name].toDouble() * (1 + 5e-6));
            }
        }
    }

    void sharesBiasAndGradientsAgreeWithTheReference() {
        MVT_NEEDS_SHARED("reference.json");
        int compared = 0;
        for (const auto entry : referenceCases("evaluate")) {
            const QJsonObject known = entry.toObject();
            const QJsonObject found =
                runMvt("evaluate --ripple size=5mV,time=10ns" + pointOptions(known) + " --ladder " +
                       QVariant(known["thresholds_v"].toArray().toVariantList()).toStringList().join(','))
                    .json();
            for (const char* key : {"bias", "amplitude_information_gradient"}) {
                for (const QString& name : known[key].toObject().keys()) {
                    MVT_CLOSE(found[key][name].toDouble(), known[key][name].toDouble(), 1e-6);
                    ++compared;
                }
            }
            const QJsonArray shares = known["amplitude_information_share"].toArray();
            for (int i = 0; i < shares.size(); ++i) {
                MVT_CLOSE(found["amplitude_information_share"][i].toDouble(), shares[i].toDouble(), 1e-6);
            }
        }
        QVERIFY(compared >= 9);
    }

    void aTypedPopulationReportsEachBin() {
        const QString rest = ",tau_d=40ns,tau_r=9.7ns,b=3.6mV";
        const QJsonObject found = runMvt("design --json --noise sigma_th=9.51mV --top 816mV --pulse A=0.8V,weight=1" +
                                         rest + " --pulse A=1.82V,weight=3" + rest)
                                      .json();
        QCOMPARE(found["bins"][0]["weight"].toDouble(), 0.25);
        QVERIFY(found["bins"][0]["active"].toInt() >= 3 && found["bins"][0]["active"].toInt() < 8);
        QCOMPARE(found["bins"][1]["log_det"], found["log_det"]);
        MVT_CLOSE(found["criterion_value"].toDouble(), found["mean_log_det"].toDouble(), 1e-12);
        QVERIFY(found["efficiency_bound"].toDouble() > 0.99);
    }

    void evaluateFlagsTypedConstraintsAndAudits() {
        const QString base = QString("evaluate --json --ladder 30mV,213mV,664mV") + paperOptions;
        const Outcome flagged = runMvt(base + "--bandwidth 1GHz --false-rate 100Hz --robustness");
        MVT_CONTAINS(flagged.errors, "Threshold 1: breaks the noise floor at 56.67 mV");
        QVERIFY(flagged.json().value("robustness")["rho"].toDouble() > 0);
        QVERIFY(runMvt(base + "--fixed tau_d,b").json().value("sigma")["A"].toDouble() <
                runMvt(base).json().value("sigma")["A"].toDouble());
    }

    void aProjectsSettingsHoldUnlessTypedOver() {
        const Scratch scratch;
        const auto run = [&](const QString& command) { return runMvt(command + " --json", scratch.name(".")); };
        QCOMPARE(run("simulate -o p.h5 --pulses 300 --samples 1000").exitCode, 0);
        QCOMPARE(
            run("study p.h5 --thresholds 3 --fixed b --lock 300mV --false-rate 1Hz --correlation measured --save p.mvt")
                .exitCode,
            0);
        const Outcome kept = run("design --project p.mvt");
        MVT_CONTAINS(kept.errors, "taken as independent");
        QCOMPARE(kept.json().value("thresholds_v").toArray().size(), 3);
        QVERIFY(kept.json().value("thresholds_v").toArray().contains(0.3));
        QCOMPARE(kept.json().value("sigma")["b"].toDouble(1), 0.0);
        QCOMPARE(run("design --project p.mvt --thresholds 8").json().value("thresholds_v").toArray().size(), 8);
        QCOMPARE(run("sweep --project p.mvt --criterion time --most 3").json().value("target"), "time");
    }

    void badOptionsAreRefused_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("message");
        for (const auto& [options, message] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"--fixed tau", "--fixed"},
                 {"--fixed A,t0,tau_d,tau_r,b", "Every parameter"},
                 {"--criterion subset", "parameters of interest"},
                 {"--correlation measured", "recorded pulses"},
                 {"--correlation bandwidth", "bandwidth"},
                 {"--spacing local-slew --bandwidth 1GHz --min-spacing 5mV", "both typed"},
                 {"--spacing global-slew --bandwidth 100MHz", "do not fit"},
                 {"--weights 0.5:1", "--weights"},
                 {"--weights 10%:1,100%:1", "needed to identify"},
                 {"--pulse A=1V,weight=0", "weight"},
                 {"--least-active 9", "9 active thresholds"},
                 {"--lowest 700mV", "the lowest level"},
                 {"--tolerance A=-5%", "negative"},
                 {"--criterion robust --tolerance A=100%", "is no pulse"},
                 {"--lock 1mV", "not above the baseline"},
                 {"--family blurred", "blur is missing"}}) {
            QTest::newRow(options) << options << message;
        }
    }

    void badOptionsAreRefused() {
        QFETCH(QString, options);
        QFETCH(QString, message);
        const Outcome outcome = runMvt("design" + QString(paperOptions) + options);
        QCOMPARE(outcome.exitCode, 2);
        MVT_CONTAINS(outcome.errors, message);
    }

    void theAveragedLysoTraceGivesALadder() {
        MVT_NEEDS_SHARED("pulses/lyso-sipm-mean-shape");
        const QString file = QString::fromStdString(sharedPath("pulses/lyso-sipm-mean-shape/LYSO-Forma.CSV").string());
        const QJsonObject found = runMvt("design --json --noise sigma_th=0.5mV \"" + file + '"').json();
        MVT_CLOSE(found["design_point"]["tau_d"].toDouble(), 96.919_ns, 1e-4);
        QVERIFY(found["efficiency_bound"].toDouble() > 0.999);
        QVERIFY(!found.contains("measured"));
    }
};

MVT_TEST_SUITE(TheoryCommandsTest)

} // namespace mvt::test

#include "theory_commands_test.moc"
