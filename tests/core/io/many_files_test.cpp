#include "tests/support/reading.hpp"

#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::test {

class ManyFilesTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

private slots:
    void channelsInSeparateFilesArePaired() {
        const Scratch run;
        run.write("wave0.dat", waveDumpFile({}));
        run.write("wave1.dat", waveDumpFile({.channel = 1}));
        const DataSet first({run.path()});
        MVT_HOLDS_CODES(first, {});
        MVT_HOLDS_CODES(first.withChannel("1"), {});
        QCOMPARE(warningsOf(first), "");
        QCOMPARE(refusalOf([&] { first.requirePairedWith(first.withChannel("1")); }), "");
        run.write("wave1.dat", waveDumpFile({.extent = {2, 64}, .channel = 1}));
        MVT_REFUSES(DataSet({run.path()}).requirePairedWith(DataSet({run.path("wave1.dat")})), "has 2");
    }

    void fileNamesTellChannelsApartWhereContentDoesNot() {
        for (const auto& [first, second, bytes] : {std::tuple("run_Ch1.wfm", "run_Ch2.wfm", wfmFile({})),
                                                   std::tuple("C1Trace00000.txt", "C2Trace00000.txt", lecroyText({})),
                                                   std::tuple("wave_0.dat", "wave_8.dat", waveDumpFile({}))}) {
            const DataSet data({scratch_.write(first, bytes), scratch_.write(second, bytes)});
            QCOMPARE(data.channelNames().size(), 2U);
            QCOMPARE(data.size(), 3U);
        }
        for (const std::string stem : {"wave", "batch", "BATCH"}) {
            QCOMPARE(DataSet({scratch_.write(stem + "1.wfm", wfmFile({})), scratch_.write(stem + "2.wfm", wfmFile({}))})
                         .size(),
                     6U);
        }
    }

    void oddFilesAmongARunAreNamed() {
        const Scratch run;
        const std::string pulse = "t (ns),anode (mV)\n0,1\n1,5\n2,3\n";
        run.write("log.csv", "t (s),bias (V)\n0,29\n1,29\n2,29\n");
        run.write("p1.csv", pulse + "3,2\n");
        run.write("p2.csv", pulse);
        run.write("p3.csv", pulse + "3,2\n");
        const DataSet data({run.path()});
        QCOMPARE(data.channel().name, "anode");
        MVT_CONTAINS(warningsOf(data), "log.csv: It has no channel \"anode\"");
        MVT_CONTAINS(warningsOf(data), "p2.csv: Its record is shorter than the usual 4 samples");
    }

    void aBadFileIsSkippedWithItsPartner() {
        const Scratch run;
        for (const std::size_t trigger : {1, 2, 3}) {
            const std::string bytes = trcFile({.extent = {1, 10 * trigger}});
            run.write("C1Trace0000" + std::to_string(trigger) + ".trc", withNumber(bytes, 11 + 344, std::int16_t{0}));
            run.write("C2Trace0000" + std::to_string(trigger) + ".trc", bytes.substr(0, trigger == 2 ? 200 : 9999));
        }
        const DataSet data({run.path()});
        MVT_CONTAINS(warningsOf(data), "C2Trace00002.trc: Left out");
        QCOMPARE(data.read(1).waveform.size(), 30U);
        QCOMPARE(data.withChannel("c2").read(1).waveform.size(), 30U);
        MVT_REFUSES(data.requireNotAmongFiles(run.path("C2Trace00002.trc")), "also an input");

        std::filesystem::remove(run.path("C2Trace00002.trc"));
        const DataSet lacking({run.path()});
        MVT_REFUSES(lacking.requirePairedWith(lacking.withChannel("C2")), "do not line up");
    }

    void moreFilesThanDescriptorsAreOneRun() {
        const Scratch run;
        for (std::size_t number = 0; number < 2500; ++number) {
            run.write("pulse" + std::to_string(number) + ".isf", isfFile({.samples = 1 + number % 50}));
        }
        run.write("fits.csv", "0,0.5\n1e-9,0.25\n2e-9,0.5\n");
        const DataSet data({run.path()}, {.interval = 1_ns});
        QCOMPARE(data.size(), 2500U);
        QCOMPARE(data.read(1234).waveform.size(), 35U);
        MVT_CONTAINS(warningsOf(data), "fits.csv: Left out");
        MVT_CONTAINS(warningsOf(data), "holds for 2495 more files");
        QVERIFY(naturalLess("run9", "run010") && naturalLess("run09", "Run10"));
    }

    void convertKeepsLengthsRangesAndClockShifts() {
        for (const DataSet& original :
             {scratch_.open(waveDumpFile({.growth = 5}), {.interval = 2_ns, .voltsPerCount = 0.3_mV}),
              scratch_.open(compassFile({.flags = 0x400}), {.interval = 2_ns}),
              scratch_.open("t (ns),in/out,.\n0,0.1,2\n1,Infinity,3\n3,0.3,1\n4,0.2,\n"),
              scratch_.open(withNumber(drs4File({.channels = 2}), 12 + 2 * 4100 - 4, 0.5F))}) {
            Progress progress;
            const auto path = scratch_.write("copy", "");
            writeNativeFile(path, original.everyChannel(), progress);
            const DataSet copy({path});
            QCOMPARE(copy.channelNames(), original.channelNames());
            for (const DataSet& channel : original.everyChannel()) {
                const Record before = channel.read(channel.size() - 1);
                const Record after = copy.withChannel(channel.channel().name).read(channel.size() - 1);
                QCOMPARE(copy.read(0).waveform.values, original.read(0).waveform.values);
                QVERIFY(after.waveform.values == before.waveform.values &&
                        after.waveform.times == before.waveform.times);
                QVERIFY(after.highestValue == before.highestValue && after.clockShift == before.clockShift);
            }
        }
    }
};

MVT_TEST_SUITE(ManyFilesTest)

} // namespace mvt::test

#include "many_files_test.moc"
