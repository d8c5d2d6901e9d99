#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

#include <QDir>
#include <QRegularExpression>

namespace mvt::test {

/// The parser is asked and not the help, which is free to regroup or hide an option.
class ReleasedOptionsTest : public QObject {
    Q_OBJECT

    struct ReleasedOption {
        QStringList aliases;
        /// A switch has none.
        QString example;
        QStringList commands;
    };

    Scratch scratch_;
    QList<ReleasedOption> options_;
    QStringList commands_;

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_.name(".")); }

    static QList<QStringList> rowsOf(const std::string& name) {
        QList<QStringList> rows;
        const QString text = QString::fromStdString(readFile(sourcePath("tests/samples/released/" + name)));
        for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
            if (!line.startsWith('#')) {
                rows << line.split(QRegularExpression(R"( *\| *)"));
            }
        }
        return rows;
    }

    static QStringList flagsIn(const QString& text) {
        QStringList flags;
        for (const auto& match : QRegularExpression(R"((?<![\w-])--?[a-z][\w-]*)").globalMatch(text)) {
            flags << match.captured();
        }
        return flags;
    }

private slots:
    void initTestCase() {
        for (const QStringList& row : rowsOf("options.txt")) {
            options_.append({row.at(0).split(' '), row.at(1), row.at(2).split(' ')});
            commands_ << options_.last().commands;
        }
        commands_.removeDuplicates();
        QCOMPARE(commands_.size(), 16);
        std::filesystem::copy(sourcePath("tests/samples/released/files"), scratch_.path(),
                              std::filesystem::copy_options::recursive);
        QCOMPARE(mvt("simulate -o many.h5 --pulses 500 --samples 125").exitCode, 0);
    }

    void everyCommandTakesItsOptions_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<bool>("lastAlias");
        for (const QString& command : commands_) {
            QTest::addRow("%s", qPrintable(command)) << command << false;
            QTest::addRow("%s, aliases", qPrintable(command)) << command << true;
        }
    }

    // The parser lists every option that it does not know, so one run tries them all. An unknown one follows each
    // switch, which would swallow it if it took a value.
    void everyCommandTakesItsOptions() {
        QFETCH(QString, command);
        QFETCH(bool, lastAlias);
        QStringList words{command, "file"};
        QStringList given;
        QStringList unknown;
        for (const ReleasedOption& option : options_) {
            if (!option.commands.contains(command)) {
                continue;
            }
            given << (lastAlias ? option.aliases.last() : option.aliases.first());
            if (option.example.isEmpty()) {
                unknown << QString("--unknown-%1").arg(unknown.size());
            }
            words << given.last() << (option.example.isEmpty() ? unknown.last() : option.example);
        }
        const Outcome outcome = mvt(words.join(' '));
        QCOMPARE(outcome.exitCode, 2);
        const QStringList refused = flagsIn(outcome.errors);
        for (const QString& flag : given) {
            QVERIFY2(!refused.contains(flag), qPrintable(outcome.errors));
        }
        for (const QString& flag : unknown) {
            QVERIFY2(refused.contains(flag), qPrintable(outcome.errors));
        }
    }

    // A missing value is refused at once, before the unknown option is.
    void anOptionThatTookAValueStillDoes() {
        for (const ReleasedOption& option : options_) {
            if (!option.example.isEmpty()) {
                const QString errors = mvt(option.commands.first() + " --unknown " + option.aliases.last()).errors;
                const QStringList refused = flagsIn(errors);
                const auto isNamed = [&](const QString& alias) { return refused.contains(alias); };
                QVERIFY2(std::ranges::any_of(option.aliases, isNamed) && !refused.contains("--unknown"),
                         qPrintable(option.aliases.last() + ": " + errors));
            }
        }
    }

    void helpAndVersionAnswer() {
        for (const char* arguments : {"--version", "--help", "-h", "study --help", "study -h"}) {
            const Outcome outcome = mvt(arguments);
            QVERIFY2(outcome.exitCode == 0 && !outcome.output.isEmpty(), arguments);
        }
    }

    void everyNamedChoiceWorks_data() {
        QTest::addColumn<QString>("commandLine");
        for (const QStringList& row : rowsOf("choices.txt")) {
            for (const QString& name : row.at(1).split(' ')) {
                const QString commandLine = QString(row.at(0)).replace("%1", name);
                QTest::newRow(qPrintable(commandLine)) << commandLine;
            }
        }
    }

    void everyNamedChoiceWorks() {
        QFETCH(QString, commandLine);
        const Outcome outcome = mvt(commandLine);
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
    }

    // The simulator has no such source, so its lines are not found. Only an unknown name is quoted in the refusal.
    void cobaltIsAKnownSource() {
        MVT_CONTAINS(mvt("spectrum many.h5 --calibrate 61Co").errors, "61Co");
        QVERIFY(!mvt("spectrum many.h5 --calibrate 60Co").errors.contains("60Co"));
    }

    void theWorkbenchTakesItsOptions() {
        const QString program = QFileInfo(MVT_PROGRAM).dir().filePath("mvt-workbench");
        if (!QFileInfo::exists(program)) {
            QSKIP("The workbench is not built.");
        }
        // Every option is parsed before the version is printed, and no window opens.
        const QString all = "--demo --language zh_CN --theme dark --screenshot views --version";
        QCOMPARE(runProgram(program, all.split(' '), scratch_.name(".")).exitCode, 0);
        for (const auto& [flag, names] :
             {std::pair("--language", "system en zh_CN"), std::pair("--theme", "system light dark")}) {
            const QString choices = runProgram(program, {flag, "unknown"}).errors.section("unknown", 1);
            for (const QString& name : QString(names).split(' ')) {
                MVT_CONTAINS(choices, QRegularExpression("\\b" + name + "\\b"));
            }
        }
    }
};

MVT_TEST_SUITE(ReleasedOptionsTest)

} // namespace mvt::test

#include "released_options_test.moc"
