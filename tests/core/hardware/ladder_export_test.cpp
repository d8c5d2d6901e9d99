#include "tests/core/hardware/boards.hpp"

#include "mvt/hardware/formats/safe_text.hpp"

#include <QRegularExpression>

namespace mvt::test {

class LadderExportTest : public QObject {
    Q_OBJECT

    static QString withoutComments(const LadderExport& design, std::string_view format) {
        return QString::fromStdString(rendered(design, format))
            .remove(QRegularExpression("^(;|//|--|#).*\n", QRegularExpression::MultilineOption));
    }

    static QString warningsFor(const LadderExport& design, std::string_view format) {
        QString all;
        for (const Message& warning : render(boardOf(design), rowNamed(exportFormats(), format)).warnings) {
            all += QString::fromStdString(warning.text());
        }
        return all;
    }

    static LadderExport channelC(const std::string& dac, const std::string& keys = {}) {
        return designFor(profileWith(dac, R"("channel_map": [2])" + keys), Ladder({250_mV}));
    }

private slots:
    void csvRestoresTheSign() {
        QCOMPARE(rendered({{{Ladder({0, 0.0541, 0.105}), Polarity::Negative}}}, "csv"),
                 "threshold,level_v\n1,0\n2,-0.0541\n3,-0.105\n");
    }

    void countsAndSimulatedDataAreLabelled() {
        QCOMPARE(rendered({.channels = {{Ladder({12})}}, .unit = Unit::Count, .simulated = true}, "csv"),
                 "threshold,level_counts,designed_on\n1,12,simulated data\n");
    }

    void jsonKeepsEveryDigit() {
        const double level = 1.0 / 3;
        const auto document = nlohmann::json::parse(rendered({{{Ladder({level}), Polarity::Negative}}}, "json"));
        QVERIFY(document["thresholds_v"][0] == -level);
        QVERIFY(document["polarity"] == "negative");
    }

    void memoryFilesAreAsTheirMakersDescribeThem() {
        const LadderExport design = channelC("ad5668");
        QCOMPARE(withoutComments(design, "coe"),
                 "memory_initialization_radix=16;\nmemory_initialization_vector=\n08000001,\n032199A0;\n");
        QCOMPARE(withoutComments(design, "mem"), "@0\n08000001\n032199A0\n");
        QCOMPARE(withoutComments(design, "mif"), "DEPTH = 2;\nWIDTH = 32;\nADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\n"
                                                 "CONTENT BEGIN\n0 : 08000001;\n1 : 032199A0;\nEND;\n");
        QCOMPARE(rendered(design, "hex"), ":0400000008000001F3\n:04000400032199A09B\n:00000001FF\n");
        QCOMPARE(rendered(design, "hex-words"), ":0400000008000001F3\n:04000100032199A09E\n:00000001FF\n");
    }

    void thePublishedHexRecordIsReproduced() {
        // Seventeen codes of three bytes put the last at address 0x30.
        std::vector<double> levels = Ladder::uniform(0, 0.01, 16).levels();
        levels.push_back(2.5 * 0x02337A / (1 << 24));
        MVT_CONTAINS(rendered(designFor(profileWith("generic", R"("bits": 24)"), Ladder(levels)), "hex").c_str(),
                     "\n:0300300002337A1E\n");
    }

    void bareCodesComeWithoutInitialisation() {
        LadderExport design = designFor(profileWith("ad5628", R"("channel_map": [1, 0])"), Ladder({250_mV, 625_mV}));
        design.bareCodes = true;
        QCOMPARE(withoutComments(design, "mem"), "@0\n400\n19A\n");
    }

    void bareCodesWarnWhereTheyChangeNothing() {
        LadderExport design = designFor(findProfile("ad5668"));
        QCOMPARE(warningsFor(design, "csv"), "");
        design.bareCodes = true;
        MVT_CONTAINS(warningsFor(design, "csv"), "changes nothing");
        design.templateText = "{{#thresholds}}{{code}} {{/thresholds}}";
        MVT_CONTAINS(warningsFor(design, "template"), "changes nothing");
        design.templateText = "{{#words}}{{word}} {{/words}}";
        for (const char* format : {"template", "json", "c", "coe", "mem", "mif", "hex"}) {
            QCOMPARE(warningsFor(design, format), "");
        }
        design.profile = findProfile("generic");
        MVT_CONTAINS(warningsFor(design, "mem"), "changes nothing");
        design.profile.reset();
        MVT_CONTAINS(warningsFor(design, "json"), "changes nothing");
    }

    void bareCodesDoNotWarnOfWordsThatAreLeftOut() {
        LadderExport design = designFor(findProfile("ad5328"));
        MVT_CONTAINS(warningsFor(design, "mem"), "Unverified");
        design.bareCodes = true;
        QCOMPARE(warningsFor(design, "mem"), "");
        MVT_CONTAINS(warningsFor(design, "csv"), "Unverified");
        design.profile->unverified = "the gain";
        MVT_CONTAINS(warningsFor(design, "mem"), "the gain");
    }

