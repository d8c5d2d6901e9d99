#include "tests/support/testing.hpp"

#include "mvt/hardware/ladder_export.hpp"

#include <QJsonArray>
#include <QJsonDocument>

namespace mvt::test {

class LadderExportTest : public QObject {
    Q_OBJECT
private slots:
    void csvRestoresTheSign() {
        QCOMPARE(renderLadderCsv({Ladder({0, 0.0541, 0.105}), Polarity::Negative}),
                 "threshold,level_v\n1,0\n2,-0.0541\n3,-0.105\n");
    }

    void countsAndSimulatedDataAreLabelled() {
        QCOMPARE(renderLadderCsv({.ladder = Ladder({12}), .unit = Unit::Count, .simulated = true}),
                 "threshold,level_counts,designed_on\n1,12,simulated data\n");
    }

    void jsonKeepsEveryDigit() {
        const double level = 1.0 / 3;
        const QJsonDocument document =
            QJsonDocument::fromJson(renderLadderJson({Ladder({level}), Polarity::Negative}).c_str());
        QVERIFY(document["thresholds_v"][0].toDouble() == -level);
        QCOMPARE(document["polarity"].toString(), "negative");
    }
};

MVT_TEST_SUITE(LadderExportTest)

} // namespace mvt::test

#include "ladder_export_test.moc"
