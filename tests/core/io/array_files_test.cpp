#include "tests/support/reading.hpp"

namespace mvt::test {

class ArrayFilesTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

    static std::string byColumn(Extent extent) {
        std::string bytes;
        for (std::size_t i = 0; i < extent.samples * extent.records; ++i) {
            putNumber(bytes, 2 * i, static_cast<std::int16_t>(codeAt(i % extent.records, i / extent.records)));
        }
        return bytes;
    }

private slots:
    void rawBinaryFollowsItsStatedLayout() {
        const FileLayout layout{SampleType::Int16, std::endian::big, 5, 3, 64};
        const std::string bytes = "start" + rawFile({}, std::endian::big, 3);
        const DataSet data = scratch_.open(bytes, {.layout = layout});
        MVT_HOLDS_CODES(data, {});
        QCOMPARE(data.channel().unit, Unit::Count);
        MVT_CONTAINS(warningsOf(scratch_.open(bytes + "x", {.layout = layout})), "1 bytes are left over");
        MVT_REFUSES(scratch_.open(rawFile({})), "--raw");
        MVT_REFUSES(scratch_.open(bytes, {.layout = {.rawType = SampleType::Int16}}), "record length");
    }

    void numpyArraysReadInAnyOrder() {
        MVT_HOLDS_CODES(scratch_.open(npyFile("<i2", "(3, 64)", rawFile({}))), {});
        MVT_HOLDS_CODES(scratch_.open(npyFile(">u2", "(3, 1, 64)", rawFile({}, std::endian::big))), {});
        MVT_HOLDS_CODES(scratch_.open(npyFile("<i2", "(3, 64)", byColumn({}), true)), {});
        MVT_HOLDS_CODES(scratch_.open(npyFile("<i2", "(64,)", rawFile({1, 64}))), {1, 64});
        MVT_HOLDS_CODES(scratch_.open(npyFile("<i2", "(192,)", rawFile({})), {.layout = {.recordLength = 64}}), {});
        const std::string transposed = npyFile("<i2", "(64, 3)", byColumn({}));
        MVT_HOLDS_CODES(scratch_.open(transposed, {.layout = {.pulsesIn = PulsesIn::Columns}}), {});
        MVT_HOLDS_CODES(scratch_.open(transposed), {});
        MVT_CONTAINS(warningsOf(scratch_.open(transposed)), "Each column is read as a pulse");
        const DataSet channels = scratch_.open(npyFile("<i2", "(2, 3, 64)", rawFile({6, 64})), {.channel = "2"});
        QCOMPARE(channels.read(1).waveform.values[20], double(codeAt(5, 20)));
    }

    void columnsTooLargeForMemoryGoThroughAFile() {
        const Extent large{1500, 3000};
        const DataSet data = scratch_.open(npyFile("<i2", "(1500, 3000)", byColumn(large), true));
        const std::vector<double> values = data.read(1499).waveform.values;
        for (std::size_t i = 0; i < large.samples; ++i) {
            QCOMPARE(values.at(i), double(codeAt(1499, i)));
        }
    }

    void floatsAreVoltsOnlyWithAWarning() {
        const std::string floats = npyFile("<f4", "(2,)", withNumber(withNumber({}, 0, 0.5F), 4, 2.0F));
        MVT_CONTAINS(warningsOf(scratch_.open(floats)), "taken as volts");
        const DataSet scaled = scratch_.open(floats, {.voltsPerCount = 1_mV});
        QVERIFY(scaled.warnings().empty());
        QCOMPARE(scaled.read(0).waveform.values[1], 2_mV);
    }

    void otherArraysAreRefused() {
        MVT_REFUSES(scratch_.open(npyFile("<c8", "(3, 16)", rawFile({}))), "I/Q");
        MVT_REFUSES(scratch_.open(npyFile("|b1", "(3, 16)", rawFile({}))), "logic");
        MVT_REFUSES(scratch_.open(npyFile("|O", "(3,)", rawFile({}))), "type that cannot be read");
        MVT_REFUSES(scratch_.open(npyFile("<i2", "(9, 99999999999)", rawFile({}))), "no complete record");
        MVT_REFUSES(scratch_.open("PK\3\4" + rawFile({})), "cannot be unpacked");
        const DataSet cut = scratch_.open(npyFile("<i2", "(4000000000, 64)", rawFile({})));
        MVT_HOLDS_CODES(cut, {});
        MVT_CONTAINS(warningsOf(cut), "cut short");
    }
};

MVT_TEST_SUITE(ArrayFilesTest)

} // namespace mvt::test

#include "array_files_test.moc"