    void trbTablesHoldCodesOrMillivolts() {
        const LadderExport design = channelC("ltc2600", R"(, "trb_chains": ["f300"])");
        QCOMPARE(withoutComments(design, "db-mv"), "!Reference 2500\nf300 1 1 0 2 3 250\n");
        QCOMPARE(withoutComments(design, "db"), "f300 1 1 0 2 3 0x199A\n");
        const HardwareProfile chained = profileWith("ltc2620", R"("trb_chains": ["f300:1:2", "fe48:2:4"])");
        QCOMPARE(withoutComments(boardDesign(chained, 3, 1), "db"),
                 "f300 1 2 0 0 3 0x1F40\nf300 1 2 1 0 3 0x1FE0\nfe48 2 4 0 0 3 0x2090\n");
        MVT_REFUSES(rendered(boardDesign(chained, 7, 1), "db"), "DAC 6 has no TRB address");
        MVT_REFUSES(rendered(channelC("ad5668"), "db"), "LTC2600");
        MVT_REFUSES(rendered(designFor(findProfile("ltc2600"), Ladder({99.6_mV, 100.2_mV})), "db-mv"),
                    "falls on another");
    }

    void trbChainsAreMasksThatMustNotOverlap() {
        const auto onChains = [](const char* chains) {
            HardwareProfile profile = findProfile("ltc2600");
            profile.trbChains = parseTrbChains(chains);
            return boardDesign(profile, 3, 1);
        };
        for (const char* format : {"db", "db-mv"}) {
            MVT_REFUSES(rendered(onChains("f300:1,f300:2,f300:3"), format), "f300:1:1 and f300:3:1 overlap");
            MVT_REFUSES(rendered(onChains("f300:0:3"), format), "is empty");
            MVT_REFUSES(rendered(onChains("f300:0x10000:3"), format), "16 chip-select lines");
        }
        QCOMPARE(withoutComments(onChains("f300:1,f300:4,f301:1"), "db"),
                 "f300 1 1 0 0 3 0x1F3B\nf300 4 1 0 0 3 0x1FE6\nf301 1 1 0 0 3 0x2090\n");
        MVT_CONTAINS(warningsFor(onChains("f300:3:3"), "db"), "selects 2 chip-select lines");
        // A project that holds such chains must still open, and export in other formats.
        QVERIFY(!rendered(onChains("f300:1,f300:2,f300:3"), "mem").empty());
    }

    void aTrbDrivesOnlyPartsThatTakeItsWords() {
        LadderExport design = channelC("ad5676", "");
        design.profile->trbChains = {{0xf300}};
        MVT_REFUSES(rendered(design, "db"), "the AD5676 takes only 24");
        design.profile->part = "our board";
        MVT_CONTAINS(warningsFor(design, "db"), "ignores the first eight");
        design.profile->part = "LTC2610";
        QVERIFY(!warningsFor(design, "db").contains("TRB"));
    }

    void everyFormatSaysWhereItComesFromOrWarnsThatItCannot() {
        LadderExport design = channelC("ltc2600", R"(, "trb_chains": ["f300"])");
        design.simulated = true;
        design.origin = "run7.h5";
        design.templateText = "{{origin}}";
        for (const ExportFormat& format : exportFormats()) {
            if (format.content != ExportContent::Estimator) {
                const auto [text, warnings] = render(boardOf(design), format);
                const bool canComment = !format.name.starts_with("hex") && format.name != "template";
                QVERIFY(QString((canComment ? text : warnings.at(0).text()).c_str())
                            .contains("simulated", Qt::CaseInsensitive));
                QCOMPARE(text.find("run7.h5") != std::string::npos,
                         !format.name.starts_with("hex") && format.name != "csv");
            }
        }
    }

    void templatesFillInValuesAndRefuseUnknownOnes() {
        LadderExport design = boardDesign(findProfile("ltc2620"), 2, 2);
        design.templateText = "{{part}}\n{{#channels}}\n{{channel}}/{{dac}}: "
                              "{{#thresholds}}{{number}}={{code}}{{^last}},{{/last}}{{/thresholds}}\n{{/channels}}\n";
        QCOMPARE(rendered(design, "template"), "LTC2620\nch0/0: 1=339,2=661\nch1/1: 1=346,2=675\n");
        for (const auto& [text, reason] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"{{#thresholds}}{{cdoe}}{{/thresholds}}", "\"cdoe\""},
                 {"{{#threshold}}{{/threshold}}", "\"threshold\""},
                 {"{{code}}", "\"code\""},
                 {"{{thresholds}}", "is a list"},
                 {"{{#words}}", "not valid"},
                 {"{{>other}}", "one file"},
                 {"code", "no place"}}) {
            design.templateText = text;
            MVT_REFUSES(rendered(design, "template"), reason);
        }
    }

    void namesStayText() {
        for (const char* formula : {"=A1", "+1", "-1", "@x", "\t=1", " =1"}) {
            QVERIFY(harmlessText(formula).find_first_of("=+-@\t") != 0);
        }
        QCOMPARE(commentText("a*/b\n%温\\"), "a_/b__U+6E29_");
        QCOMPARE(identifierFor("9 My  ladder_!"), "mvt_9_my_ladder");
        QCOMPARE(identifierFor(""), "mvt");
        LadderExport design = boardDesign(findProfile("ad5668"), 2, 1);
        design.name = design.channels[0].channel = hostileName;
        const QStringList rows = QString::fromStdString(rendered(design, "csv")).split('\n');
        QCOMPARE(rows.size(), 4);
        QVERIFY(rows[1].startsWith("\"'=1+1"));
        QVERIFY(nlohmann::json::parse(rendered(design, "json"))["name"].get<std::string>().starts_with("=1+1 */"));
        QCOMPARE(withoutComments(design, "coe"), withoutComments(boardDesign(findProfile("ad5668"), 2, 1), "coe"));
    }
};

MVT_TEST_SUITE(LadderExportTest)

} // namespace mvt::test

#include "ladder_export_test.moc"
