#include "tests/support/reading.hpp"

#include "mvt/simulate/random.hpp"

#include <numeric>

#include <QProcess>

namespace mvt::test {

class RohdeSchwarzTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    DataSet open(const RohdeSchwarzPair& pair) {
        scratch_.write("run.Wfm.bin", pair.samples);
        return DataSet({scratch_.write("run.bin", pair.settings)});
    }

    DataSet openWith(std::string_view setting, std::string_view replacement) {
        const RohdeSchwarzPair pair = rohdeSchwarzPair({});
        return open({replacedIn(pair.settings, setting, replacement), pair.samples});
    }

private slots:
    void everyFormatOfSamplesIsRead() {
        for (const std::uint32_t format : {0, 1, 4, 6}) {
            for (const bool two : {true, false}) {
                const Extent extent{2, two ? 64U : 20000U};
                const DataSet data = open(rohdeSchwarzPair({extent, format, two, format % 2 == 0}));
                const bool codes = format < 4;
                QCOMPARE(data.channel().name, "CH2");
                MVT_HOLDS_CODES(data, extent, codes ? 0.01 : 1, codes ? 0.25 : 0);
                MVT_NEAR(data.read(1).waveform.time(1), -8_ns, 1e-20);
                QCOMPARE(data.channelNames().size(), two ? 2U : 1U);
                if (two) {
                    MVT_HOLDS_CODES(data.withChannel("CH4"), extent, codes ? 0.02 : -1, codes ? -1 : 0);
                }
            }
        }
    }

    void aPairCountsOnceHoweverItIsNamed() {
        static_cast<void>(open(rohdeSchwarzPair({})));
        using Paths = std::vector<std::filesystem::path>;
        const auto samples = scratch_.path("run.Wfm.bin");
        for (const Paths& paths : {Paths{scratch_.path()}, Paths{samples}, Paths{scratch_.path("run.bin"), samples}}) {
            const DataSet data(paths);
            MVT_HOLDS_CODES(data, {});
            QCOMPARE(warningsOf(data), "");
            QVERIFY(data.files() == Paths{samples});
        }
    }

    void aPackedPairCountsOnceToo() {
        const Scratch run;
        const RohdeSchwarzPair pair = rohdeSchwarzPair({});
        run.write("run.bin", pair.settings);
        run.write("run.Wfm.bin", pair.samples);
        QCOMPARE(QProcess::execute("gzip", {run.name("run.bin"), run.name("run.Wfm.bin")}), 0);
        const DataSet data({run.path()});
        MVT_HOLDS_CODES(data, {});
        MVT_HOLDS_CODES(DataSet(data.files()), {});
    }

    void halfAPairNamesTheOtherHalf() {
        const Scratch folder;
        const RohdeSchwarzPair pair = rohdeSchwarzPair({});
        MVT_REFUSES(DataSet({folder.write("a.bin", pair.settings)}), "which are in a.Wfm.bin");
        MVT_REFUSES(DataSet({folder.write("b.Wfm.bin", pair.samples)}), "which are in b.bin");
    }

    void filesThatDisagreeAreRefused() {
        const RohdeSchwarzPair pair = rohdeSchwarzPair({});
        const DataSet cut = open({pair.settings, pair.samples.substr(0, pair.samples.size() - 1)});
        MVT_HOLDS_CODES(cut, {2, 64});
        MVT_CONTAINS(warningsOf(cut), "cut short");
        MVT_REFUSES(open({pair.settings, pair.samples + "more"}), "does not go with");
        MVT_REFUSES(open({pair.settings, rohdeSchwarzPair({.extent = {3, 60}}).samples}), "does not go with");
        MVT_REFUSES(open({pair.settings.substr(0, 500), pair.samples}), "not whole");
        MVT_REFUSES(openWith("\"64\"", "\"70\""), "RecordLength");
        MVT_REFUSES(openWith("2e-09", "0"), "Resolution");
        MVT_REFUSES(openWith("TYPE_NORMAL", "TYPE_ENVELOPE"), "envelope");
        MVT_REFUSES(openWith("LEVEL_V", "LEVEL_DBM"), "no trace in volts");
    }

    void everyMutantIsReadOrRefused() {
        Random random(3);
        int read = 0;
        for (int round = 0; round < 600; ++round) {
            RohdeSchwarzPair pair = rohdeSchwarzPair({.extent = {2, 16}, .format = round % 2 == 0 ? 0U : 6U});
            std::string& bytes = round % 3 == 0 ? pair.samples : pair.settings;
            bytes[random.below(bytes.size())] = "0189-e\xff"[random.below(8)];
            read += refusalOf([&] { QVERIFY(open(pair).read(0).waveform.size() > 0); }).isEmpty() ? 1 : 0;
        }
        QVERIFY(read > 100 && read < 500);
    }

    void instrumentFilesGiveTheirValues() {
        MVT_NEEDS_SHARED("formats/more/rs_rtp_02.bin");
        for (const auto& [name, sum] :
             {std::pair("rs_rtp_02.bin", 2026.0553697422147), std::pair("rs_rtp_03.bin", 2026.0553359683795)}) {
            const DataSet data({sharedPath("formats/more") / name});
            const std::vector<double> values = data.read(0).waveform.values;
            QCOMPARE(data.channel().name, "CH1");
            QCOMPARE(values.size(), 4000U);
            MVT_NEAR(values.front(), -0.031620554, 1e-9);
            MVT_CLOSE(std::accumulate(values.begin(), values.end(), 0.0), sum, 1e-12);
            MVT_CLOSE(data.interval(), 1.25e-6, 1e-15);
        }
    }
};

MVT_TEST_SUITE(RohdeSchwarzTest)

} // namespace mvt::test

#include "rohde_schwarz_test.moc"
