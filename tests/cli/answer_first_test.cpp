#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

#include "mvt/base/units.hpp"

#include <QRegularExpression>

namespace mvt::test {

class AnswerFirstTest : public QObject {
    Q_OBJECT

    static QSet<QString> flagsIn(const QString& help, const char* pattern) {
        QSet<QString> flags;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(help)) {
            flags << match.captured(1);
        }
        return flags;
    }

private slots:
    void aStudyAnswersInTenLines() {
        const Scratch scratch;
        const auto run = [&](const QString& line) { return runMvt(line, scratch.name(".")); };
        QCOMPARE(run("simulate -o p.h5 --pulses 400 --samples 1000 --pairs").exitCode, 0);
        // A second channel, ideal comparators and no DAC give the most advice that there can be.
        const QString study = "study p.h5 --thresholds 3 ";
        const QString brief = run(study).output;
        QCOMPARE(brief.count('\n'), 10);
        MVT_CONTAINS(brief, "SIMULATED");
        const QJsonObject best = run(study + "--json").json()["recommended"].toObject();
        MVT_CONTAINS(brief, ("3 thresholds give the charge to " + formatPercent(best["error_68"].toDouble())).c_str());
        MVT_CONTAINS(brief, formatQuantity(best["thresholds_v"][0].toDouble(), Unit::Volt).c_str());

        const QString verbose = run(study + "--verbose --report r.html").output;
        QVERIFY(verbose.startsWith(brief.section('\n', 0, 8)) && !brief.contains("gauss-newton"));
        MVT_CONTAINS(verbose, "gauss-newton");
        const QString page = QString::fromStdString(readFile(scratch.path("r.html")));
        const QString opening = page.section("<h2", 1, 1);
        MVT_CONTAINS(opening, brief.section('\n', 1, 1).mid(15));
        QCOMPARE(opening.count("<svg"), 2);
    }

    void theHelpExplainsEverydayOptionsAndNamesTheRest() {
        const QString brief = runMvt("study --help").output;
        const QString whole = runMvt("study --help-all").output;
        const char* explained = R"(^  (?:-\w,)?(--[\w-]+)\S*(?: [A-Z]\S*| \.\.\.)*(?:  |$))";
        const QSet<QString> everyday = flagsIn(brief.section("Reading the files", 0, 0), explained);
        const QSet<QString> all = flagsIn(whole, explained);
        QVERIFY(everyday.size() <= 20 && everyday.contains({"--thresholds", "--window", "--save", "--dac"}));
        QVERIFY(all.size() > 75 && flagsIn(brief, R"((--[\w-]+))").contains(all));
        QVERIFY(brief.count('\n') < 60);
    }
};

MVT_TEST_SUITE(AnswerFirstTest)

} // namespace mvt::test

#include "answer_first_test.moc"
