#include "tests/support/process.hpp"
#include "tests/support/testing.hpp"

#include <QDir>

namespace mvt::test {

class DocumentedCommandsTest : public QObject {
    Q_OBJECT
private slots:
    void everyExampleRuns() {
        QFileInfoList pages = QDir(sourcePath("docs")).entryInfoList({"*.md"});
        pages << QFileInfo(sourcePath("README.md"));
        const QDir programs = QFileInfo(MVT_PROGRAM).dir();
        int examples = 0;
        for (const QFileInfo& page : pages) {
            const Scratch scratch;
            bool inShellBlock = false;
            for (const QString& line : QString::fromStdString(readFile(page.filesystemFilePath())).split('\n')) {
                inShellBlock = line.startsWith("```") ? line == "```sh" : inShellBlock;
                if (inShellBlock && line.startsWith("mvt") && programs.exists(line.section(' ', 0, 0))) {
                    const QString printed = runShell("PATH='" + programs.path() + "'; " + line, scratch.name("."));
                    QVERIFY2(!printed.startsWith("Failed"), qPrintable(line + ": " + printed));
                    ++examples;
                }
            }
        }
        QVERIFY(examples > 25);
    }
};

MVT_TEST_SUITE(DocumentedCommandsTest)

} // namespace mvt::test

#include "documented_commands_test.moc"
