#include "tests/support/fixtures.hpp"
#include "tests/support/testing.hpp"

#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/arrays/native_writer.hpp"
#include "mvt/project/project_contents.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/study/hardware_setup.hpp"

#include <nlohmann/json.hpp>

#include <fstream>

namespace mvt::test {

class ProjectTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    Progress progress_;
    std::vector<FileWarning> warnings_;
    OpenData open_;
    StudySettings settings_;
    const EnergyCalibration energy_{{511.0_keV, 0.9}};
    const LadderList ladders_{
        {{"Mine", Ladder({0.1, 0.3, 0.6}), Unit::Volt, false, {0.3}}, {"Mine", Ladder({40, 90}), Unit::Count}}, 2};
    std::string text_;

    Project loadWith(const char* pointer, const nlohmann::json& value) {
        nlohmann::json json = nlohmann::json::parse(text_);
        json[nlohmann::json::json_pointer(pointer)] = value;
        return loadProject(scratch_.write("edited.mvt", json.dump()));
    }

    Project savedAndLoaded(const OpenData& open, const StudySettings& settings, const LadderList& ladders) {
        saveProject(withLadders(newProject(open, settings, energy_), open, ladders, Training::Include, progress_),
                    scratch_.path("own.mvt"));
        return loadProject(scratch_.path("own.mvt"));
    }

private slots:
    void initTestCase() {
        writeNativeFile(scratch_.path("pulses.h5"), simulate(simulation("lyso-sipm", 500)).everyChannel(), progress_);
        open_ = openData(DataSet({scratch_.path("pulses.h5")}), {}, progress_);
        settings_ = {.window = Window{0.5, 1.1},
                     .thresholds = 3,
                     .noise = {{"kappa", 1e-3}},
                     .locked = {0.2},
                     .tdcStep = 50.0_ps,
                     .current = Ladder({0.1, 0.2, 0.4})};

        saveProject(withStudy(newProject(open_, settings_, energy_), runStudy(open_.recording, settings_, progress_)),
                    scratch_.path("study.mvt"));
        text_ = readFile(scratch_.path("study.mvt"));
    }

    void loadingAndSavingGivesTheSameBytes() {
        Project project = loadProject(scratch_.path("study.mvt"));
        QVERIFY(project.settings == settings_ && project.energy == energy_ && project.data.simulated);
        QCOMPARE(project.data.files.at(0).path, scratch_.path("pulses.h5"));
        QVERIFY(text_.find("\"pulses.h5\"") != std::string::npos);
        saveProject(project, scratch_.path("again.mvt"));
        QVERIFY(readFile(scratch_.path("again.mvt")) == text_);

        project.data.reading = {"b", 2_ns, 1e-3, {SampleType::Int16, std::endian::big, 16, 4, 512, PulsesIn::Columns}};
        saveProject(project, scratch_.path("raw.mvt"));
        QVERIFY(loadProject(scratch_.path("raw.mvt")).data.reading == project.data.reading);
        MVT_REFUSES(saveProject(project, scratch_.path("pulses.h5")), "also an input");
    }

    void aSampleOfEveryVersionStillOpens() {
        for (int version = 1; version <= projectFormatVersion; ++version) {
            const std::filesystem::path sample =
                sourcePath("tests/samples/project-v" + std::to_string(version) + ".mvt");
            QCOMPARE(nlohmann::json::parse(readFile(sample)).at("format_version").get<int>(), version);
            const Project project = loadProject(sample);
            const Pulse pulse = project.data.setup->point.pulse;
            const Estimate estimate = project.estimator().estimator->estimate({crossingTimes(pulse, project.ladder())});
            MVT_CLOSE(estimate.values[Target::Charge], pulse.charge().value, 0.05);
            // A project with a pulse library is large, so its sample is of few pulses.
            QVERIFY(project.estimator().heldOutError.tested > (project.data.library ? 70U : 400U));
            saveProject(project, scratch_.path("migrated.mvt"));
            const Project again = loadProject(scratch_.path("migrated.mvt"));
            QVERIFY(again.ladders == project.ladders && again.settings == project.settings);
            QCOMPARE(again.recommended, project.recommended);
        }
    }

    void aProjectFromBeforeTheIntegralKeepsTheFit() {
        const Project old = loadProject(sourcePath("tests/samples/project-v2.mvt"));
        QCOMPARE(old.settings.reference, Reference::Fit);
        QCOMPARE(old.estimator().reference, Reference::Fit);
        QCOMPARE(loadProject(scratch_.path("study.mvt")).estimator().reference, Reference::Integral);
    }

    void aTypedGateReopens() {
        OpenData gated = open_;
        gated.recording = withGate(*open_.recording, Gate{-5_ns, 80_ns}, progress_);
        const OpenData again = openData(savedAndLoaded(gated, settings_, ladders_).data, progress_, warnings_);
        QVERIFY(again.recording->typedGate() == gated.recording->typedGate());
        QVERIFY(!savedAndLoaded(open_, settings_, ladders_).data.gate);
        MVT_REFUSES(loadWith("/data/gate_s", {1e-9, -1e-9}), "gate cannot run");
    }

