#include "tests/support/fixtures.hpp"
#include "tests/support/instrument_files.hpp"
#include "tests/support/testing.hpp"

#include "mvt/io/arrays/hdf5.hpp"
#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::test {

class NativeFileTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    void checkRoundTrip(const DataSet& original, SampleType stored) {
        Progress progress;
        writeNativeFile(scratch_.path("copy.h5"), original.everyChannel(), progress);
        const DataSet copy({scratch_.path("copy.h5")});
        QCOMPARE(copy.channelNames(), original.channelNames());
        QCOMPARE(copy.channel().coding.type, stored);
        QCOMPARE(copy.channel().simulated, original.channel().simulated);
        for (const std::string& name : original.channelNames()) {
            for (std::size_t index = 0; index < original.size(); ++index) {
                const Record before = original.withChannel(name).read(index);
                const Record after = copy.withChannel(name).read(index);
                QVERIFY(after.waveform.values == before.waveform.values);
                QVERIFY(after.waveform.times == before.waveform.times);
                QVERIFY(after.waveform.start == before.waveform.start &&
                        after.waveform.interval == before.waveform.interval);
                QVERIFY(after.truth == before.truth);
            }
        }
    }

    /// A file as another program would write it: two records of three samples, and whatever `extend` adds.
    DataSet handWritten(const std::function<void(const hdf5::Group&, const hdf5::Dataset&)>& extend,
                        const ReadOptions& options = {}) {
        {
            const hdf5::Group root = hdf5::Group::createFile(scratch_.path("hand.h5"));
            const hdf5::Dataset waveforms = root.createDataset("waveforms", SampleType::Int32, {2, 3});
            waveforms.writeRows(0, std::vector<double>{1, 2, 3, 4, 5, 6});
            extend(root, waveforms);
        }
        return DataSet({scratch_.path("hand.h5")}, options);
    }

private slots:
    void everySourceRoundTripsExactly() {
        checkRoundTrip(DataSet({scratch_.write("a.dat", drs4File({.channels = 2}))}), SampleType::UInt16);
        checkRoundTrip(DataSet({scratch_.write("a.wfm", wfmFile({.sampleType = 7}))}), SampleType::Int8);
        checkRoundTrip(simulate({.pulses = 4, .samples = 100, .pairs = true}), SampleType::Int16);
        checkRoundTrip(simulate(simulation("ideal", 4, 100)), SampleType::Float32);
    }

    void aRangeThatChangesMidRunIsKeptAsDoubles() {
        checkRoundTrip(DataSet({scratch_.write("b.dat", drs4File({.laterRangeCentre = 450}))}), SampleType::Float64);
    }

    void gainOffsetAndUnitApply() {
        const DataSet data = handWritten([](const auto&, const auto& waveforms) {
            waveforms.setNumber("dt_s", 1e-9);
            waveforms.setNumber("gain", 2);
            waveforms.setInteger("offset", -1);
            waveforms.setText("unit", "mV");
        });
        MVT_NEAR(data.read(1).waveform.values[2], 11_mV, 1e-15);
    }

    void whatTheFileLacksIsAskedForAndNeverGuessed() {
        const auto inCounts = [](const auto&, const auto& waveforms) { waveforms.setText("unit", "counts"); };
        QCOMPARE(handWritten(inCounts).channel().unit, Unit::Count);
        MVT_REFUSES(handWritten(inCounts).interval(), "--dt");
        const DataSet scaled = handWritten(inCounts, {.interval = 2e-9, .voltsPerCount = 0.5});
        QCOMPARE(scaled.channel().unit, Unit::Volt);
        QCOMPARE(scaled.read(1).waveform.values[0], 2.0);
        MVT_CLOSE(scaled.read(1).waveform.end(), 4e-9, 1e-15);
    }

    void layoutsThatWouldBeMisreadAreRefused() {
        MVT_REFUSES(handWritten([](const auto& root, const auto&) { root.setInteger("format_version", 2); }),
                    "version 2");
        MVT_REFUSES(handWritten([](const auto&, const auto& waveforms) { waveforms.setText("unit", "A"); }),
                    "unit \"A\"");
        MVT_REFUSES(handWritten([](const auto&, const auto& waveforms) { waveforms.setText("dt_s", "1ns"); }),
                    "wrong type");
        MVT_REFUSES(handWritten([](const auto&, const auto& waveforms) { waveforms.setNumber("dt_s", 0); }),
                    "positive time");
        MVT_REFUSES(handWritten([](const auto& root, const auto&) {
                        std::ignore = root.createDataset("t0_s", SampleType::Float64, {3});
                    }),
                    "t0_s");
        MVT_REFUSES(handWritten([](const auto& root, const auto&) {
                        std::ignore = root.createDataset("times_s", SampleType::Float64, {2, 3});
                    }),
                    "do not rise");
    }

    void cutAndForeignFilesAreRefused() {
        std::ignore = hdf5::Group::createFile(scratch_.path("other.h5"));
        MVT_REFUSES(DataSet({scratch_.path("other.h5")}), "no data set named");
        MVT_REFUSES(DataSet({scratch_.write("cut.h5", readFile(scratch_.path("other.h5")).substr(0, 100))}),
                    "cut short");
    }
};

MVT_TEST_SUITE(NativeFileTest)

} // namespace mvt::test

#include "native_file_test.moc"
