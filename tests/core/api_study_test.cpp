// Of core, only the installed header is included: this file stands for a user's program.
#include "mvt/mvt.hpp"

#include "tests/support/testing.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <array>
#include <cmath>

namespace mvt::test {

class ApiStudyTest : public QObject {
    Q_OBJECT

    api::Pulses simulated_ = api::Pulses::simulated({.records = 600, .samples = 500});
    std::optional<api::Study> study_;

    static bool sameValues(const std::vector<double>& left, const std::vector<double>& right) {
        return std::ranges::equal(left, right,
                                  [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); });
    }

private slots:
    void initTestCase() { study_ = api::Study::run(simulated_, {{"thresholds", "3"}, {"front-end", "offset=2mV"}}); }

    void theStructsHoldTheFiguresOfTheJson() {
        const api::StudyResults results = study_->results();
        const QJsonDocument json = QJsonDocument::fromJson(QByteArray::fromStdString(study_->json()));
        const std::vector<std::pair<QJsonValue, double>> figures{
            {json["usable"], results.usable},
            {json["photopeak_v"], results.photopeak},
            {json["window_v"][1], results.window.high},
            {json["in_window"], results.inWindow},
            {json["trained_on"], results.trainedOn},
            {json["design_point"]["tau_d"], results.designPoint.decay},
            {json["design_point"]["tau_r"], results.designPoint.rise},
            {json["noise"]["kappa"], results.designPoint.shotNoise},
            {json["mismatch"]["rho_p95"], results.mismatch.rhoP95},
            {json["results"][1]["median"], results.scores.at(1).error.median},
            {json["recommended"]["error_68"], results.recommended.error.error68},
            {json["recommended"]["within_1"], results.recommended.error.within1},
            {json["recommended"]["intervals"]["sigma"][0], results.recommended.intervals.sigma.low},
            {json["recommended"]["by_target"]["time"]["sigma"], results.recommended.byTarget.at("time").sigma},
            {json["linearity"]["bands"][0]["median"], results.linearity.at(0).error.median},
            {json["answered_of_all"], results.answeredOfAll},
            {json["board"]["uncalibrated"]["error_68_p95"], results.boards.value().uncalibrated.error68AtP95},
            {json["board"]["calibrated"]["error_68"], results.boards->calibrated.error68},
            {json["board"]["budget"]["effects"][0]["value"], results.boards->budget.at(0).value},
            {json["rate"][0]["edges_per_s"], results.rates.at(0).edgesPerSecond}};
        for (const auto& [expected, figure] : figures) {
            QVERIFY(expected.isDouble());
            QCOMPARE(figure, expected.toDouble());
        }
        QVERIFY(results.simulated && !results.negative && results.target == "charge" && !results.findings.empty());
        QCOMPARE(study_->design().thresholds(), results.recommended.thresholds);
    }

    void pulsesInMemoryStayWhereTheyAreAndGiveTheSameTimes() {
        const api::Samples samples = simulated_.read();
        const auto columns = std::make_shared<std::vector<double>>(samples.values.size());
        for (std::size_t i = 0; i < samples.values.size(); ++i) {
            (*columns)[i % samples.samples * samples.records + i / samples.samples] = samples.values[i];
        }
        api::SampleMatrix matrix = api::SampleMatrix::of(columns->data(), samples.records, samples.samples);
        matrix.recordStride = sizeof(double);
        matrix.sampleStride = static_cast<std::ptrdiff_t>(samples.records * sizeof(double));
        matrix.owner = columns;
        const std::string interval = QString::number(simulated_.info().sampleInterval, 'g', 17).toStdString();
        const api::Pulses pulses = api::Pulses::inMemory({std::move(matrix)}, {{"dt", interval}});
        QVERIFY(columns.use_count() > 1 && !pulses.info().simulated && pulses.read().values == samples.values);
        QVERIFY(sameValues(study_->design().digitise(pulses).falls, study_->design().digitise(simulated_).falls));
    }

    void badPulsesAndOptionsAreRefused() {
        std::vector<float> samples(200);
        const api::SampleMatrix matrix = api::SampleMatrix::of(samples.data(), 2, 100);
        MVT_REFUSES(api::Pulses::inMemory({matrix}, {}), "sample interval");
        MVT_REFUSES(api::Pulses::inMemory({matrix, matrix}, {{"dt", "1ns"}}), "2 matrices under 1 names");
        MVT_REFUSES(api::Pulses::inMemory({api::SampleMatrix()}, {{"dt", "1ns"}}), "holds no pulses");
        samples[103] = NAN;
        MVT_REFUSES(api::Pulses::inMemory({matrix}, {{"dt", "1ns"}}), "record 1, sample 3");
        MVT_REFUSES(api::Study::run(simulated_, {{"dt", "1ns"}}), "no option \"dt\" here");
        MVT_REFUSES(api::Study::run(simulated_, {{"top", "1"}, {"top", "2"}}), "--top: The option is given twice");
        MVT_REFUSES(api::Study::run(simulated_, {{"relative", "maybe"}}), "on, off");
        MVT_REFUSES(api::Study::run(simulated_, {{"dac", "generic"}, {"bits", "99"}}), "--bits");
        MVT_REFUSES(api::Study::run(simulated_, {{"gain", "2"}}), "no DAC");
    }