    void ownLaddersReopenWithTheirLocksAndTheSameError() {
        const Project project = savedAndLoaded(open_, settings_, ladders_);
        const OpenData again = openData(project.data, progress_, warnings_);
        const LadderList listed = laddersOf(project, again, progress_);
        QVERIFY(warnings_.empty() && listed.own == ladders_.own && listed.active == ladders_.active);
        const Trial trial =
            runTrial(again.setUp(project.settings, progress_), project.ladder(), defaultEstimator(), progress_);
        QCOMPARE(trial.measured.statistics[Target::Charge].sigma, project.estimator().heldOutError.sigma);
    }

    void anAutomaticLadderThatComesOutOtherwiseIsKept() {
        const Project project = savedAndLoaded(open_, settings_, {.active = 0});
        QVERIFY(laddersOf(project, open_, progress_).own.empty());
        QCOMPARE(laddersOf(project, open_, progress_).active, 0U);
        Project other = project;
        other.settings.top = 0.4;
        const LadderList listed = laddersOf(other, open_, progress_);
        QCOMPARE(listed.own.at(listed.active - LadderList::automaticCount).ladder, project.ladder());
    }

    void workThatCannotBeAnalysedIsStillSaved() {
        StudySettings narrow = settings_;
        narrow.window = Window{5, 6};
        const Project project = savedAndLoaded(open_, narrow, ladders_);
        QVERIFY(!project.data.setup && project.ladders == ladders_.own);
        QCOMPARE(project.ladder(), ladders_.own.front().ladder);
        MVT_REFUSES(project.estimator(), "holds no estimator");
        MVT_REFUSES(savedAndLoaded(open_, narrow, {}).ladder(), "no active ladder");

        const Project typed = savedAndLoaded({.typed = examplePulse()}, {}, {});
        QVERIFY(openData(typed.data, progress_, warnings_).typed == examplePulse());
        QCOMPARE(typed.ladder().size(), 8U);
    }

    void withoutItsDataAProjectExportsTheSameAndLosesNothing() {
        StudySettings wired = settings_;
        wired.hardware = findProfile("ad5668");
        wired.hardware->wiring.offset = 1;
        wired.design.population = PopulationSource::Spectrum;
        Project project = savedAndLoaded(open_, wired, ladders_);
        project.data.polarity = Polarity::Negative;
        const OpenData away{.away = std::make_shared<const StoredData>(project.data)};
        const Board board = boardOf(exportOf(*away.source(), project.settings, project.ladder(), "ladder"));
        MVT_NEAR(board.inputs.at(0).thresholds.at(0).dacVolts, 0.9, 1e-4);

        const Project other = savedAndLoaded(away, project.settings, {ladders_.own, 0});
        QVERIFY(other.settings == wired && other.data.files.at(0).fingerprint == project.data.files.at(0).fingerprint);
        QVERIFY(other.data.estimatorFor(project.ladder()) != nullptr);
        MVT_REFUSES(other.estimator(), "holds no estimator");
    }

    void oneChangedByteIsNoticed() {
        const Scratch folder;
        std::filesystem::copy(scratch_.path("pulses.h5"), folder.path("pulses.h5"));
        const Project project = loadProject(folder.write("study.mvt", text_));
        QVERIFY(changedFiles(project.data.files).empty());
        std::string bytes = readFile(folder.path("pulses.h5"));
        bytes[bytes.size() / 2] ^= 1;
        folder.write("pulses.h5", bytes);
        QCOMPARE(changedFiles(project.data.files).size(), 1U);
    }

    void movedDataIsFoundFromItsFolderOrOneOfItsFiles() {
        const Scratch folder;
        for (const char* name : {"a", "b"}) {
            std::filesystem::create_directories(folder.path("new") / name);
            std::ofstream(folder.path("new") / name / "run.csv") << name;
        }
        const std::vector<DataFile> files{{folder.path("old/a/run.csv")}, {folder.path("old/b/run.csv")}};
        for (const char* place : {"new", "new/a", "new/a/run.csv"}) {
            QCOMPARE(relocated(files, folder.path(place)).at(1).path, folder.path("new/b/run.csv"));
        }
        MVT_REFUSES(relocated(files, folder.path()), "run.csv is not there");
        MVT_REFUSES(openData(loadProject(folder.write("study.mvt", text_)).data, progress_, warnings_), "is missing");
    }

    void damagedAndNewerProjectsAreRefused() {
        MVT_REFUSES(loadProject(scratch_.write("cut.mvt", text_.substr(0, 500))), "not a whole project");
        MVT_REFUSES(loadProject(scratch_.write("deep.mvt", std::string(100'000, '['))), "nested too deeply");
        MVT_REFUSES(loadWith("/format_version", projectFormatVersion + 1), "newer MVT Workbench");
        MVT_REFUSES(loadWith("/format_version", 1.5), "out of range");
        MVT_REFUSES(loadWith("/data/polarity", "up"), "polarity");
        MVT_REFUSES(loadWith("/data/files", nullptr), "no list");
        MVT_REFUSES(loadWith("/settings/thresholds", -1), "out of range");
        MVT_REFUSES(loadWith("/recommended/position", 99), "ladder is missing");
        MVT_REFUSES(loadWith("/ladders/0/locked_v", {7.0}), "locks");
        MVT_REFUSES(loadWith("/energy_lines/0/energy_ev", 511), "gamma line");
        MVT_REFUSES(loadWith("/estimators/0/thresholds_v/0", 0.001), "trained for other thresholds");
        MVT_REFUSES(loadWith("/estimators/0/trained", nlohmann::json::object()), "not a whole project");
    }
};

MVT_TEST_SUITE(ProjectTest)

} // namespace mvt::test

#include "project_test.moc"
