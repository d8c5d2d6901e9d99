#include "tests/core/hardware/boards.hpp"

#include "mvt/hardware/dac_grid.hpp"

namespace mvt::test {

class ProfileTest : public QObject {
    Q_OBJECT
private slots:
    void channelCAt250MillivoltsGivesTheDataSheetsWord_data() {
        QTest::addColumn<QString>("words");
        for (const auto& [name, words] :
             std::initializer_list<std::pair<const char*, const char*>>{{"ad5668", "08000001 032199A0"},
                                                                        {"ad5628", "08000001 03219A00"},
                                                                        {"dac8568", "08000001 032199A0"},
                                                                        {"dac7568", "08000001 03219A00"},
                                                                        {"ad5676", "32199A"},
                                                                        {"ltc2600", "32199A"},
                                                                        {"ltc2656", "600000 32199A"},
                                                                        {"ltc2620", "3219A0"},
                                                                        {"ltc2656-12", "600000 3219A0"},
                                                                        {"dac80508", "030000 0401FF 0A199A"},
                                                                        {"ad5328", "8000 A000 219A"},
                                                                        {"generic", "19A"}}) {
            QTest::newRow(name) << words;
        }
    }

    void channelCAt250MillivoltsGivesTheDataSheetsWord() {
        QFETCH(const QString, words);
        const Board board =
            boardOf(designFor(profileWith(QTest::currentDataTag(), R"("channel_map": [2])"), Ladder({250_mV})));
        QStringList found;
        for (const MemoryWord& word : board.memory) {
            found << formatHex(word.value, board.wordBits).c_str();
        }
        QCOMPARE(found.join(' '), words);
        QCOMPARE(board.inputs[0].thresholds[0].code, board.design.profile->bits == 16 ? 0x199AU : 0x19AU);
    }

    void theInitialisationFollowsTheFullScaleAndTheReference() {
        using Words = std::vector<SpiWord>;
        QCOMPARE(profileWith("ad5668", R"("full_scale_v": 5)").setup().words, Words{0x08000001});
        QCOMPARE(profileWith("ad5668", R"("reference": "external")").setup().words, Words{});
        QCOMPARE(profileWith("ltc2656", R"("full_scale_v": "4096mV")").setup().words, Words{0x600000});
        QCOMPARE(profileWith("ltc2656", R"("reference": "external")").setup().words, Words{0x700000});
        QCOMPARE(profileWith("dac80508", R"("full_scale_v": 5)").setup().words, (Words{0x030000, 0x0400FF}));
        QCOMPARE(profileWith("ad5328", R"("reference": "external-doubled")").setup().words, (Words{0x8030, 0xA000}));
        const Board external = boardOf(designFor(profileWith("ad5668", R"("full_scale_v": 3.3)")));
        QCOMPARE(external.memory.size(), 8U);
        MVT_CONTAINS(external.warnings.at(0).text().c_str(), "external one is set up");
        MVT_REFUSES(profileWith("dac80508", R"("full_scale_v": 3.3)"), "no set-up");
        MVT_REFUSES(profileWith("ad5668", R"("full_scale_v": 3.3, "reference": "internal")"), "2.5 or 5 V");
    }

    void aQuadPartAddressesItsChannelsByBit() {
        const HardwareProfile quad = profileWith("ad5676", R"("channels": 4, "frame": {"bits": 24, "command": "300000",
            "channel_shift": 16, "code_shift": 0, "addresses": [1, 2, 4, 8]})");
        QCOMPARE(wordsOf(designFor(quad, Ladder({50_mV, 100_mV, 250_mV}))).back(), 0x34199AU);
    }

    void theFrontEndEntersTheCode() {
        // 2 V - 4 x 100 mV + 3 mV = 1.603 V, which is 42021.7 steps.
        const HardwareProfile profile =
            profileWith("ltc2600", R"("gain": 4, "offset_v": 2, "comparator_offsets_v": ["3mV"])");
        const ThresholdSetting setting =
            boardOf(designFor(profile, Ladder({100_mV}), Polarity::Negative)).inputs[0].thresholds[0];
        QCOMPARE(setting.code, 42022U);
        QCOMPARE(setting.wanted, -0.1);
        MVT_NEAR(setting.real, (42022 * 2.5 / 65536 - 2.003) / 4, 1e-15);
        QCOMPARE(codesOf(designFor(profileWith("ltc2600", R"("polarity": "positive")"), Ladder({250_mV}),
                                   Polarity::Negative))[0],
                 0x199AU);
        QCOMPARE(
            codesOf(designFor(profileWith("generic", R"("lowest_v": -1.25)"), Ladder({625_mV}), Polarity::Negative))[0],
            1024U);
    }

    void codesRoundToTheNearestUpToTheEnds() {
        const DacGrid grid(findProfile("AD5628"), 0, Polarity::Positive);
        QCOMPARE(grid.codeOf(100.49 * grid.step(), 0), 100U);
        QCOMPARE(grid.codeOf(100.51 * grid.step(), 0), 101U);
        QCOMPARE(grid.codeOf(-0.49 * grid.step(), 0), 0U);
        QCOMPARE(grid.codeOf(4095.49 * grid.step(), 0), 4095U);
        MVT_REFUSES(grid.codeOf(2.5, 0), "out of the range");
    }

