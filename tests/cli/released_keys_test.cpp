#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

#include <QMap>
#include <QSet>

namespace mvt::test {

/// Only names and types are held to the release: a later one may add keys and improve the values.
class ReleasedKeysTest : public QObject {
    Q_OBJECT

    using TypesByPath = QMap<QString, QSet<QString>>;

    Scratch scratch_;

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_.name(".")); }

    static QString typeOf(const QJsonValue& value) {
        switch (value.type()) {
        case QJsonValue::Bool: return "bool";
        case QJsonValue::Double: return "number";
        case QJsonValue::String: return "text";
        case QJsonValue::Array: return "list";
        case QJsonValue::Object: return "object";
        default: return "null";
        }
    }

    static void collect(const QJsonValue& value, const QString& path, TypesByPath& types) {
        types[path] << typeOf(value);
        const QJsonObject object = value.toObject();
        for (const QString& key : object.keys()) {
            collect(object[key], path + '.' + key, types);
        }
        const QJsonArray items = value.toArray();
        for (const auto& item : items) {
            collect(item, path + ".*", types);
        }
    }

    static bool isKept(const TypesByPath& types, const QString& path, QString released) {
        if (!types.contains(path)) {
            return false;
        }
        const bool mayBeNull = released.endsWith('?');
        released.remove('?');
        // Some items of a list may lack a value, as a threshold that is not crossed does.
        const QSet<QString> found = types[path] - QSet<QString>{"null"};
        return released == "any" || found == QSet{released} || (mayBeNull && found.isEmpty());
    }

    static QStringList lostKeys(const QJsonObject& json, const QStringList& releasedLines) {
        TypesByPath types;
        collect(json, "", types);
        QStringList lost;
        for (const QString& line : releasedLines) {
            QStringList keys = line.split(' ');
            const QString parent = keys.takeFirst();
            for (const QString& key : keys) {
                const QString path = (parent == "." ? parent : parent + '.') + key.section(':', 0, 0);
                if (!isKept(types, path, key.section(':', 1))) {
                    lost << path;
                }
            }
        }
        return lost;
    }

private slots:
    void initTestCase() {
        std::filesystem::copy(sourcePath("tests/samples/released/files"), scratch_.path(),
                              std::filesystem::copy_options::recursive);
    }

    void aMissingOrRetypedKeyIsNoticed() {
        const QJsonObject json =
            QJsonDocument::fromJson(R"({"a": 1, "b": null, "c": [{"d": "x"}], "new": 2})").object();
        QCOMPARE(lostKeys(json, {". a:number b:number? b:any", ".c.* d:text"}), QStringList());
        QCOMPARE(lostKeys(json, {". a:text b:number gone:any", ".c.* d:number?"}).join(' '), ".a .b .gone .c.*.d");
    }

    // The rows run in order, as later commands read what earlier ones wrote.
    void everyKeyIsStillThere_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QStringList>("released");
        const QString text = QString::fromStdString(readFile(sourcePath("tests/samples/released/keys.txt")));
        for (const QString& block : text.split("\n$ ").mid(1)) {
            const QStringList lines = block.split('\n', Qt::SkipEmptyParts);
            QTest::newRow(qPrintable(lines.first())) << lines.first() << lines.mid(1);
        }
    }

    void everyKeyIsStillThere() {
        QFETCH(QString, source);
        QFETCH(QStringList, released);
        const Outcome outcome =
            source.startsWith('@')
                ? Outcome{0, QString::fromStdString(readFile(scratch_.path(source.mid(1).toStdString())))}
                : mvt(source + " --json");
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        QVERIFY(!released.isEmpty());
        QCOMPARE(lostKeys(outcome.json(), released).join(' '), "");
    }

    void tablesKeepTheirColumns_data() {
        QTest::addColumn<QString>("commandLine");
        QTest::addColumn<QString>("headings");
        const QString estimates = "status,A,t0,tau_d,tau_r,b,charge,peak";
        QTest::addRow("fit") << "fit pair.h5"
                             << "pulse," + estimates;
        QTest::addRow("digitise") << "digitise pair.h5 --ladder 0.1,0.3"
                                  << "event,rise_1,rise_2,fall_1,fall_2";
        QTest::addRow("reconstruct") << "reconstruct crossings/tuned.csv --project tuned.mvt"
                                     << "event," + estimates + ",sigma_A,sigma_t0,sigma_charge,sigma_peak";
        QTest::addRow("export") << "export --ladder 0.1,0.3 --dac ad5668"
                                << "threshold,level_v,dac,dac_channel,code,dac_v,real_level_v,error_v,spi_word";
    }

    // Scripts read columns by position, so new ones may only follow.
    void tablesKeepTheirColumns() {
        QFETCH(QString, commandLine);
        QFETCH(QString, headings);
        QCOMPARE(mvt(commandLine + " -o table.csv").exitCode, 0);
        const QString written = QString::fromStdString(readFile(scratch_.path("table.csv"))).section('\n', 0, 0);
        QCOMPARE(written.section(',', 0, headings.count(',')), headings);
    }
};

MVT_TEST_SUITE(ReleasedKeysTest)

} // namespace mvt::test

#include "released_keys_test.moc"