    void aGivenLadderIsScoredAsTheStudysOwn() {
        const api::StudyResults results = study_->results();
        for (const api::LadderScore& expected : std::span(results.scores).subspan(1)) {
            const api::LadderScore score = study_->score(expected.thresholds, expected.estimator);
            QCOMPARE(score.error.tested, expected.error.tested);
            QCOMPARE(score.error.error68, expected.error.error68);
        }
        QCOMPARE(study_->designFor(std::array{0.05, 0.2}).thresholds(), (std::vector{0.05, 0.2}));
        MVT_REFUSES(study_->score(std::array{-0.1, 0.2}), "baseline");
    }

    void aBatchGivesTheAnswersOfSingleEvents() {
        const api::Design design = study_->design();
        const api::Crossings crossings = design.digitise(simulated_, {.frontEnd = "ideal"});
        const api::Events events = design.reconstructAll(crossings.view());
        std::size_t compared = 0;
        for (std::size_t event = 0; event < crossings.events; ++event) {
            if (const auto single = design.reconstruct(std::span(crossings.rises).subspan(3 * event, 3),
                                                       std::span(crossings.falls).subspan(3 * event, 3))) {
                QVERIFY(events.status.at(event) == api::EventStatus::Ok && events.charge[event] == single->charge &&
                        events.time[event] == single->time && events.amplitude[event] == single->amplitude &&
                        events.peak[event] == single->peak);
                ++compared;
            }
        }
        QVERIFY(compared > 500 && crossings.warnings.empty());
        MVT_CONTAINS(design.digitise(simulated_).warnings.at(0).text().c_str(), "ideal comparators");
        MVT_REFUSES(design.reconstructAll({crossings.rises, std::span(crossings.falls).first(3)}), "and 3 falls");
    }

    void calibrationFindsADelayAndKeepsOtherChannels() {
        const api::Design design = study_->design();
        api::Crossings crossings = design.digitise(simulated_);
        const api::Design first = design.calibrated(crossings.view(), {.channel = "a", .frontEnd = "skew=1ns"});
        for (std::size_t i = 1; i < crossings.rises.size(); i += 3) {
            crossings.rises[i] += 1e-9;
            crossings.falls[i] += 1e-9;
        }
        const api::Design both = first.calibrated(crossings.view(), {.channel = "b"});
        QVERIFY(design.corrections().empty() && both.corrections().size() == 2);
        MVT_NEAR(both.corrections().back().comparators.at(1).skew.value, 1e-9, 0.1e-9);
        MVT_REFUSES(both.reconstructAll(crossings.view()), "none is named");
        QVERIFY(std::ranges::count(both.reconstructAll(crossings.view(), "c").flag, api::EventFlag::Uncalibrated) > 0);
        QVERIFY(std::ranges::count(both.reconstructAll(crossings.view(), "b").flag, api::EventFlag::None) > 500);
    }

    void aStudyCanBeStoppedAtEveryStage() {
        std::vector<std::string> stages;
        const auto note = [&](const api::JobProgress& state) {
            if (std::ranges::count(stages, state.stage.text()) == 0) {
                stages.push_back(state.stage.text());
            }
        };
        static_cast<void>(api::Study::run(simulated_, {{"thresholds", "2"}}, {.onProgress = note, .threads = 1}));
        QVERIFY(stages.size() > 2);
        for (const std::string& stage : stages) {
            std::stop_source source;
            const auto stopThere = [&](const api::JobProgress& state) {
                if (state.stage.text() == stage) {
                    source.request_stop();
                }
            };
            const api::Control control{stopThere, source.get_token()};
            QVERIFY_THROWS_EXCEPTION(api::Stopped,
                                     static_cast<void>(api::Study::run(simulated_, {{"thresholds", "2"}}, control)));
            QVERIFY_THROWS_EXCEPTION(api::Stopped, static_cast<void>(simulated_.read(control)));
        }
    }
};

MVT_TEST_SUITE(ApiStudyTest)

} // namespace mvt::test

#include "api_study_test.moc"
