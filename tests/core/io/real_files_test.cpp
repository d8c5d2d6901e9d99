#include "tests/support/reading.hpp"

#include "mvt/io/arrays/native_writer.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace mvt::test {

class RealFilesTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

private slots:
    void theManifestsValuesAreReadAndConverted_data() {
        MVT_NEEDS_SHARED("formats/manifest.json");
        QTest::addColumn<QJsonObject>("entry");
        for (const auto entry :
             QJsonDocument::fromJson(readFile(sharedPath("formats/manifest.json")).c_str()).array()) {
            QTest::newRow(qPrintable(entry.toObject()["file"].toString())) << entry.toObject();
        }
    }

    void theManifestsValuesAreReadAndConverted() {
        QFETCH(const QJsonObject, entry);
        const auto path = sharedPath("formats/" + entry["file"].toString().toStdString());
        if (entry["expect"].toString() != "load") {
            MVT_REFUSES(DataSet({path}),
                        entry["expect"].toString().contains("promises") ? "promises" : "The file holds");
            return;
        }
        const DataSet data({path});
        const std::vector<double> first = data.read(0).waveform.values;
        QCOMPARE(data.channel().name, entry["channel"].toString().replace("(only)", unnamedChannel).toStdString());
        QCOMPARE(symbol(data.channel().unit), entry["unit"].toString().toStdString());
        QCOMPARE(data.size(), static_cast<std::size_t>(entry["pulses"].toInt()));
        QCOMPARE(first.size(), static_cast<std::size_t>(entry["samples"].toInt()));
        MVT_CLOSE(data.channel().interval.value_or(0), entry["dt_in_file"].toBool() ? entry["dt_s"].toDouble() : 0,
                  1e-9);
        for (int i = 0; i < 3; ++i) {
            MVT_NEAR(first[i], entry["first"][i].toDouble(), 1e-12);
        }
        MVT_NEAR(std::ranges::min(first), entry["min"].toDouble(), 1e-12);
        MVT_NEAR(std::ranges::max(first), entry["max"].toDouble(), 1e-12);
        MVT_NEAR(std::ranges::max(data.read(data.size() - 1).waveform.values), entry["last_record_max"].toDouble(),
                 1e-12);

        Progress progress;
        const auto channels = (data.channel().interval ? data : data.withOptions({.interval = 1_ns})).everyChannel();
        writeNativeFile(scratch_.path("copy.h5"), channels, progress);
        for (const DataSet& channel : channels) {
            const DataSet copy({scratch_.path("copy.h5")}, {.channel = channel.channel().name});
            for (std::size_t index = 0; index < channel.size(); ++index) {
                const Waveform before = channel.read(index).waveform;
                const Waveform after = copy.read(index).waveform;
                QVERIFY(after.values == before.values && after.times == before.times && after.end() == before.end());
            }
        }
    }
};

MVT_TEST_SUITE(RealFilesTest)

} // namespace mvt::test

#include "real_files_test.moc"
