#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/settings/reading_table.hpp"
#include "mvt/settings/study_table.hpp"

#include <nlohmann/json.hpp>

#include <set>

namespace mvt::test {

class SettingTableTest : public QObject {
    Q_OBJECT

    static TypedOptions everyStudyOption() {
        return {{"--window-by", {"charge"}},
                {"--window", {"50mV*ns:9e-10"}},
                {"--thresholds", {"5"}},
                {"--target", {"time"}},
                {"--score-against", {"fit"}},
                {"--answered", {"90%"}},
                {"--estimator", {"gauss-newton-prior"}},
                {"--noise", {"kappa=2mV"}},
                {"--top", {"0.8V"}},
                {"--min-spacing", {"20mV"}},
                {"--lock", {"-5mV,300mV"}},
                {"--bins", {"3"}},
                {"--tdc-step", {"90ps"}},
                {"--hysteresis", {"7mV"}},
                {"--ladder", {"0.1,0.2"}},
                {"--input", {"left"}},
                {"--pulse", {"tau_d=41ns"}},
                {"--population", {"typed"}},
                {"--weights", {"50%:1,100%:3"}},
                {"--fixed", {"b"}},
                {"--subset", {"A,t0"}},
                {"--pooling", {"worst"}},
                {"--relative", {""}},
                {"--bandwidth", {"500MHz"}},
                {"--correlation", {"bandwidth"}},
                {"--spacing", {"local-slew"}},
                {"--lowest", {"30mV"}},
                {"--pair-gap", {"3ns"}},
                {"--false-rate", {"100Hz"}},
                {"--least-active", {"3"}},
                {"--tolerance", {"A=5%,tau_d=2ns"}},
                {"--front-end", {"offset=3mV,skew=1ns"}},
                {"--require", {"100ps"}},
                {"--rates", {"10kHz,1MHz"}},
                {"--offset", {"2mV"}},
                {"--gain-drift", {"3%"}}};
    }

    template <typename Values> static Values typedAgain(const SettingTable<Values>& table, const Values& values) {
        TypedOptions typed;
        for (const auto& [flag, value] : table.studyOptions(values)) {
            typed[std::string(flag)].push_back(value.value_or(""));
        }
        return table.applied(typed, {}, {});
    }

    static QString caveatsOf(const TypedOptions& typed, const SettingUse& use) {
        return QString::fromStdString(
            Message::listOf(studyTable().caveats(typed, studyTable().applied(typed, {}, {}), use)).text());
    }

private slots:
    void everyRowSurvivesTheProjectFileAndTheCommand() {
        TypedOptions typed = everyStudyOption();
        const StudySettings settings = studyTable().applied(typed, {}, {});
        QCOMPARE(typedAgain(studyTable(), settings), settings);

        typed["--upstream"] = {"4%"};
        const StudySettings all = studyTable().applied(typed, {}, {});
        QCOMPARE(studyTable().loaded(nlohmann::json::parse(studyTable().saved(all).dump())), all);
        // A new row must join this test. Only the hardware profile is not typed through the table.
        for (const auto& row : studyTable().rows()) {
            QVERIFY2(row.flag() == "--dac" || row.save(all) != row.save({}), std::string(row.flags).c_str());
        }
    }

    void everyWayOfReadingSurvivesThemToo() {
        const ReadOptions reading{
            "b", 2_ns, 1e-3, {SampleType::Int16, std::endian::big, 16, 4, 512, PulsesIn::Columns}};
        QVERIFY(typedAgain(readingTable(), reading) == reading);
        QVERIFY(readingTable().loaded(readingTable().saved(reading)) == reading);
        QVERIFY(readingTable().studyOptions({}).empty());
    }

    void severalPulsesSurviveTheCommand() {
        const StudySettings settings = studyTable().applied({{"--pulse", {"A=0.5V,weight=2", "A=1V"}}}, {}, {});
        QCOMPARE(settings.design.typedBins.size(), 2U);
        QCOMPARE(typedAgain(studyTable(), settings), settings);
    }

    void noFlagOrKeyStandsTwice() {
        std::set<std::string_view> seen;
        for (const auto& row : studyTable().rows()) {
            QVERIFY(seen.insert(row.flag()).second && seen.insert(row.key).second);
        }
    }

    void anErrorNamesItsOption() {
        MVT_REFUSES(studyTable().applied({{"--false-rate", {"-1Hz"}}}, {}, {}), "--false-rate");
        MVT_REFUSES(studyTable().applied({{"--thresholds", {"0"}}}, {}, {}), "from 1 to 32");
        MVT_REFUSES(studyTable().applied({{"--top", {"1V"}}}, {}, {Unit::Count}), "--top");
        MVT_REFUSES(studyTable().applied({{"--weights", {"50%:1"}}, {"--population", {"spectrum"}}}, {}, {}),
                    "given twice");
    }

    void zeroBinsLeavesTheChoiceToTheProgramAgain() {
        QVERIFY(!studyTable().applied({{"--bins", {"0"}}}, {.bins = 4}, {}).bins);
    }

    void onlyKeysThatOlderProjectsLackMayBeMissing() {
        nlohmann::json saved = studyTable().saved({});
        saved.erase("design");
        saved.erase("input");
        QCOMPARE(studyTable().loaded(saved), StudySettings());
        saved["audit"].erase("offset");
        QVERIFY_THROWS_EXCEPTION(nlohmann::json::exception, std::ignore = studyTable().loaded(saved));
    }

    void anOptionWithoutEffectSaysSo() {
        const TypedOptions forPulses{{"--bins", {"4"}}, {"--estimator", {"calibrated"}}};
        MVT_CONTAINS(caveatsOf(forPulses, {.hasRecordedPulses = false}),
                     "--bins has no effect without recorded pulses");
        MVT_CONTAINS(caveatsOf(forPulses, {.hasRecordedPulses = false}), "--estimator has no effect");
        MVT_CONTAINS(caveatsOf(forPulses, {}), "uses bands of energy");
        QCOMPARE(caveatsOf(forPulses, {.designUsesBins = true}), "");
        QCOMPARE(caveatsOf({{"--bins", {"4"}}, {"--population", {"spectrum"}}, {"--pooling", {"worst"}}}, {}), "");
        MVT_CONTAINS(caveatsOf({{"--pooling", {"worst"}}}, {}), "without a population");
        MVT_CONTAINS(caveatsOf({{"--tolerance", {"t0=1ns"}}}, {}), "tolerance of t0");
        QCOMPARE(caveatsOf({{"--tolerance", {"A=5%"}}}, {}), "");
    }
};

MVT_TEST_SUITE(SettingTableTest)

} // namespace mvt::test

#include "setting_table_test.moc"
