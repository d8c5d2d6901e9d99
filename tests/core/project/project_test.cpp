#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/io/native_writer.hpp"
#include "mvt/study/project.hpp"

#include <nlohmann/json.hpp>

namespace mvt::test {

class ProjectTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    StudySettings settings_{
        .window = Window{0.5, 1.1}, .thresholds = 3, .noise = {{"kappa", 1e-3}}, .locked = {0.2}, .tdcStep = 50.0_ps};
    std::string text_;

    Project loadWith(const char* pointer, const nlohmann::json& value) {
        nlohmann::json json = nlohmann::json::parse(text_);
        json[nlohmann::json::json_pointer(pointer)] = value;
        return loadProject(scratch_.write("edited.mvt", json.dump()));
    }

private slots:
    void initTestCase() {
        Progress progress;
        writeNativeFile(scratch_.path("pulses.h5"), simulate(simulation("lyso-sipm", 500)).everyChannel(), progress);
        const Recording recording = recordingOf(DataSet({scratch_.path("pulses.h5")}));
        saveProject(projectOf(recording.scan, settings_, runStudy(recording, settings_, progress)),
                    scratch_.path("study.mvt"));
        text_ = readFile(scratch_.path("study.mvt"));
    }

    void loadingAndSavingGivesTheSameBytes() {
        Project project = loadProject(scratch_.path("study.mvt"));
        QVERIFY(project.settings == settings_ && project.simulated);
        QCOMPARE(project.files.at(0).path, scratch_.path("pulses.h5"));
        QVERIFY(text_.find("\"pulses.h5\"") != std::string::npos);
        saveProject(project, scratch_.path("again.mvt"));
        QVERIFY(readFile(scratch_.path("again.mvt")) == text_);

        project.reading = {"b", 2_ns, 1e-3, {SampleType::Int16, std::endian::big, 16, 4, 512, PulsesIn::Columns}};
        saveProject(project, scratch_.path("raw.mvt"));
        QVERIFY(loadProject(scratch_.path("raw.mvt")).reading == project.reading);
    }

    void theStoredSampleOfVersionOneStillOpens() {
        const Project project = loadProject(sourcePath("tests/samples/project-v1.mvt"));
        const Pulse pulse = project.point.pulse;
        MVT_CLOSE(project.estimator->estimate({crossingTimes(pulse, project.ladder())}).values[Target::Charge],
                  pulse.charge().value, 0.05);
    }

    void damagedAndNewerProjectsAreRefused() {
        MVT_REFUSES(loadProject(scratch_.write("cut.mvt", text_.substr(0, 500))), "not a whole project");
        MVT_REFUSES(loadWith("/format_version", 2), "newer MVT Workbench");
        MVT_REFUSES(loadWith("/data/polarity", "up"), "polarity");
        MVT_REFUSES(loadWith("/estimators/0/thresholds_v/0", 0.001), "trained for other thresholds");
        MVT_REFUSES(loadWith("/estimators/0/trained", nlohmann::json::object()), "not a whole project");
    }
};

MVT_TEST_SUITE(ProjectTest)

} // namespace mvt::test

#include "project_test.moc"
