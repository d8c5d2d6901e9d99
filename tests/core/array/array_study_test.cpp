#include "tests/core/hardware/boards.hpp"
#include "tests/support/process.hpp"

#include "mvt/array/array_folder.hpp"
#include "mvt/array/array_study.hpp"
#include "mvt/io/arrays/native_writer.hpp"
#include "mvt/study/hardware_setup.hpp"
#include "mvt/study/study.hpp"

namespace mvt::test {

class ArrayStudyTest : public QObject {
    Q_OBJECT

    static DataSet simulatedArray(std::size_t channels, double gainSpread = 0.2) {
        SimulationOptions options = simulation("ideal", 300, 500);
        options.channels = channels;
        options.gainSpread = gainSpread;
        return simulate(options);
    }

    static ArrayJob jobFor(DetectorArray array, std::optional<std::filesystem::path> folder = {}) {
        return {.array = std::move(array),
                .settings = {.thresholds = 4},
                .criterion = &dOptimalKind(),
                .folder = std::move(folder)};
    }

    static ArrayResults studied(const ArrayJob& job) {
        Progress progress;
        return studyArray(job, progress);
    }

    static std::string boardFile(const ArrayResults& results, LadderSharing sharing = LadderSharing::Each) {
        return rendered(results.exportOf(sharing), "json");
    }

    static void writeChannel(const std::filesystem::path& path, const DataSet& data) {
        Progress progress;
        writeNativeFile(path, std::vector{data}, progress);
    }

    static QStringList namesOf(const DetectorArray& array) {
        QStringList names;
        for (const ArrayChannel& channel : array.channels) {
            names << channel.name.c_str();
        }
        return names;
    }

private slots:
    void theSimulatedGainsHaveTheirSpread() {
        const DataSet even = simulatedArray(300, 0);
        const DataSet spread = simulatedArray(300);
        std::vector<double> logGains;
        for (const std::string& name : spread.channelNames()) {
            logGains.push_back(std::log(spread.withChannel(name).read(0).truth->amplitude /
                                        even.withChannel(name).read(0).truth->amplitude));
        }
        MVT_NEAR(standardDeviation(logGains), 0.2, 0.03);
        QVERIFY(even.withChannel("ch1").read(0).truth != even.withChannel("ch2").read(0).truth);
    }

    void eachLadderFollowsItsGainAndIsWhatTheChannelAloneGives() {
        const DataSet data = simulatedArray(5);
        const ArrayResults results = studied(jobFor(arrayOf(data)));
        QCOMPARE(results.failed() + results.unfinished(), 0U);
        const double share = results.channels[0].own->ladder[3] / results.channels[0].height;
        for (const ChannelResult& channel : results.channels) {
            MVT_CLOSE(channel.own->ladder[3] / channel.height, share, 0.1);
            QVERIFY(channel.shared->ladder == results.sharedLadder);
        }
        const auto alone = recordingOf(data.withChannel("ch3"));
        const StudySetup setup = setUpStudy(alone, {.thresholds = 4});
        Progress progress;
        const auto errorOf = [&](const Ladder& ladder) {
            return runTrial(setup, ladder, defaultEstimator(), progress).measured.statistics[Target::Charge].error68;
        };
        const Ladder own = standardLadders(setup, progress).dOptimal.value().ladder;
        QVERIFY(results.channels[3].own->ladder == own);
        QCOMPARE(results.channels[3].sharingCost(), errorOf(*results.sharedLadder) / errorOf(own) - 1);
        QVERIFY(results.exportOf(LadderSharing::Each).simulated);
        QVERIFY(results.exportOf(LadderSharing::Shared).channels[4].ladder == results.sharedLadder);
    }

    void sharingCostsMoreAsTheGainsSpread() {
        const auto medianCost = [](double spread) {
            // One channel's cost is largely chance, so the median needs many.
            return studied(jobFor(arrayOf(simulatedArray(16, spread)))).sharingCost().median;
        };
        MVT_NEAR(medianCost(0), 0, 0.1);
        QVERIFY(medianCost(0.6) > 0.15);
    }

