#include "tests/support/process.hpp"
#include "tests/support/reading.hpp"

#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::test {

class ForeignHdf5Test : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

    [[nodiscard]] DataSet channelOf(const char* file, const char* name) const {
        return DataSet({scratch_.path(file)}, {.channel = name});
    }

private slots:
    void initTestCase() {
        QCOMPARE(runPython({sourcePath("tests/support/write_hdf5.py").c_str()}, scratch_.name(".")), "");
    }

    void lh5TablesAreFoundOnceAndUnpacked() {
        const DataSet data = channelOf("legend.lh5", "");
        QCOMPARE(data.channelNames(),
                 (std::vector<std::string>{"a/plain", "b/ragged", "c/zigzag", "d/radware", "e/mixed", "f/short"}));
        QCOMPARE(data.channel().unit, Unit::Count);
        QCOMPARE(data.read(11).waveform.values[39], 1139.0);
        MVT_CLOSE(data.read(11).waveform.time(1), 64_ns, 1e-12);
        QCOMPARE(data.withChannel("ragged").read(1).waveform.values, (std::vector{4.0, 5.0}));
        QCOMPARE(data.withChannel("zigzag").read(0).waveform.values, (std::vector{160000.0, 159998.0, 159999.0}));
        // The second section's sum wraps around from the top of the range.
        QCOMPARE(data.withChannel("radware").read(0).waveform.values,
                 (std::vector{32767.0, 32780.0, 65535.0, 0.0, 3.0}));
    }

    void lh5FaultsAreNamed() {
        MVT_CONTAINS(warningsOf(channelOf("legend.lh5", "")), "\"g/unknown\" is left out: The codec \"other\"");
        MVT_REFUSES(channelOf("legend.lh5", "mixed").read(1), "another sample interval");
        MVT_REFUSES(channelOf("legend.lh5", "short").read(0), "cannot be read");
        MVT_REFUSES(channelOf("dsp.lh5", ""), "holds no waveforms");
    }

    void keysightScalesIntegersButNotFloats() {
        const DataSet data = channelOf("keysight.h5", "1");
        QCOMPARE(data.size(), 12U);
        QCOMPARE(data.read(9).waveform.values[2], 902 * 0.5 + 1);
        MVT_CLOSE(data.read(9).waveform.start, 9_ns, 1e-12);
        QCOMPARE(data.withChannel("2").read(0).waveform.values[2], 102.0);
        MVT_CLOSE(data.withChannel("2").read(0).waveform.start, -5_ns, 1e-12);
        MVT_CONTAINS(warningsOf(data), "\"Amp\", not in volts");
    }

    void anyMatrixCanBePicked() {
        const DataSet data = channelOf("matrix.h5", "");
        QCOMPARE(data.channelNames(), (std::vector<std::string>{"run/traces", "run/by_column"}));
        QCOMPARE(data.read(23).waveform.values[5], 1105.0);
        const DataSet columns({scratch_.path("matrix.h5")},
                              {.channel = "/run/by_column", .layout = {.pulsesIn = PulsesIn::Columns}});
        QCOMPARE(columns.read(3).waveform.values, data.read(3).waveform.values);
    }

    void claimsPastTheLimitsAreRefusedOnOpening() {
        MVT_REFUSES(channelOf("huge_chunk.h5", ""), "unpacks to more than 1024 MB");
        MVT_REFUSES(channelOf("huge_record.h5", ""), "more than can be read");
    }

    void h5pyReadsWhatConvertWrites() {
        Progress progress;
        writeNativeFile(scratch_.path("out.h5"), scratch_.open(trcFile({})).everyChannel(), progress);
        const QString script = "import h5py; w = h5py.File('out.h5')['waveforms']; "
                               "print(w.shape, w.attrs['unit'], w[2, 20] * w.attrs['gain'] + w.attrs['offset'])";
        QCOMPARE(runPython({"-c", script}, scratch_.name(".")),
                 "(3, 64) V " + QString::number(codeAt(2, 20) / 64.0 - 0.5, 'g', 12));
    }
};

MVT_TEST_SUITE(ForeignHdf5Test)

} // namespace mvt::test

#include "foreign_hdf5_test.moc"
