#include "tests/support/fixtures.hpp"
#include "tests/support/instrument_files.hpp"
#include "tests/support/testing.hpp"

#include <map>

namespace mvt::test {

class Drs4Test : public QObject {
    Q_OBJECT

    Scratch scratch_;
    DataSet open(const std::string& bytes, const std::string& channel = {}) {
        return DataSet({scratch_.write("run.dat", bytes)}, {.channel = channel});
    }

    static std::string withWidths(const std::function<float(std::size_t)>& nanosecondsOfCell) {
        std::string bytes = drs4File({});
        for (std::size_t cell = 0; cell < 1024; ++cell) {
            putNumber(bytes, 16 + 4 * cell, nanosecondsOfCell(cell));
        }
        return bytes;
    }

private slots:
    void readsEveryBoardAndChannelOfOldAndNewFiles() {
        for (const bool tagged : {true, false}) {
            const DataSet data = open(drs4File({.boards = 2, .channels = 2, .tagged = tagged}), "board 8 channel 2");
            QCOMPARE(data.channelNames().size(), 4U);
            QCOMPARE(data.size(), 3U);
            QCOMPARE(data.read(2).waveform.values[5], 31125.0 / 65536 - 0.5);
            MVT_CLOSE(data.interval(), 0.25_ns, 1e-12);
        }
    }

    void cellWidthsRotateWithTheTriggerCell() {
        const DataSet data = open(drs4File({}));
        MVT_CLOSE(data.read(0).waveform.time(1), 0.125_ns, 1e-12);
        MVT_CLOSE(data.read(1).waveform.time(1), 0.375_ns, 1e-12);
        MVT_CLOSE(data.read(1).waveform.end(), 255.875_ns, 1e-12);
    }

    void eachEventHasItsOwnRange() {
        const DataSet data = open(drs4File({.laterRangeCentre = 450}));
        MVT_NEAR(data.read(1).waveform.values[0], 30010.0 / 65536 - 0.05, 1e-15);
        MVT_NEAR(data.read(1).lowestValue, -0.05, 1e-15);
    }

    void aCutFileKeepsItsWholeEvents() {
        const std::string bytes = drs4File({});
        const DataSet data = open(bytes.substr(0, bytes.size() - 1));
        QCOMPARE(data.size(), 2U);
        MVT_CONTAINS(data.warnings().at(0).message.text().c_str(), "cut short");
        MVT_REFUSES(open(bytes.substr(0, 5000)), "no complete record");
        MVT_REFUSES(open(bytes.substr(0, 2000)), "ends too early");
    }

    void lostBytesAreNotReadAsSamples() {
        std::string bytes = drs4File({.events = 4});
        bytes.erase(7000, 2);
        const DataSet data = open(bytes);
        MVT_REFUSES(data.read(2), "run.dat, byte 8288");
        MVT_REFUSES(data.read(1), "Event 1");
    }

    void in2048CellModeEachSampleSpansTwoCells() {
        // The first 100 pairs of cells are wider, in both rounds.
        const DataSet data = open(withWidths([](std::size_t pair) { return pair % 512 < 100 ? 0.25F : 0.125F; }));
        MVT_CLOSE(data.interval(), 2 * (100 * 0.25_ns + 412 * 0.125_ns) / 512, 1e-12);
        MVT_CLOSE(data.read(0).waveform.time(1), 0.5_ns, 1e-12);
        MVT_CLOSE(data.read(0).waveform.time(512), 512 * data.interval(), 1e-12);
        // The trigger cell counts single cells, so cell 2 moves the widths by one sample.
        const Waveform later = data.read(2).waveform;
        MVT_CLOSE(later.time(98) - later.time(97), 0.5_ns, 1e-9);
        MVT_CLOSE(later.time(100) - later.time(99), 0.25_ns, 1e-9);
    }

    void withoutACalibrationTheIntervalCanBeGiven() {
        const DataSet data = open(withWidths([](std::size_t) { return 0.25F; }));
        MVT_CLOSE(data.read(1).waveform.time(4), 1_ns, 1e-12);
        MVT_CONTAINS(data.warnings().at(0).message.text().c_str(), "2048-cell mode");
        MVT_CLOSE(data.withOptions({.interval = 0.5_ns}).read(1).waveform.time(4), 2_ns, 1e-12);
    }

    void aFewWidthsAtOrBelowZeroMoveNoOtherSample() {
        const DataSet data = open(withWidths([](std::size_t cell) {
            const std::map<std::size_t, float> odd{{10, 0.0F}, {500, -0.0625F}, {1023, -0.03125F}};
            return odd.contains(cell) ? odd.at(cell) : 0.25F;
        }));
        const Waveform waveform = data.read(2).waveform;
        QVERIFY(std::ranges::adjacent_find(waveform.times, std::greater_equal()) == waveform.times.end());
        MVT_CLOSE(waveform.time(600), 598 * 0.25_ns - 0.0625_ns, 1e-9);
        MVT_CLOSE(waveform.time(1023), 1020 * 0.25_ns - 0.09375_ns, 1e-9);
        MVT_CONTAINS(data.warnings().at(0).message.text().c_str(), "of the next: 3");
        MVT_REFUSES(open(withWidths([](std::size_t cell) { return cell < 200 ? 0.0F : 0.25F; })), "cell width");
    }

    void aBrokenCalibrationIsRefused() {
        std::string bytes = drs4File({});
        putNumber(bytes, 100, -1.0F);
        MVT_REFUSES(open(bytes), "cell width");
    }
};

MVT_TEST_SUITE(Drs4Test)

} // namespace mvt::test

#include "drs4_test.moc"
