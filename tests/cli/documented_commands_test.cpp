#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class DocumentedCommandsTest : public QObject {
    Q_OBJECT
private slots:
    void everyExampleRuns() {
        for (const char* page : {"README.md", "docs/command-line.md", "docs/hardware.md"}) {
            const Scratch scratch;
            int examples = 0;
            for (const QString& line : QString::fromStdString(readFile(sourcePath(page))).split('\n')) {
                if (line.startsWith("mvt ")) {
                    const Outcome outcome = runMvt(line.mid(4), scratch.name("."));
                    QVERIFY2(outcome.exitCode == 0, qPrintable(line + ": " + outcome.errors));
                    ++examples;
                }
            }
            QVERIFY(examples > 0);
        }
    }
};

MVT_TEST_SUITE(DocumentedCommandsTest)

} // namespace mvt::test

#include "documented_commands_test.moc"
