#include "tests/support/fixtures.hpp"
#include "tests/support/instrument_files.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class Drs4Test : public QObject {
    Q_OBJECT

    Scratch scratch_;
    DataSet open(const std::string& bytes, const std::string& channel = {}) {
        return DataSet({scratch_.write("run.dat", bytes)}, {.channel = channel});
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

    void aBrokenCalibrationIsRefused() {
        std::string bytes = drs4File({});
        putNumber(bytes, 100, -1.0F);
        MVT_REFUSES(open(bytes), "cell width");
    }
};

MVT_TEST_SUITE(Drs4Test)

} // namespace mvt::test

#include "drs4_test.moc"
