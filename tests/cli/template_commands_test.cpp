#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

#include "mvt/pulse/bi_exponential.hpp"

#include <QFile>
#include <QJsonObject>

namespace mvt::test {

class TemplateCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Outcome study_;

    Outcome mvt(const QString& commandLine) { return runMvt(commandLine, scratch_.name(".")); }
    QString textOf(const char* name) { return QString::fromStdString(readFile(scratch_.path(name))); }

private slots:
    void initTestCase() {
        QCOMPARE(mvt("simulate -o run.h5 --preset undershoot --pulses 300 --samples 500 --pairs").exitCode, 0);
        study_ = mvt("study run.h5 --pair b --thresholds 3 --estimator gauss-newton-prior --save a.mvt --json");
        QCOMPARE(study_.errors, "");
    }

    void aStudyChoosesByItselfAndKeepsTheBiExponentialsKeys() {
        const QJsonObject study = study_.json();
        QCOMPARE(study["family"], "template");
        QCOMPARE(study["family_choice"]["automatic"], true);
        QVERIFY(study["family_choice"]["degenerate_share"].toDouble() > 0.9);
        QVERIFY(study["findings"].toArray().contains(study["family_choice"]["notes"][0]));
        const QJsonValue point = study["design_point"];
        const BiExponential nearest{point["A"].toDouble(), 0, point["tau_d"].toDouble(), point["tau_r"].toDouble()};
        MVT_CLOSE(nearest.pulse().height().value, point["height"].toDouble(), 1e-9);
        MVT_CLOSE(point["height"].toDouble(), study["photopeak_v"].toDouble(), 0.05);
    }

    void aProjectReopensToTheSameNumbersAndWorksWithoutItsData() {
        QCOMPARE(mvt("study a.mvt --json").output, study_.output);
        QCOMPARE(mvt("digitise run.h5 --project a.mvt -o times.csv").exitCode, 0);
        QVERIFY(QFile::rename(scratch_.name("run.h5"), scratch_.name("away.h5")));
        const QJsonObject design = mvt("design --project a.mvt --family template --json").json();
        const QJsonObject events = mvt("reconstruct times.csv --project a.mvt -o events.csv --json").json();
        QVERIFY(QFile::rename(scratch_.name("away.h5"), scratch_.name("run.h5")));
        QCOMPARE(design["design_point"], study_.json()["design_point"]);
        QVERIFY(design["efficiency_bound"].toDouble() > 0.98);
        QVERIFY(events["statuses"]["ok"].toInt() > 250);
        QVERIFY(textOf("events.csv").startsWith("event,status,A,t0,tau_d,tau_r,b,charge,peak,"));
    }

    void thePapersModelIsKeptWhereItIsNamedOrMeant() {
        const QString study = "study run.h5 --thresholds 3 --json ";
        const Outcome named = mvt(study + "--family bi-exponential --save b.mvt --report b.html");
        QCOMPARE(named.json()["family"], "bi-exponential");
        QCOMPARE(mvt("study b.mvt --json").output, named.output);
        MVT_CONTAINS(textOf("b.html"), "--family bi-exponential");
        const Outcome meant = mvt(study + "--fixed tau_r");
        QCOMPARE(meant.json()["family"], "bi-exponential");
        MVT_CONTAINS(meant.errors, "that family is kept");
    }

    void otherCommandsKeepTheirDefaultAndAcceptBothNames() {
        QCOMPARE(mvt("fit run.h5 -o fits.csv --json").json()["family"], "bi-exponential");
        for (const char* name : {"template", "auto"}) {
            const Outcome fit = mvt(QString("fit run.h5 -o fits.csv --json --family %1").arg(name));
            QCOMPARE(fit.json()["family"], "template");
            MVT_CONTAINS(fit.errors, "main lobe alone");
            QVERIFY(textOf("fits.csv").startsWith("pulse,status,A,t0,stretch,b,charge,peak\n"));
        }
        QCOMPARE(mvt("families run.h5 --json").json()["best"], "template");
        const QJsonObject evaluated =
            mvt("evaluate run.h5 --family template --ladder 0.1,0.3,0.5 --robustness --json").json();
        QVERIFY(evaluated["sigma"]["stretch"].toDouble() > 0);
        QVERIFY(evaluated["sigma"]["tau_d"].isNull() && evaluated["sigma"]["tau_r"].isNull());
        QVERIFY(evaluated["robustness"]["tolerances"]["stretch"].toDouble() > 0);
        const QString typed = QString("evaluate --ladder 0.1,0.3,0.5 --json") + paperOptions;
        QCOMPARE(mvt(typed + "--family auto").json()["family"], "bi-exponential");
        MVT_CONTAINS(mvt("design --pulse A=1,stretch=1 --noise sigma_th=1mV").errors, "measured from recorded pulses");
        MVT_CONTAINS(mvt("reconstruct t.csv --ladder 1,2 --family template -o e.csv").errors, "from recorded pulses");
    }

    void eachChannelOfAnArrayGetsItsOwnTemplate() {
        QCOMPARE(mvt("study run.h5 --all-channels --thresholds 3 --save array").exitCode, 0);
        const auto shapeIn = [&](const char* name) {
            return QJsonDocument::fromJson(textOf(name).toUtf8())["data"]["template"].toObject();
        };
        QVERIFY(shapeIn("array/0000_a.mvt").contains("weights") && shapeIn("array/0001_b.mvt").contains("weights"));
        QVERIFY(shapeIn("array/0000_a.mvt") != shapeIn("array/0001_b.mvt"));
    }
};

MVT_TEST_SUITE(TemplateCommandsTest)

} // namespace mvt::test

#include "template_commands_test.moc"
