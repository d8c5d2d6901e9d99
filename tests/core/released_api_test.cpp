// Of core, only the installed headers may be included here: this file stands for a user's program.
#include "mvt/base/error.hpp"
#include "mvt/base/message.hpp"
#include "mvt/mvt.hpp"

#include "tests/support/testing.hpp"

#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <cmath>
#include <limits>

namespace mvt::test {

class ReleasedApiTest : public QObject {
    Q_OBJECT

    static constexpr api::Detector releasedDetector{1.82, 40e-9, 9.7e-9, 3.6e-3, 9.51e-3, 1e-3, 5.77e-12};

    static std::filesystem::path sample(const std::string& name) {
        return sourcePath("tests/samples/released/files/" + name);
    }

    static QJsonObject jsonIn(const std::filesystem::path& path) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(readFile(path))).object();
    }

    /// The sample's bytes with a pulse in each row. Such a table states neither its interval nor its scale.
    static std::string tableOfCounts() {
        constexpr std::size_t pulses = 60;
        constexpr std::size_t samples = 125;
        const std::string file = readFile(sample("counts.npy"));
        const std::string counts = file.substr(file.size() - pulses * samples);
        std::string table;
        for (std::size_t pulse = 0; pulse < pulses; ++pulse) {
            for (std::size_t i = 0; i < samples; ++i) {
                table += std::to_string(static_cast<unsigned char>(counts[i * pulses + pulse]));
                table += i + 1 < samples ? ',' : '\n';
            }
        }
        return table;
    }

    template <typename Type, typename... Members>
    static constexpr bool areAll = std::conjunction_v<std::is_same<Type, Members>...>;

