#include "tests/core/hardware/boards.hpp"

#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class LadderImportTest : public QObject {
    Q_OBJECT

    static LadderImport imported(const std::string& name, const std::string& text, const ImportOptions& options = {}) {
        const Scratch scratch;
        return importLadders(scratch.write(name, text), options);
    }

    static HardwareProfile randomWiring(const std::string& name, std::size_t thresholds, bool negative,
                                        Random& random) {
        HardwareProfile profile = findProfile(name);
        profile.trbChains = {{0xf300, 1, 2}, {0xf301, 1, 4}};
        profile.wiring.gain = 0.5 + random.uniform();
        profile.wiring.offset = negative ? 2 : 0.2;
        profile.inputsPerDac = thresholds <= 4 && random.chance(0.5) ? 2 : 1;
        if (random.chance(0.5)) {
            std::vector<std::size_t>& map = profile.wiring.channelMap;
            for (std::size_t channel = 0; channel < 8 / profile.inputsPerDac; ++channel) {
                map.insert(map.begin() + static_cast<std::ptrdiff_t>(random.below(channel + 1)), channel);
                profile.wiring.comparatorOffsets.push_back(3_mV * random.normal());
            }
        }
        return profile;
    }

private slots:
    void exportThenImportKeepsEveryCode_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 0; const std::string& name : shippedProfileNames()) {
            QTest::newRow(name.c_str()) << ++seed;
        }
    }

    void exportThenImportKeepsEveryCode() {
        QFETCH(const int, seed);
        Random random(seed);
        for (int round = 0; round < 40; ++round) {
            const std::size_t thresholds = 1 + random.below(8);
            const bool negative = random.chance(0.5);
            const HardwareProfile profile = randomWiring(QTest::currentDataTag(), thresholds, negative, random);
            LadderExport design = boardDesign(profile, 1 + random.below(5), thresholds);
            const bool bare = random.chance(0.3);
            for (ChannelLadder& channel : design.channels) {
                channel.polarity = negative ? Polarity::Negative : Polarity::Positive;
                if (round % 2 == 0 || (thresholds < 3 && (bare || !profile.frame))) {
                    design.profile->inputs.push_back(
                        {channel.channel, {.offset = *profile.wiring.offset + 20_mV * random.normal()}});
                }
            }
            const bool trb = profile.part.starts_with("LTC");
            for (const std::string name :
                 {"csv", "json", "coe", "mem", "mif", "hex", "hex-words", trb ? "db" : "csv"}) {
                design.bareCodes = bare && name != "db";
                const std::string file = "file." + std::string(rowNamed(exportFormats(), name).ending());
                const ImportOptions options{name == "json" ? std::nullopt : design.profile};
                LadderImport back;
                const QString refusal = refusalOf([&] { back = imported(file, rendered(design, name), options); });
                QVERIFY2(refusal.isEmpty() && codesOf(back.design) == codesOf(design),
                         qPrintable(refusal + rendered(design, name).c_str()));
                QCOMPARE(back.design.channels.size(), design.channels.size());
                QCOMPARE(wordsOf(back.design).size(),
                         wordsOf({.channels = design.channels, .profile = design.profile}).size());
            }
        }
    }

    void levelsAloneComeBackExactly() {
        for (const char* format : {"csv", "json"}) {
            for (const Unit unit : {Unit::Volt, Unit::Count}) {
                LadderExport design{
                    {{paperLadder(), Polarity::Negative, "=a,b"}, {paperLadder(), Polarity::Positive, "#2", true}},
                    unit,
                    true};
                const LadderImport back = imported(std::string("f.") + format, rendered(design, format));
                QVERIFY(back.ladderFor("=a,b").ladder == paperLadder());
                QCOMPARE(back.ladderFor("=a,b").polarity, Polarity::Negative);
                QVERIFY(back.ladderFor("#2").standIn && back.design.simulated);
                QCOMPARE(back.design.unit, unit);
                MVT_REFUSES(back.ladderFor("c"), "none for channel \"c\"");
            }
        }
    }

    void aTableWithCodesGivesTheRealLevelsWithoutAProfile() {
        const std::string table = rendered(designFor(findProfile("ad5628"), Ladder({250_mV})), "csv");
        QCOMPARE(imported("f.csv", table).ladderFor("").ladder[0], 2.5 * 0x19A / 4096);
        const std::string edited = QString::fromStdString(table).replace("1,0.25,", "1,0.26,").toStdString();
        MVT_REFUSES(imported("f.csv", edited), "does not go with");
        MVT_REFUSES(imported("f.csv", table, {findProfile("ad5668")}), "its code gives");
    }

    void filesAsPeopleWriteThem_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        for (const auto& [name, text] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"semicolons.csv", "\xef\xbb\xbfRun 4\r\n\r\nNo.;Threshold (mV)\r\n2;625,0\r\n1;312,5\r\n"},
                 {"units.csv", "level\n312.5 mV\n0.625V\n"},
                 {"unit-row.csv", "Threshold,Level\n-,[mV]\n1,312.5\n2,625\n"},
                 {"row.txt", "312.5mV,625mV"},
                 {"column.txt", "0.3125\n0.625\n"},
                 {"numpy.txt", "# level_mV\n312.5\n625\n"},
                 {"codes.csv", "threshold,code\n0,0x2000\n1,16384\n"},
                 {"list.json", "[0.3125, \"625 mV\"]"},
                 {"codes.json", "{\"codes\": [8192, 16384]} // today"},
                 {"decimal.coe",
                  "; old\nMEMORY_INITIALIZATION_RADIX = 10; ten\nMemory_Initialization_Vector = 8192 16384;"},
                 {"padded.mem", "/* a\nb */ @1 31_4000 // top\r@0 302000 @2 0 0 0"},
                 {"padded-codes.mem", "2000 4000 0 0 0 0 0 0"},
                 {"dummy-byte.mem", "00302000\n00314000\n"},
                 {"readmemh.hex", "302000\n314000\n"},
                 {"ranges.mif", "% two\nlines %\nWIDTH=16;DEPTH=8;ADDRESS_RADIX=UNS;DATA_RADIX=BIN;\nCONTENT\nBEGIN\n"
                                "[0..7]:0;\n0 : 10000000000000 100000000000000; -- both\nEND;"},
                 {"long.hex", ":0600000030200031400039\r\n:00000001FF\r\n"},
                 {"mixed.db", "f300 1 1 0 0 3 8192\n!Reference 2500\n  f300 1 1 0 1 3 0625 #mV\n"}}) {
            QTest::newRow(name) << name << QByteArray(text);
        }
    }

    void filesAsPeopleWriteThem() {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, text);
        const LadderImport back = imported(name.toStdString(), text.toStdString(), {findProfile("ltc2600")});
        QCOMPARE(back.design.channels.size(), 1U);
        QCOMPARE(back.ladderFor("").ladder.levels(), (std::vector{0.3125, 0.625}));
        QVERIFY(back.warnings.empty());
    }

    void millivoltsAreCutAsTheTrbLoaderCutsThem() {
        const LadderImport back = imported("f.db", "!Reference 2500\nf300 1 1 0 2 3 250\n", {findProfile("ltc2600")});
        QCOMPARE(codesOf(back.design), std::vector<DacCode>{0x1999});
    }

    void oneInputsFileIsReadThroughItsOwnWiring() {
        const HardwareProfile profile =
            profileWith("ad5668", R"("inputs_per_dac": 2, "inputs": ["a", {"name": "b", "offset_v": 1}])");
        const Ladder ladder({0.25, 0.875});
        const std::string file = rendered({.channels = {{ladder, {}, "b"}}, .profile = profile}, "mem");
        MVT_NEAR(imported("b.mem", file, {.profile = profile, .channel = "b"}).ladderFor("b").ladder[0], 0.25, 1e-12);
        const LadderImport both =
            imported("all.mem", rendered(designFor(profile, ladder), "mem"), {.profile = profile, .channel = "b"});
        MVT_NEAR(both.ladderFor("b").ladder[1], 0.875, 1e-12);
    }

    void whatWouldBeMisreadIsRefused() {
        for (const auto& [name, text, reason] : std::initializer_list<std::array<const char*, 3>>{
                 {"f.csv", "", "no thresholds"},
                 {"f.csv", "level\n54\n105\n", "line 2: The level 54 has no unit"},
                 {"f.csv", "threshold,level_mv\n1,54,5\n", "more cells"},
                 {"f.csv", "threshold,level_v\n1,0.1\n3,0.2\n", "gap"},
                 {"f.csv", "threshold,level_v\n1,0.1\n2,\n", "line 3"},
                 {"f.csv", "0.1,0.15\n0.2,0.25\n", "no heading"},
                 {"f.csv", "threshold\n1\n2\n", "no unit"},
                 {"f.csv", "level_v\nmV\n54\n", "two units"},
                 {"f.csv", "code\n6.000\n", "whole number"},
                 {"f.csv", "code\n70000\n", "over 16 bits"},
                 {"f.json", R"({"thresholds_v": [54, 105]})", "as volts"},
                 {"f.json", R"({"thresholds_v": [0.1], "unit": "mV"})", "not known"},
                 {"f.json", R"({"thresholds_v": [0.1], "codes": [1, 2]})", "differ in length"},
                 {"f.json", R"({"thresholds_v": [0.1], "polarity": "negative"})", "for negative pulses"},
                 {"f.mem", "08000001 032199A0 0331", "00000331 neither"},
                 {"f.mem", "08000001 0x032199A0", "no number"},
                 {"f.mem", "@1 032199A0", "nothing at address 0"},
                 {"f.mem", "32199A", "neither"},
                 {"f.mem", "// Entries: 3 SPI words\n08000001 030199A0", "cut short"},
                 {"f.coe", "memory_initialization_radix=16;\nmemory_initialization_vector=030199A0,", "cut short"},
                 {"f.coe", "memory_initialization_radix=16;\nmemory_initialization_vector=030199A0,\n; c\n031299A0;",
                  "goes on"},
                 {"f.mif", "DEPTH=1;WIDTH=32;CONTENT BEGIN 0:030199A0;", "cut short"},
                 {"f.mif", "DEPTH=1;WIDTH=16;CONTENT BEGIN 0:030199A0;END;", "over 16 bits"},
                 {"f.hex", ":0400000008000001F3\n:04000400032199A09C\n:00000001FF\n", "line 2"},
                 {"f.hex", ":0400000008000001F3\n:04000400032199A09B\n", "cut short"}}) {
            MVT_REFUSES(imported(name, text, {findProfile("ad5668"), Polarity::Positive}), reason);
        }
        MVT_REFUSES(imported("f.mem", "032199A0"), "no DAC is chosen");
        MVT_REFUSES(imported("f.mem", "032199A0", {findProfile("ad5628")}), "neither");
        MVT_REFUSES(imported("f.mem", "030000 0400FF 0A199A", {findProfile("dac80508")}),
                    "another reference or full scale");
        MVT_REFUSES(imported("f.db", "!Reference 3300\nfe48 1 4 0 1 3 330\n", {findProfile("ltc2600")}), "3300 mV");
    }

    void everyCommandThatSetsAnOutputIsRead() {
        for (const char* words : {"08000001 0200A3D0 0211999F", "08000001 0000A3D0 02119990",
                                  "08000001 0000A3D0 00119990 01F00000 0 0", "08000001 0000A3D0 01000000 0311999F"}) {
            const Ladder ladder = imported("f.mem", words, {findProfile("ad5668")}).ladderFor("").ladder;
            QCOMPARE(ladder.levels(), (std::vector{0x0A3D * 2.5 / 65536, 0x1999 * 2.5 / 65536}));
        }
        QCOMPARE(imported("f.mem", "002000 214000", {findProfile("ltc2600")}).ladderFor("").ladder[0], 0.3125);
        MVT_REFUSES(imported("f.mem", "08000001 0000A3D0 03119990", {findProfile("ad5668")}), "0000A3D0 only loads");
        MVT_REFUSES(imported("f.mem", "202000 214000", {findProfile("ad5676")}), "neither");
    }

    void aUnitInACellMayHaveAnyCase() {
        for (const char* text :
             {"threshold,level_v\n1,0.054 v\n2,0.213 v\n3,0.664 v\n", "level\n54 MV\n213mv\n0.664 Volts\n",
              "54mv,213mv,664mv\n", "n\tlevel\n1\t54 mv\n2\t213 mv\n3\t664 mv\n", "0.054 v\n0.213 v\n0.664 v\n"}) {
            QCOMPARE(imported("f.csv", text).ladderFor("").ladder.levels(), (std::vector{0.054, 0.213, 0.664}));
        }
    }

    void aTrbTableMustReachEachDacAlone() {
        const ImportOptions options{findProfile("ltc2600")};
        MVT_REFUSES(imported("f.db", "f300 1 1 0 0 3 100\nf300 3 1 0 0 3 200\n", options), "overlap");
        MVT_REFUSES(imported("f.db", "f300 0 1 0 0 3 100\n", options), "is empty");
        MVT_REFUSES(imported("f.db", "f300 1 2 2 0 3 100\n", options), "DAC 2 of a chain of 2");
    }

    void anotherProfileThanTheFilesIsWarnedOf() {
        const std::string file = rendered(designFor(findProfile("ad5668")), "mif");
        QVERIFY(imported("f.mif", file, {findProfile("ad5668")}).warnings.empty());
        const LadderImport back = imported("f.mif", file, {profileWith("ad5668", R"("gain": 2)")});
        MVT_CONTAINS(back.warnings.at(0).text().c_str(), "other hardware");
        MVT_NEAR(back.ladderFor("").ladder[0], 27_mV, 0.02_mV);
    }

    void damageNeverCrashes() {
        const LadderExport design = boardDesign(profileWith("ltc2656", R"("trb_chains": ["f300:1:2"])"), 2, 3);
        Random random(5);
        int refused = 0;
        for (const std::string format : {"csv", "json", "coe", "mem", "mif", "hex", "db"}) {
            const std::string whole = rendered(design, format);
            for (int round = 0; round < 300; ++round) {
                std::string text = whole.substr(0, round % 5 == 0 ? 1 + random.below(whole.size()) : whole.size());
                text[random.below(text.size())] = whole[random.below(whole.size())];
                refused += refusalOf([&] { imported("f." + format, text, {design.profile}); }).isEmpty() ? 0 : 1;
            }
        }
        QVERIFY(refused > 500);
    }
};

MVT_TEST_SUITE(LadderImportTest)

} // namespace mvt::test

#include "ladder_import_test.moc"