    void aBadChannelKeepsItsPlaceAndARerunSkipsTheRest() {
        const Scratch scratch;
        const DataSet data = simulatedArray(4);
        std::filesystem::create_directory(scratch.path("data"));
        writeChannel(scratch.path("data/p1.h5"), data.withChannel("ch0"));
        scratch.write("data/p2.h5", "damaged");
        writeChannel(scratch.path("data/p9.h5"),
                     inMemory(std::vector(50, Waveform{.values = std::vector<double>(200), .interval = 1_ns})));
        writeChannel(scratch.path("data/p10.h5"), data.withChannel("ch1"));
        scratch.write("data/notes.txt", "four pixels");
        const auto job = [&] { return jobFor(arrayOfFiles({scratch.path("data")}, {}), scratch.path("results")); };
        QCOMPARE(namesOf(job().array), (QStringList{"p1", "p2", "p9", "p10"}));

        const ArrayResults first = studied(job());
        QCOMPARE(first.failed(), 2U);
        const LadderExport design = first.exportOf(LadderSharing::Each);
        QVERIFY(design.channels[1].standIn && design.channels[2].standIn);
        QVERIFY(design.channels[3].ladder == first.channels[3].own->ladder);

        const auto written = std::filesystem::last_write_time(scratch.path("results/0003_p10.json"));
        const ArrayResults again = studied(job());
        QCOMPARE(again.reused, 2U);
        QVERIFY(std::filesystem::last_write_time(scratch.path("results/0003_p10.json")) == written);
        QCOMPARE(boardFile(again), boardFile(first));

        writeChannel(scratch.path("data/p2.h5"), data.withChannel("ch2"));
        scratch.write("results/0000_p1.json", "{\"stamp\"");
        const ArrayResults mended = studied(job());
        QCOMPARE(mended.reused, 1U);
        QCOMPARE(mended.failed(), 1U);
        QCOMPARE(boardFile(mended, LadderSharing::Shared),
                 boardFile(studied(jobFor(job().array)), LadderSharing::Shared));

        ArrayJob other = job();
        other.settings.thresholds = 3;
        QCOMPARE(studied(other).reused, 0U);
        other.array = arrayOfFiles({scratch.path("data")}, {.interval = 3_ns});
        QCOMPARE(studied(other).reused, 0U);
    }

    void aRerunKeepsTheProjectsOfChannelsThatItCannotStudy() {
        const Scratch scratch;
        ArrayJob job = jobFor(arrayOf(simulatedArray(3)), scratch.path());
        job.keepProjects = true;
        QCOMPARE(studied(job).failed(), 0U);
        const auto projects = [&] {
            return readFile(scratch.path("0000_ch0.mvt")) + readFile(scratch.path("0001_ch1.mvt")) +
                   readFile(scratch.path("0001_ch1.shared.mvt"));
        };
        const std::string before = projects();
        job.array.skip("ch0");
        job.array.channels[1] = {"ch1", "damaged", [&] { return DataSet({scratch.path("gone.h5")}); }};
        const ArrayResults again = studied(job);
        QCOMPARE(again.failed(), 2U);
        QVERIFY(std::filesystem::exists(scratch.path("0000_ch0.mvt")) && projects() == before);
        MVT_CONTAINS(again.channels[0].failure.text().c_str(), "earlier run is kept");
    }

    void aChannelThatBecomesUnreadableDoesNotStopTheOthers() {
        ArrayJob job = jobFor(arrayOf(simulatedArray(3)));
        job.array.channels[1].open = [open = job.array.channels[1].open, opened = std::make_shared<int>(0)] {
            return ++*opened == 1 ? open() : DataSet({"gone.h5"});
        };
        const ArrayResults results = studied(job);
        QCOMPARE(results.failed(), 1U);
        QVERIFY(results.channels[0].shared && results.channels[1].own && results.channels[2].shared);
        QCOMPARE(results.exportOf(LadderSharing::Each).channels.size(), 3U);
    }

    void resultsOfAnotherBuildAreMadeAnew() {
        const Scratch scratch;
        ArrayJob job = jobFor(arrayOf(simulatedArray(2)), scratch.path());
        // The version is followed by a hash of at least 64 bits.
        QVERIFY(job.build.size() > job.build.find(' ') + 16);
        QCOMPARE(studied(job).reused, 0U);
        QCOMPARE(studied(job).reused, 2U);
        job.build = "0.0.9 0123456789abcdef";
        QCOMPARE(studied(job).reused, 0U);
    }

    void aChannelThatTheReadersLeaveOutKeepsItsPlace() {
        const Scratch scratch;
        Progress progress;
        const DataSet data = simulatedArray(3);
        writeNativeFile(scratch.path("all.h5"), data.everyChannel(), progress);
        QCOMPARE(runPython({"-c", "import h5py; h5py.File('all.h5', 'a')['ch1/waveforms'].attrs['gain'] = 0"},
                           scratch.name(".")),
                 "");
        writeChannel(scratch.path("run_ch0.h5"), data.withChannel("ch0"));
        scratch.write("run_ch1.h5", "damaged");
        writeChannel(scratch.path("run_ch2.h5"), data.withChannel("ch2"));
        for (const DataSet& damaged :
             {DataSet({scratch.path("all.h5")}),
              DataSet({scratch.path("run_ch0.h5"), scratch.path("run_ch1.h5"), scratch.path("run_ch2.h5")})}) {
            const DetectorArray array = arrayOf(damaged);
            QCOMPARE(namesOf(array), (QStringList{"ch0", "ch1", "ch2"}));
            MVT_REFUSES(array.channels[1].open(), "Restore it");
        }
    }

