#include "tests/cli/program.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

/// What the release stored opens with the same numbers. Nothing that a new study computes is compared.
class ReleasedFilesTest : public QObject {
    Q_OBJECT

    /// Each test has its own copy of the files, which it may damage.
    std::unique_ptr<Scratch> scratch_;

    [[nodiscard]] Outcome mvt(const QString& commandLine) const { return runMvt(commandLine, scratch_->name(".")); }

    static QJsonDocument jsonIn(const std::filesystem::path& path) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(readFile(path)));
    }

    /// A row for each line, with the cells that are numbers as numbers and the empty ones as null. Comments are left
    /// out.
    static QJsonArray tableOf(const QStringList& lines) {
        QJsonArray rows;
        for (const QString& line : lines) {
            if (line.startsWith('#')) {
                continue;
            }
            QJsonObject row;
            for (const QString& cell : line.split(',')) {
                bool isNumber = false;
                const double number = cell.toDouble(&isNumber);
                const QJsonValue other = cell.isEmpty() ? QJsonValue() : QJsonValue(cell);
                row.insert(QString("column %1").arg(row.size() + 1), isNumber ? QJsonValue(number) : other);
            }
            rows << row;
        }
        return rows;
    }

    /// Lists where `now` departs from `stored`. It may have more keys.
    static QStringList departures(const QJsonValue& now, const QJsonValue& stored, const QString& path = {}) {
        QStringList found;
        if (stored.isObject() && now.isObject()) {
            for (const QString& key : stored.toObject().keys()) {
                found << departures(now[key], stored[key], path + '.' + key);
            }
        } else if (stored.isArray() && now.isArray() && now.toArray().size() == stored.toArray().size()) {
            for (qsizetype i = 0; i < stored.toArray().size(); ++i) {
                found << departures(now[i], stored[i], path + '.' + QString::number(i));
            }
        } else if (now != stored &&
                   !(now.isDouble() && stored.isDouble() &&
                     std::abs(now.toDouble() - stored.toDouble()) <= 1e-9 * std::abs(stored.toDouble()))) {
            found << path + ": " +
                         QJsonDocument(QJsonObject{{"now", now}, {"stored", stored}}).toJson(QJsonDocument::Compact);
        }
        return found;
    }

    void alterByte(const std::string& file, std::size_t position) const {
        std::string bytes = readFile(scratch_->path(file));
        bytes.at(position) ^= 1;
        scratch_->write(file, bytes);
    }

private slots:
    void init() {
        scratch_ = std::make_unique<Scratch>();
        for (const char* source : {"released/files", "project-v1.mvt", "project-v2.mvt"}) {
            std::filesystem::copy(sourcePath("tests/samples") / source, scratch_->path(),
                                  std::filesystem::copy_options::recursive);
        }
    }

    void aDepartureIsNoticed() {
        const QJsonObject stored{{"a", 1.0}, {"b", QJsonArray{"x"}}, {"c", QJsonValue()}};
        QVERIFY(departures(QJsonObject{{"a", 1 + 1e-10}, {"b", QJsonArray{"x"}}, {"c", QJsonValue()}, {"d", 2}}, stored)
                    .isEmpty());
        QCOMPARE(departures(QJsonObject{{"a", 1 + 1e-8}, {"b", QJsonArray{"x", "y"}}}, stored).size(), 3);
    }

    void everyFileGivesTheReleasedAnswer_data() {
        QTest::addColumn<QJsonObject>("answer");
        const QJsonArray answers = jsonIn(sourcePath("tests/samples/released/answers.json")).array();
        for (const auto& answer : answers) {
            QTest::newRow(qPrintable(answer.toObject().value("command").toString())) << answer.toObject();
        }
    }

    void everyFileGivesTheReleasedAnswer() {
        QFETCH(const QJsonObject, answer);
        const bool isTable = answer.contains("writes");
        const Outcome outcome = mvt(answer["command"].toString() + (isTable ? " -o out.csv" : " --json"));
        QVERIFY2(outcome.exitCode == 0, qPrintable(outcome.errors));
        const QString table = QString::fromStdString(readFile(scratch_->path("out.csv")));
        const QStringList found = isTable ? departures(tableOf(table.split('\n', Qt::SkipEmptyParts)),
                                                       tableOf(answer["writes"].toVariant().toStringList()))
                                          : departures(outcome.json(), answer["prints"]);
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
    }

    void alteredDataIsNoticed_data() {
        QTest::addColumn<QString>("project");
        QTest::addColumn<bool>("atStart");
        // The first has a hash of the whole file, and the others a CRC-32 of its ends.
        for (const char* project : {"tuned.mvt", "array/0000_a.mvt", "array/0001_b.shared.mvt"}) {
            QTest::addRow("%s, start", project) << project << true;
            QTest::addRow("%s, end", project) << project << false;
        }
    }

    void alteredDataIsNoticed() {
        QFETCH(QString, project);
        QFETCH(bool, atStart);
        QCOMPARE(mvt("info --json " + project).json()["data"], "unchanged");
        alterByte("pair.h5", atStart ? 100 : std::filesystem::file_size(scratch_->path("pair.h5")) - 1);
        QCOMPARE(mvt("info --json " + project).json()["data"], "changed");
    }

    void anArraysStampsAreVerified_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("key");
        QTest::addRow("a channel's stamp") << "array/0000_a.json"
                                           << "stamp";
        QTest::addRow("the shared stamp") << "array/shared.json"
                                          << "stamp";
        // The shared stamp is a CRC-64 that covers each channel's own ladder, which comes first in its file.
        QTest::addRow("a channel's ladder") << "array/0000_a.json"
                                            << "thresholds_v";
    }

    void anArraysStampsAreVerified() {
        QFETCH(QString, file);
        QFETCH(QString, key);
        const QString merge = "merge array --ladders shared -o board.mem";
        QCOMPARE(mvt(merge).exitCode, 0);
        const std::string text = readFile(scratch_->path(file.toStdString()));
        alterByte(file.toStdString(), text.find_first_of("23456789", text.find(key.toStdString())));
        QCOMPARE(mvt(merge).exitCode, 2);
    }

    void aStudyWritesBackEverySetting_data() {
        QTest::addColumn<QString>("project");
        for (const char* project :
             {"tuned.mvt", "timing.mvt", "negative.mvt", "counts.mvt", "array/0001_b.mvt", "project-v1.mvt"}) {
            QTest::newRow(project) << project;
        }
    }

    void aStudyWritesBackEverySetting() {
        QFETCH(QString, project);
        const std::filesystem::path path = scratch_->path(project.toStdString());
        const QJsonObject stored = jsonIn(path).object();
        const Outcome outcome = mvt("study " + project + " --save " + project);
        QVERIFY2(outcome.exitCode == 0 && !outcome.errors.contains("has changed"), qPrintable(outcome.errors));

        // A fingerprint may be written anew, in a later kind.
        QJsonObject data = stored["data"].toObject();
        data.remove("files");
        const QJsonObject kept{
            {"data", data}, {"settings", stored["settings"]}, {"energy_lines", stored["energy_lines"].toArray()}};
        const QStringList found = departures(jsonIn(path).object(), kept);
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
        QCOMPARE(mvt("info --json " + project).json()["data"], project == "project-v1.mvt" ? "demo" : "unchanged");
    }
};

MVT_TEST_SUITE(ReleasedFilesTest)

} // namespace mvt::test

#include "released_files_test.moc"
