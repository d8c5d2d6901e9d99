#include "tests/cli/program.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class SharedDataTest : public QObject {
    Q_OBJECT

    static QString exact(const QJsonValue& value) { return QString::number(value.toDouble(), 'g', 17); }

    static QString namedValues(const QJsonObject& values) {
        QStringList pieces;
        for (const QString& name : values.keys()) {
            pieces << name + '=' + exact(values[name]);
        }
        return pieces.join(',');
    }

    static void compare(const QJsonValue& actual, const QJsonValue& expected) {
        QCOMPARE(actual.type(), expected.type());
        for (qsizetype i = 0; i < expected.toArray().size(); ++i) {
            compare(actual[i], expected[i]);
        }
        for (const QString& key : expected.toObject().keys()) {
            compare(actual[key], expected[key]);
        }
        MVT_CLOSE(actual.toDouble(), expected.toDouble(), 1e-8);
    }

    static QJsonValue resultFor(const QJsonObject& study, const char* ladder, const char* estimator) {
        for (const QJsonValue result : study["results"].toArray()) {
            if (result["ladder"] == ladder && result["estimator"] == estimator) {
                return result;
            }
        }
        return {};
    }

private slots:
    void evaluateAgreesWithEveryReferenceCase() {
        MVT_NEEDS_SHARED("reference.json");
        const QJsonArray cases =
            QJsonDocument::fromJson(readFile(sharedPath("reference.json")).c_str())["evaluate"].toArray();
        QVERIFY(!cases.isEmpty());
        for (const QJsonValue expected : cases) {
            QStringList levels;
            for (const QJsonValue level : expected["thresholds_v"].toArray()) {
                levels << exact(level);
            }
            const QJsonObject actual = runMvt(QString("evaluate --json --pulse %1 --noise %2 --ladder %3")
                                                  .arg(namedValues(expected["pulse"].toObject()),
                                                       namedValues(expected["noise"].toObject()), levels.join(',')))
                                           .json();
            for (const char* key :
                 {"thresholds_v", "rise_s", "fall_s", "log_det", "sigma", "amplitude_information_share"}) {
                compare(actual[key], expected[key]);
            }
        }
    }

    void theRecommendationHoldsOnMeasuredPulses_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<double>("sigma");
        QTest::addColumn<double>("within5");
        QTest::newRow("amplitude, 8") << "--target amplitude" << 0.014 << 0.98;
        QTest::newRow("amplitude, 4") << "--target amplitude --thresholds 4" << 0.017 << 0.97;
        QTest::newRow("amplitude, wide") << "--target amplitude --window 50mV:112mV" << 0.02 << 0.95;
        QTest::newRow("charge, wide") << "--window 50mV:112mV" << 0.013 << 0.98;
    }

    void theRecommendationHoldsOnMeasuredPulses() {
        MVT_NEEDS_SHARED(cebr3File);
        QFETCH(const QString, options);
        QFETCH(const double, sigma);
        QFETCH(const double, within5);
        const QJsonObject study =
            runMvt(QString("study --json \"%1\" %2").arg(sharedPath(cebr3File).c_str(), options)).json();
        MVT_NEAR(study["recommended"]["median"].toDouble(1), 0, 0.005);
        MVT_NEAR(study["recommended"]["sigma"].toDouble(1), 0, sigma);
        QVERIFY(study["recommended"]["within_5"].toDouble() >= within5);
        MVT_NEAR(resultFor(study, "bias-aware", "gauss-newton")["median"].toDouble(1), 0, 0.03);
    }

    void crossingsFromRealHardwareAreReconstructed() {
        constexpr const char* table = "pulses/pet-mvt-crossings/crossings.csv";
        MVT_NEEDS_SHARED(table);
        const Scratch scratch;
        const Outcome outcome = runMvt(QString("reconstruct --json \"%1\" --ladder 40mV,110mV,180mV,270mV -o out.csv")
                                           .arg(sharedPath(table).c_str()),
                                       scratch.name("."));
        const QJsonObject summary = outcome.json();
        MVT_CONTAINS(outcome.errors, "taken as ns");
        QCOMPARE(summary["statuses"]["disordered"], 0);
        QCOMPARE(summary["flags"]["out-of-order"], 123);
        QVERIFY(summary["statuses"]["ok"].toInt() > 4850);
        QCOMPARE(summary["channels"].toArray().size(), 72);
        QCOMPARE(std::ranges::count(readFile(scratch.path("out.csv")), '\n'), 5001);
    }

    void thePapersEstimatorIsBiasedOnMeasuredPulses() {
        MVT_NEEDS_SHARED(cebr3File);
        const QJsonObject study = runMvt(QString("study --json \"%1\"").arg(sharedPath(cebr3File).c_str())).json();
        QCOMPARE(study["polarity"], "negative");
        MVT_NEAR(study["photopeak_v"].toDouble(), 102_mV, 1.5_mV);
        MVT_NEAR(study["in_window"].toDouble(), 460, 10);
        MVT_NEAR(study["design_point"]["A"].toDouble(), 144_mV, 2_mV);
        MVT_NEAR(study["design_point"]["tau_d"].toDouble(), 28_ns, 0.5_ns);
        MVT_NEAR(study["noise"]["sigma_th"].toDouble(), 0.37_mV, 0.02_mV);
        MVT_NEAR(resultFor(study, "uniform", "gauss-newton")["by_target"]["amplitude"]["median"].toDouble(), 0.14,
                 0.02);
        MVT_NEAR(resultFor(study, "d-optimal", "gauss-newton")["by_target"]["amplitude"]["median"].toDouble(), 0.26,
                 0.02);
        MVT_CONTAINS(study["findings"].toVariant().toStringList().join(' '), "cannot be trusted");
    }
};

MVT_TEST_SUITE(SharedDataTest)

} // namespace mvt::test

#include "shared_data_test.moc"