    void whatTheBoardCannotHoldIsRefusedWithTheRemedy() {
        const HardwareProfile dac = findProfile("ad5628");
        MVT_REFUSES(boardOf(designFor(dac, Ladder({0.1, 2.6}))), "full scale");
        MVT_REFUSES(boardOf(designFor(dac, Ladder({100_mV, 100.1_mV}))), "one code, 164. Move them");
        MVT_REFUSES(boardOf(designFor(dac, Ladder::uniform(0, 1, 9))), "only 8 DAC channels");
        MVT_REFUSES(boardOf(designFor(dac, paperLadder(), Polarity::Negative)),
                    "unipolar. Give the front end's offset");
        MVT_REFUSES(boardOf({.channels = {{Ladder({1})}}, .unit = Unit::Count, .profile = dac}), "volts per count");
        MVT_REFUSES(boardOf(designFor(profileWith("ad5628", R"("comparator_offsets_v": [0, 0])"))),
                    "only 2 comparators");
        LadderExport board = boardDesign(dac, 3, 4);
        board.channels[1].ladder = Ladder({1, 2, 2.2, 3});
        MVT_REFUSES(boardOf(board), "channel \"ch1\": Threshold 4");
    }

    void inputsShareChipsAndHaveTheirOwnOffsets() {
        const HardwareProfile profile = profileWith("ltc2600", R"("inputs_per_dac": 2, "channel_map": [1, 0],
            "inputs": ["b", {"name": "a", "offset_v": "625mV"}, "c"])");
        const Ladder ladder({312.5_mV, 625_mV});
        LadderExport design{.channels = {{ladder, {}, "a"}, {ladder, {}, "b"}, {ladder, {}, "c"}}, .profile = profile};
        const std::vector<SpiWord> words{0x304000, 0x312000, 0x348000, 0x356000, 0x304000, 0x312000};
        QCOMPARE(wordsOf(design), words);
        QCOMPARE(wordsOf(designFor(profile, ladder)), words);
        design.channels.erase(design.channels.begin());
        MVT_REFUSES(boardOf(design), "no ladder for the input \"a\"");
        design.channels[0].channel = "d";
        MVT_REFUSES(boardOf(design), "no input for channel \"d\"");
        MVT_REFUSES(boardOf(designFor(profileWith("ltc2600", R"("inputs_per_dac": 2,
            "inputs": ["a", {"name": "b", "channel_map": [4, 1]}])"),
                                      ladder)),
                    "Two inputs use channel 1");
    }

    void levelsOutsideTheComparatorsRangeAreWarnedOf() {
        const Board board = boardOf(designFor(profileWith("ltc2600", R"("comparator_range_v": [0.3, 1.5])")));
        MVT_CONTAINS(board.warnings.at(0).text().c_str(), "1.500 V: 4.");
    }

    void aWrongProfileIsRefused() {
        for (const auto& [keys, reason] : std::initializer_list<std::pair<const char*, const char*>>{
                 {R"("gian": 2)", "\"gian\" is not known"},
                 {R"("gain": 2, "gain": 3)", "twice"},
                 {R"("gain": -1)", "polarity"},
                 {R"("gain": null)", "key \"gain\""},
                 {R"("bits": 12)", "has 16 bits"},
                 {R"("bits": 15.5)", "whole number"},
                 {R"("full_scale_v": 2500)", "bare number is volts"},
                 {R"("comparator_offsets_v": [3])", "bare number is volts"},
                 {R"("tdc_step_s": 10)", "bare number is seconds"},
                 {R"("channel_map": [1, 1])", "twice"},
                 {R"("channel_map": [8])", "from 0 to 7"},
                 {R"("setups": [{"words": [300000]}])", "hexadecimal"},
                 {R"("frame": {"bits": 32, "command": "03000000", "channel_shift": 16, "code_shift": 4})", "overlap"},
                 {R"("frame": {"bits": 32})", "missing"},
                 {R"("inputs": ["a", "a"])", "name of its own"},
                 {R"("trb_chains": ["f300:1:17"])", "at most 16"},
                 {R"("gain": 2,)", "not valid JSON"}}) {
            MVT_REFUSES(profileWith("ad5668", keys), reason);
        }
        MVT_REFUSES(findProfile("ad9999"), "ad5668");
    }

    void usersAddProfilesAsFiles() {
        const Scratch scratch;
        const HardwareProfile mine = profileWith("ltc2620", R"("name": "mine", "gain": 0.1, "polarity": "negative",
            "tdc_step_s": "20.2ps", "trb_chains": ["f300:2:4"], "inputs": [{"name": "x", "channel_map": [3]}])");
        saveProfile(mine, scratch.path("mine.json"));
        QVERIFY(findProfile(scratch.path("mine.json").string()) == mine);
        scratch.write("Typed.JSON",
                      "\xef\xbb\xbf// ours\r\n{\"bits\": 10, \"channels\": 4, \"full_scale_v\": \"1 V\"}\r\n");
        scratch.write("ad5668.json", "{}");
        qputenv("MVT_PROFILE_PATH", scratch.path().c_str());
        const auto restore = qScopeGuard([] { qunsetenv("MVT_PROFILE_PATH"); });
        QVERIFY(findProfile("mine") == mine);
        QCOMPARE(findProfile("typed").highestCode(), 1023U);
        QCOMPARE(std::ranges::count(profileNames(), "typed"), 1);
        MVT_REFUSES(findProfile("ad5668"), "name of a shipped profile");
    }

    void everyShippedProfileSurvivesSaving() {
        for (const std::string& name : shippedProfileNames()) {
            QVERIFY(loadedProfile(savedProfile(findProfile(name))) == findProfile(name));
        }
    }
};

MVT_TEST_SUITE(ProfileTest)

} // namespace mvt::test

#include "profile_test.moc"