private slots:
    // Programs fill these by position as well as by name, so a new field may only come last.
    void aggregatesKeepTheirFieldsInOrder() {
        constexpr api::Detector d{1, 2, 3, 4, 5, 6, 7};
        static_assert(std::array{d.amplitude, d.decay, d.rise, d.baseline, d.thermalNoise, d.shotNoise, d.tdcJitter} ==
                      std::array<double, 7>{1, 2, 3, 4, 5, 6, 7});
        constexpr api::PulseValues v{1, 2, 3, 4};
        static_assert(std::array{v.charge, v.amplitude, v.time, v.peak} == std::array<double, 4>{1, 2, 3, 4});
        constexpr api::MeasuredError e{1, 2, 3, 4};
        static_assert(e.tested == 1 && e.reconstructed == 2 && e.median == 3 && e.sigma == 4);
        static_assert(areAll<std::size_t, decltype(e.tested), decltype(e.reconstructed)>);
        static_assert(areAll<double, decltype(e.median), decltype(e.sigma)>);

        const api::StudyOptions o{"b", 1e-9, 1e-3, "all", 3, "time", "ad5668"};
        static_assert(
            areAll<std::string, decltype(o.channel), decltype(o.window), decltype(o.target), decltype(o.profile)>);
        static_assert(areAll<std::optional<double>, decltype(o.sampleInterval), decltype(o.voltsPerCount)>);
        static_assert(areAll<std::size_t, decltype(o.thresholds)>);
        QVERIFY(o.channel == "b" && o.sampleInterval == 1e-9 && o.voltsPerCount == 1e-3 && o.window == "all" &&
                o.thresholds == 3 && o.target == "time" && o.profile == "ad5668");
    }

    void aggregatesKeepTheirDefaults() {
        constexpr api::Detector d;
        static_assert(std::array{d.amplitude, d.decay, d.rise, d.baseline, d.thermalNoise, d.shotNoise, d.tdcJitter} ==
                      std::array<double, 7>{});
        const api::StudyOptions o;
        QVERIFY(o.channel.empty() && !o.sampleInterval && !o.voltsPerCount && o.window == "photopeak" &&
                o.thresholds == 8 && o.target == "charge" && o.profile.empty());
    }

    // A structured binding breaks on any new field, and these two are what the functions return.
    void resultsCanBeUnpacked() {
        const std::optional<api::PulseValues> sigmas =
            api::predictedSigmas(releasedDetector, std::array{0.054, 0.213, 0.664});
        const auto [charge, amplitude, time, peak] = sigmas.value();
        QVERIFY(0 < time && time < 1e-9 && 0 < charge && charge < 1e-8 && 1e-3 < peak && peak < amplitude);
        const auto [tested, reconstructed, median, sigma] = api::Design::open(sample("tuned.mvt")).measuredError();
        QVERIFY(tested == 40 && reconstructed == 38);
        MVT_CLOSE(median, -0.0022830904068375565, 1e-9);
        MVT_CLOSE(sigma, 0.034850351079556856, 1e-9);
    }

    void theDefaultCriterionIsD() {
        const std::vector<double> levels = api::designLadder(releasedDetector, 3, 0.8);
        QCOMPARE(levels, api::designLadder(releasedDetector, 3, 0.8, std::string_view("d")));
        QVERIFY(levels != api::designLadder(releasedDetector, 3, 0.8, std::string("time")));
    }

    void aStudyFollowsEveryOption() {
        const Scratch scratch;
        api::Design::study({sample("pair.h5")},
                           {.channel = "b", .window = "all", .thresholds = 2, .target = "peak", .profile = "ad5668"})
            .save(scratch.path("a.mvt"));
        const QJsonObject saved = jsonIn(scratch.path("a.mvt"));
        QCOMPARE(saved["data"]["reading"]["channel"], "b");
        QCOMPARE(saved["settings"]["window"], "all");
        QCOMPARE(saved["settings"]["target"], "peak");
        QCOMPARE(saved["settings"]["hardware"]["name"], "ad5668");

        const std::filesystem::path table = scratch.write("counts.csv", tableOfCounts());
        MVT_REFUSES(api::Design::study({table}), "interval");
        const api::Design scaled = api::Design::study(
            {table}, {.sampleInterval = 8e-9, .voltsPerCount = 5e-3, .window = "all", .thresholds = 2});
        const std::vector<double> levels = scaled.thresholds();
        QVERIFY(levels.size() == 2 && levels.back() < 255 * 5e-3);
        QVERIFY(!scaled.simulated());
    }

    void aCopyOfAStoredDesignReconstructsAndExports() {
        std::optional<api::Design> original = api::Design::open(sample("tuned.mvt"));
        const api::Design design = *original;
        original.reset();
        static_assert(std::is_copy_assignable_v<api::Design>);
        constexpr double notCrossed = std::numeric_limits<double>::quiet_NaN();
        const std::array rises{1.576e-07, 1.6525e-07, notCrossed};
        const std::array falls{2.04e-07, 1.789e-07, notCrossed};
        const std::optional<api::PulseValues> values = design.reconstruct(rises, falls);
        QVERIFY(values);
        MVT_CLOSE(values->charge, 2.3519929634401508e-08, 1e-9);
        MVT_CLOSE(values->amplitude, 0.825429529867597, 1e-9);
        MVT_CLOSE(values->time, 1.53816481516629e-07, 1e-9);
        MVT_CLOSE(values->peak, 0.39747215374027467, 1e-9);

        const Scratch scratch;
        const std::vector<Message> warnings = design.exportLadder(scratch.path("ladder.json"));
        MVT_CONTAINS(Message::listOf(warnings).text().c_str(), "This board does not exist");
        QCOMPARE(jsonIn(scratch.path("ladder.json"))["words"], jsonIn(sample("ladder.json"))["words"]);
    }

    // A typed pulse cannot be studied, so only this shows that its project is read whole.
    void aTypedProjectIsSavedAgainWhole() {
        const Scratch scratch;
        api::Design::open(sample("typed.mvt")).save(scratch.path("typed.mvt"));
        const QJsonObject stored = jsonIn(sample("typed.mvt"));
        const QJsonObject saved = jsonIn(scratch.path("typed.mvt"));
        QCOMPARE(saved["settings"]["audit"]["upstream"]["value"], 0.04);
        QCOMPARE(saved["settings"]["audit"]["upstream"]["relative"], true);
        QCOMPARE(saved["data"]["typed"]["pulse"], stored["data"]["typed"]["pulse"]);
        for (const char* key : {"name", "thresholds_v", "locked_v", "wanted_v", "automatic"}) {
            QCOMPARE(saved["ladders"][2][key], stored["ladders"][2][key]);
        }
        QCOMPARE(saved["recommended"]["position"], 2);
    }

    void aMessageIsFilledInAndTranslated() {
        static_assert(std::string_view(Message::Pattern("text").text) == "text");
        const Message message("%1 has %2 %3", std::string("a.h5"), 3, Message("pulses"));
        QCOMPARE(message.text(), "a.h5 has 3 pulses");
        const Translator translator = [](const char* pattern) { return "<" + std::string(pattern) + ">"; };
        static_assert(std::is_same_v<Translator, std::function<std::string(const char*)>>);
        QCOMPARE(message.translatedBy(translator), "<a.h5 has 3 <pulses>>");
        QCOMPARE(message.translatedBy({}), message.text());
        QCOMPARE(Message::verbatim("%1").translatedBy(translator), "%1");
        QVERIFY(Message().empty() && !message.empty());
        QVERIFY(message == Message::verbatim("a.h5 has 3 pulses") && message != Message());
        QCOMPARE(Message::listOf({Message("%1", "a"), Message("%1", std::string_view("b"))}).text(), "a, b");
        QCOMPARE(commaSeparated({"a", "b", "c"}), "a, b, c");
    }

    void anErrorHasItsParts() {
        static_assert(std::is_convertible_v<const Error*, const std::runtime_error*>);
        const Error error(Message("Cause."), Message("Remedy."), "a.h5", Message("line %1", 2));
        QCOMPARE(error.cause().text(), "Cause.");
        QCOMPARE(error.remedy().text(), "Remedy.");
        QCOMPARE(error.source(), "a.h5");
        QCOMPARE(error.place().text(), "line 2");
        QCOMPARE(error.what(), "a.h5, line 2: Cause. Remedy.");
        const Error bare(Message("Cause."), Message("Remedy."));
        QVERIFY(bare.source().empty() && bare.place().empty());
        QVERIFY_THROWS_EXCEPTION(Error, static_cast<void>(api::Design::open(sample("absent.mvt"))));
    }

    void blamingNamesASourceOnlyWhereNoneIs() {
        QCOMPARE(blaming("outer", [] { return 7; }), 7);
        const auto failing = [](const char* source) {
            return [source] { throw Error(Message("Cause."), Message("Remedy."), source, Message("line %1", 2)); };
        };
        QCOMPARE(refusalOf([&] { blaming("outer", failing("")); }), "outer, line 2: Cause. Remedy.");
        QCOMPARE(refusalOf([&] { blaming("outer", failing("inner")); }), "inner, line 2: Cause. Remedy.");
    }
};

MVT_TEST_SUITE(ReleasedApiTest)

} // namespace mvt::test

#include "released_api_test.moc"