    void aBoardsMemoryIsMatchedByPlaceAndNotByNumber() {
        const Scratch scratch;
        Progress progress;
        writeNativeFile(scratch.path("all.h5"), simulatedArray(2).everyChannel(), progress);
        QCOMPARE(runPython({"-c", "import h5py; f = h5py.File('all.h5', 'a'); f.move('ch0', '1'); f.move('ch1', '2')"},
                           scratch.name(".")),
                 "");
        const PulseSource first(recordingOf(DataSet({scratch.path("all.h5")}).withChannel("1")));
        const StudySettings settings{.hardware = findProfile("ltc2600")};
        QCOMPARE(importLadderFor(scratch.write("two.mem", "302000 304000"), first, settings).ladder[0], 0.3125);
        MVT_REFUSES(importLadderFor(scratch.write("three.mem", "302000 304000 306000"), first, settings),
                    "none for channel");
    }

    void eachInputIsDesignedOnItsOwnGrid() {
        ArrayJob job = jobFor(arrayOf(simulatedArray(2)));
        job.settings.hardware = profileWith("generic", "\"bits\": 8");
        job.settings.hardware->inputs = {{"ch1", {.offset = 3_mV}}, {"ch0", {.gain = 1.3}}};
        job.array.wire(*job.settings.hardware);
        const ArrayResults results = studied(job);
        for (const LadderSharing sharing : {LadderSharing::Each, LadderSharing::Shared}) {
            const Board board = boardOf(results.exportOf(sharing));
            QCOMPARE(board.inputs.at(1).source.channel, "ch0");
            for (const InputSetting& input : board.inputs) {
                QVERIFY(!input.source.standIn);
                QVERIFY(std::ranges::all_of(input.thresholds,
                                            [](const ThresholdSetting& one) { return one.error() == 0; }));
            }
        }
    }

    void aProfilesInputsOrderTheChannels() {
        DetectorArray array = arrayOf(simulatedArray(3));
        HardwareProfile profile = findProfile("ad5668");
        profile.inputs = {{"ch2"}, {"spare"}, {"ch0"}};
        array.wire(profile);
        QCOMPARE(namesOf(array), (QStringList{"ch2", "spare", "ch0"}));
        MVT_CONTAINS(array.warnings.at(0).message.text().c_str(), "\"ch1\" is no input");
        MVT_REFUSES(array.channels[1].open(), "no such channel");
    }

    void twoRoundsOfPartsGiveWhatOneRunGives() {
        const Scratch scratch;
        ArrayJob job = jobFor(arrayOf(simulatedArray(5)), scratch.path());
        const auto runParts = [&] {
            for (const char* part : {"2/3", "3/3", "1/3"}) {
                job.part = ArrayPart::parse(part);
                static_cast<void>(studied(job));
            }
        };
        runParts();
        MVT_REFUSES(boardFile(ArrayFolder(scratch.path()).load()), "3 of the 5 channels are not finished");
        runParts();
        const ArrayResults whole = studied(jobFor(job.array));
        for (const LadderSharing sharing : {LadderSharing::Each, LadderSharing::Shared}) {
            QCOMPARE(boardFile(ArrayFolder(scratch.path()).load(), sharing), boardFile(whole, sharing));
        }
        MVT_REFUSES(ArrayPart::parse("0/3"), "1/8 to 8/8");
    }

    void aCancelledRunKeepsWhatIsDone() {
        const Scratch scratch;
        const ArrayJob job = jobFor(arrayOf(simulatedArray(4)), scratch.path());
        Progress progress;
        const auto cancelAfterTwo = [&](std::size_t position, const ChannelResult&) {
            if (position == 1) {
                progress.cancel();
            }
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(studyArray(job, progress, cancelAfterTwo)));
        QCOMPARE(studied(job).reused, 2U);
    }

    void withoutOneGoodChannelThereIsNoBoard() {
        ArrayJob job = jobFor(arrayOf(simulatedArray(2)));
        job.settings.window = Window{5, 6};
        MVT_REFUSES(boardFile(studied(job)), "No channel could be studied. The window");
    }
};

MVT_TEST_SUITE(ArrayStudyTest)

} // namespace mvt::test

#include "array_study_test.moc"
