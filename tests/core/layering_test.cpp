
#include "tests/support/testing.hpp"

#include <QDirIterator>
#include <QRegularExpression>

namespace mvt::test {

/// docs/architecture.md lists core's folders from the lowest up, and this holds the source to that order.
class LayeringTest : public QObject {
    Q_OBJECT

    static QString textOf(const std::filesystem::path& path) { return QString::fromStdString(readFile(path)); }

private slots:
    void aFolderIncludesOnlyThoseBeforeIt() {
        QStringList layers;
        const QRegularExpression listed(R"(^  (\w+)/ )", QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& match : listed.globalMatch(textOf(sourcePath("docs/architecture.md")))) {
            layers << match.captured(1);
        }
        const QDir core(sourcePath("core/mvt"));
        const QRegularExpression included("#include \"mvt/(\\w+)/");
        int checked = 0;
        for (QDirIterator file(core.path(), {"*.?pp"}, QDir::Files, QDirIterator::Subdirectories); file.hasNext();) {
            const QString name = core.relativeFilePath(file.next());
            const qsizetype own = name.contains('/') ? layers.indexOf(name.section('/', 0, 0)) : layers.size();
            QVERIFY2(own >= 0, qPrintable(name + " is in no listed folder"));
            for (const QRegularExpressionMatch& match :
                 included.globalMatch(textOf(file.fileInfo().filesystemFilePath()))) {
                QVERIFY2(layers.indexOf(match.captured(1)) <= own, qPrintable(name + " includes " + match.captured(1)));
                ++checked;
            }
        }
        QVERIFY(checked > 300);
    }
};

MVT_TEST_SUITE(LayeringTest)

} // namespace mvt::test

#include "layering_test.moc"
