#include "tests/support/reading.hpp"

#include "mvt/settings/reading_table.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <numeric>

namespace mvt::test {

/// Every entry of the manifests of field and public files gives its right values, or its listed refusal.
class ManifestsTest : public QObject {
    Q_OBJECT

    static void addEntriesOf(const std::string& folder) {
        QTest::addColumn<QJsonObject>("entry");
        for (const auto entry :
             QJsonDocument::fromJson(readFile(sharedPath(folder + "/manifest.json")).c_str()).array()) {
            const QJsonObject object = entry.toObject();
            QTest::newRow(qPrintable((object["file"].toString() + ' ' + object["dataset"].toString()).trimmed()))
                << object;
        }
    }

    /// Compares what the entry states. Many of the files hold floats, whose values it gives to fewer digits.
    static void compare(const DataSet& data, const QJsonObject& entry, double intervalTolerance) {
        const std::vector<double> first = data.read(0).waveform.values;
        for (const auto& [key, count] : {std::pair("channels", data.channelNames().size()),
                                         std::pair("pulses", data.size()), std::pair("samples", first.size())}) {
            QCOMPARE(count, static_cast<std::size_t>(entry[key].toInteger(static_cast<qint64>(count))));
        }
        if (entry["dt_s"].isDouble()) {
            MVT_CLOSE(data.interval(), entry["dt_s"].toDouble(), intervalTolerance);
        }
        const QJsonArray values = entry["first"].toArray();
        for (qsizetype i = 0; i < values.size(); ++i) {
            MVT_CLOSE(first.at(i), values[i].toDouble(), 1e-6);
        }
    }

private slots:
    void fieldFilesGiveTheirValues_data() {
        MVT_NEEDS_SHARED("formats/field/manifest.json");
        addEntriesOf("formats/field");
    }

    void fieldFilesGiveTheirValues() {
        QFETCH(const QJsonObject, entry);
        TypedOptions typed;
        const QJsonArray words = entry["options"].toArray();
        for (qsizetype i = 0; i + 1 < words.size(); i += 2) {
            typed[words[i].toString().toStdString()] = {words[i + 1].toString().toStdString()};
        }
        const auto path = sharedPath("formats/field/" + entry["file"].toString().toStdString());
        const auto check = [&] {
            const DataSet data({path}, readingTable().applied(typed, {}, {}));
            // The mean of a DRS4's uneven cells is only near the nominal interval.
            compare(data, entry, data.channel().unevenSampling ? 0.01 : 1e-6);
        };
        QCOMPARE(refusalOf(check), "");
    }

    void theFieldsLinkedFilesAreFollowedOrNamed() {
        MVT_NEEDS_SHARED("formats/field/hdf5");
        const auto open = [](const std::string& name) { return DataSet({sharedPath("formats/field/hdf5/" + name)}); };
        QCOMPARE(open("external_link.h5").read(19).waveform.values, open("part_a.h5").read(19).waveform.values);
        QCOMPARE(open("virtual_lzf.h5").read(19).waveform.values, open("part_lzf.h5").read(19).waveform.values);
        MVT_REFUSES(open("virtual_missing.h5"), "part_b.h5");
    }

    void publicFilesGiveTheirValues_data() {
        MVT_NEEDS_SHARED("formats/more/manifest.json");
        addEntriesOf("formats/more");
    }

    /// The ROOT files hold no waveforms, so the tree reader's suite checks their values, and this one their refusal.
    void publicFilesGiveTheirValues() {
        QFETCH(const QJsonObject, entry);
        const auto path = sharedPath("formats/more/" + entry["file"].toString().toStdString());
        if (path.extension() == ".root") {
            const QString refusal = refusalOf([&] { std::ignore = DataSet({path}); });
            QVERIFY2(!refusal.isEmpty() && !refusal.contains("not in a known"), qPrintable(refusal));
            // Each listed reason ends with the name of what cannot be read.
            MVT_CONTAINS(refusal, entry["reason"].toString().section(' ', -1).remove('.'));
            return;
        }
        const auto check = [&] {
            const DataSet data({path}, {.channel = entry["dataset"].toString().toStdString()});
            compare(data, entry, 1e-6);
            const std::vector<double> values = data.read(0).waveform.values;
            QCOMPARE(data.channel().unit, Unit::Volt);
            MVT_CLOSE(values.back(), entry["last"].toDouble(), 1e-9);
            MVT_CLOSE(std::accumulate(values.begin(), values.end(), 0.0), entry["sum"].toDouble(), 1e-9);
        };
        QCOMPARE(refusalOf(check), "");
    }

    void twoChannelsInTwoFilesAreNoFault() {
        MVT_NEEDS_SHARED("pulses/bgo-sipm-wavedump");
        QVERIFY(!warningsOf(DataSet({sharedPath("pulses/bgo-sipm-wavedump")})).contains("has no channel"));
    }
};

MVT_TEST_SUITE(ManifestsTest)

} // namespace mvt::test

#include "manifests_test.moc"
