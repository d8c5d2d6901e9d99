#include "tests/support/fixtures.hpp"
#include "tests/support/instrument_files.hpp"
#include "tests/support/testing.hpp"

namespace mvt::test {

class TektronixWfmTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    DataSet open(const std::string& bytes) { return DataSet({scratch_.write("run.wfm", bytes)}); }

    template <typename Number> DataSet openWith(std::size_t position, Number value) {
        std::string bytes = wfmFile({});
        putNumber(bytes, position, value);
        return open(bytes);
    }

private slots:
    void readsEveryVersionByteOrderAndSampleType() {
        for (const WfmSpec& spec : {WfmSpec{.version = 1}, WfmSpec{.version = 2, .order = std::endian::big},
                                    WfmSpec{.sampleType = 7}, WfmSpec{.order = std::endian::big, .sampleType = 4}}) {
            const DataSet data = open(wfmFile(spec));
            QCOMPARE(data.size(), 3U);
            QVERIFY(data.warnings().empty());
            const Waveform last = data.read(2).waveform;
            QCOMPARE(last.size(), 50U);
            MVT_NEAR(last.values.front(), 0.02, 1e-15);
            MVT_NEAR(last.values.back(), 0.216, 1e-15);
            MVT_NEAR(last.time(10), -1e-9 + 10.25 * 20e-12, 1e-22);
        }
    }

    void aSummaryFrameIsNoPulse() { QCOMPARE(openWith(154, std::uint16_t{1}).size(), 2U); }

    void aCutFileKeepsItsWholeFrames() {
        const std::string bytes = wfmFile({});
        const DataSet data = open(bytes.substr(0, bytes.size() - 100));
        QCOMPARE(data.size(), 2U);
        QCOMPARE(data.warnings().size(), 1U);
        MVT_REFUSES(open(bytes.substr(0, 1000)), "no complete record");
        MVT_REFUSES(open(bytes.substr(0, 300)), "inside its header");
    }

    void whatIsNoVoltageTraceIsRefused() {
        MVT_REFUSES(openWith(122, std::uint32_t{6}), "logic");
        MVT_REFUSES(openWith(168 + 76, std::uint32_t{1}), "I/Q");
        MVT_REFUSES(openWith(168 + 20, 'A'), "not in volts");
        MVT_REFUSES(open(wfmFile({.samples = 0})), "no samples");
    }

    void headerFieldsAreCheckedBeforeUse() {
        MVT_REFUSES(openWith(9, '7'), "version");
        MVT_REFUSES(openWith(15, std::uint8_t{1}), "sample size");
        MVT_REFUSES(openWith(72, std::uint32_t{0xffffffff}), "number of frames");
        MVT_REFUSES(openWith(808 + 26, std::uint32_t{0}), "does not fit its frame");
        MVT_REFUSES(openWith(488, 0.0), "time scale");
        MVT_REFUSES(openWith(168, noValue), "voltage scale");
    }
};

MVT_TEST_SUITE(TektronixWfmTest)

} // namespace mvt::test

#include "tektronix_wfm_test.moc"
