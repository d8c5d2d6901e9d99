#include "mvt/study/project.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/hardware/estimator_export.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/io/binary_file.hpp"
#include "mvt/io/text_encoding.hpp"
#include "mvt/io/text_file.hpp"
#include "mvt/reconstruct/saved_values.hpp"
#include "mvt/study/hardware_setup.hpp"
#include "mvt/study/saved_design.hpp"

#include <boost/crc.hpp>
#include <fmt/format.h>

#include <ostream>

namespace mvt {
namespace {

using ProjectJson = nlohmann::json;

std::string fingerprintOf(const std::filesystem::path& path) {
    constexpr std::size_t endBytes = 65536;
    const BinaryFile file(path);
    boost::crc_32_type checksum;
    for (const std::size_t position : {std::size_t{0}, file.size() - std::min(file.size(), endBytes)}) {
        const std::string bytes = file.readAtMost(position, endBytes);
        checksum.process_bytes(bytes.data(), bytes.size());
    }
    return fmt::format("{}-{:08x}", file.size(), checksum.checksum());
}

ProjectJson savedReading(const ReadOptions& reading) {
    const FileLayout& layout = reading.layout;
    const auto rawType = std::ranges::find(sampleTypeNames(), layout.rawType, &SampleTypeName::type);
    return {{"channel", reading.channel},
            {"dt_s", orNull(reading.interval)},
            {"volts_per_count", orNull(reading.voltsPerCount)},
            {"raw_type", layout.rawType ? ProjectJson(rawType->name) : ProjectJson()},
            {"big_endian", layout.byteOrder == std::endian::big},
            {"file_header_bytes", layout.fileHeaderBytes},
            {"record_header_bytes", layout.recordHeaderBytes},
            {"record_length", orNull(layout.recordLength)},
            {"pulses_in_rows", layout.pulsesIn ? ProjectJson(layout.pulsesIn == PulsesIn::Rows) : ProjectJson()}};
}

ReadOptions loadedReading(const ProjectJson& json) {
    ReadOptions reading{
        .channel = json.at("channel"),
        .interval = optionalAt<double>(json, "dt_s"),
        .voltsPerCount = optionalAt<double>(json, "volts_per_count"),
        .layout = {.byteOrder = json.at("big_endian").get<bool>() ? std::endian::big : std::endian::little,
                   .fileHeaderBytes = json.at("file_header_bytes"),
                   .recordHeaderBytes = json.at("record_header_bytes"),
                   .recordLength = optionalAt<std::size_t>(json, "record_length")}};
    if (const auto rawType = optionalAt<std::string>(json, "raw_type")) {
        reading.layout.rawType = rowNamed(sampleTypeNames(), *rawType).type;
    }
    if (const auto inRows = optionalAt<bool>(json, "pulses_in_rows")) {
        reading.layout.pulsesIn = *inRows ? PulsesIn::Rows : PulsesIn::Columns;
    }
    return reading;
}

ProjectJson savedSettings(const StudySettings& settings) {
    ProjectJson window = settings.window == WindowChoice(NamedWindow::All) ? "all" : "photopeak";
    if (const auto* typed = std::get_if<Window>(&settings.window)) {
        window = {typed->low, typed->high};
    }
    return {{"window", window},
            {"thresholds", settings.thresholds},
            {"target", kindOf(settings.target).name},
            {"pulse", settings.pulse},
            {"noise", settings.noise},
            {"top_v", orNull(settings.top)},
            {"min_spacing_v", orNull(settings.minSpacing)},
            {"locked_v", settings.locked},
            {"estimator", settings.estimator->name},
            {"bins", orNull(settings.bins)},
            {"tdc_step_s", orNull(settings.tdcStep)},
            {"hysteresis_v", orNull(settings.hysteresis)},
            {"design", savedDesign(settings.design)},
            {"audit", savedAudit(settings.audit)},
            {"hardware", settings.hardware ? savedProfile(*settings.hardware) : ProjectJson()},
            {"input", settings.input}};
}

StudySettings loadedSettings(const ProjectJson& json) {
    const ProjectJson& window = json.at("window");
    const ProjectJson hardware = json.value("hardware", ProjectJson());
    return {.window = window.is_string() ? parseWindow(window.get<std::string>(), Unit::Volt)
                                         : Window{window.at(0), window.at(1)},
            .thresholds = json.at("thresholds"),
            .target = rowNamed(targetKinds(), json.at("target").get<std::string>()).target,
            .pulse = json.at("pulse"),
            .noise = json.at("noise"),
            .top = optionalAt<double>(json, "top_v"),
            .minSpacing = optionalAt<double>(json, "min_spacing_v"),
            .locked = json.at("locked_v"),
            .estimator = &rowNamed(estimatorKinds(), json.at("estimator").get<std::string>()),
            .bins = optionalAt<std::size_t>(json, "bins"),
            .tdcStep = optionalAt<double>(json, "tdc_step_s"),
            .hysteresis = optionalAt<double>(json, "hysteresis_v"),
            .design = loadedDesign(json.value("design", ProjectJson())),
            .audit = loadedAudit(json.value("audit", ProjectJson())),
            .hardware = hardware.is_null() ? std::nullopt : std::optional(loadedProfile(hardware)),
            .input = json.value("input", "")};
}

ProjectJson savedEstimators(const Project& project) {
    ProjectJson list;
    const auto add = [&](const EstimatorKind& kind, const Estimator& estimator) {
        list.push_back({{"ladder", project.ladders.at(project.recommended).name},
                        {"thresholds_v", project.ladder().levels()},
                        {"kind", kind.name},
                        {"trained", estimator.save()}});
    };
    add(*project.estimatorKind, *project.estimator);
    if (!project.calibrated) {
        return list;
    }
    if (project.estimatorKind != &calibratedEstimator()) {
        add(calibratedEstimator(), *project.calibrated->estimator);
    }
    for (const CheckEvent& event : project.calibrated->heldOut) {
        ProjectJson times;
        for (const auto& pair : event.crossings) {
            times.push_back(pair ? pair->rise : noValue);
            times.push_back(pair ? pair->fall : noValue);
        }
        list.back()["held_out"].push_back({{"times_s", times}, {"fit", event.truth}});
    }
    return list;
}

std::shared_ptr<const EstimatorExport> loadedCalibrated(const Project& project, const ProjectJson& stored) {
    const Ladder& ladder = project.ladder();
    EstimatorExport exported{.estimator = std::make_shared<CalibratedEstimator>(stored.at("trained"), ladder),
                             .typical = project.point.pulse,
                             .tdcStep = project.digitiser.tdcStep,
                             .chosen = project.estimatorKind};
    for (const ProjectJson& event : stored.value("held_out", ProjectJson::array())) {
        CheckEvent& loaded = exported.heldOut.emplace_back(CheckEvent{CrossingTimes(ladder.size()), event.at("fit")});
        const ProjectJson& times = event.at("times_s");
        for (std::size_t i = 0; i < ladder.size(); ++i) {
            if (!times.at(2 * i).is_null()) {
                loaded.crossings[i] = CrossingPair{times.at(2 * i), times.at(2 * i + 1)};
                requireSaved(std::abs(loaded.crossings[i]->rise) + std::abs(loaded.crossings[i]->fall) < 1,
                             "a held-out pulse lasts over a second");
            }
        }
    }
    return std::make_shared<const EstimatorExport>(std::move(exported));
}

ProjectJson savedProject(const Project& project, const std::filesystem::path& folder) {
    ProjectJson files = ProjectJson::array();
    for (const Project::DataFile& file : project.files) {
        files.push_back(
            {{"path", file.path.lexically_proximate(folder).generic_string()}, {"fingerprint", file.fingerprint}});
    }
    ProjectJson ladders = ProjectJson::array();
    for (const Project::StoredLadder& stored : project.ladders) {
        ladders.push_back({{"name", stored.name}, {"thresholds_v", stored.ladder.levels()}});
    }
    const std::string& recommended = project.ladders.at(project.recommended).name;
    const ErrorStatistics& error = project.heldOutError;
    return {{"format_version", projectFormatVersion},
            {"data",
             {{"files", files},
              {"reading", savedReading(project.reading)},
              {"polarity", nameOf(project.polarity)},
              {"unit", symbol(project.unit)},
              {"simulated", project.simulated}}},
            {"settings", savedSettings(project.settings)},
            {"calibration",
             {{"window_v", {project.window.low, project.window.high}},
              {"design_point", savedPulse(project.point.pulse)},
              {"noise", project.point.noise},
              {"top_v", project.top},
              {"bandwidth_hz", project.bandwidth},
              {"tdc_step_s", project.digitiser.tdcStep}}},
            {"ladders", ladders},
            {"recommended",
             {{"ladder", recommended},
              {"estimator", project.estimatorKind->name},
              {"tested", error.tested},
              {"reconstructed", error.reconstructed},
              {"median", error.median},
              {"sigma", error.sigma}}},
            {"estimators", savedEstimators(project)}};
}

void loadRecommendation(Project& project, const ProjectJson& json) {
    const ProjectJson& recommended = json.at("recommended");
    const auto ladder =
        std::ranges::find(project.ladders, recommended.at("ladder").get<std::string>(), &Project::StoredLadder::name);
    const ProjectJson& estimators = json.at("estimators");
    // NOLINTNEXTLINE(modernize-use-ranges): the JSON library's iterators are no C++20 ones.
    const auto stored = std::find_if(estimators.begin(), estimators.end(), [&](const ProjectJson& one) {
        return one.at("ladder") == recommended.at("ladder") && one.at("kind") == recommended.at("estimator");
    });
    requireSaved(ladder != project.ladders.end() && stored != estimators.end(),
                 "the recommended ladder or estimator is missing");
    requireSaved(stored->at("thresholds_v") == ProjectJson(ladder->ladder.levels()),
                 "the estimator was trained for other thresholds");
    project.recommended = static_cast<std::size_t>(ladder - project.ladders.begin());
    project.estimatorKind = &rowNamed(estimatorKinds(), stored->at("kind").get<std::string>());
    requireSaved(project.estimatorKind->seesOnlyCrossings(), "the estimator does not work from crossing times");
    project.estimator = project.estimatorKind->load(stored->at("trained"), ladder->ladder);
    for (const ProjectJson& one : estimators) {
        if (one.at("kind") == calibratedEstimator().name && one.at("thresholds_v") == stored->at("thresholds_v")) {
            project.calibrated = loadedCalibrated(project, one);
        }
    }
    project.heldOutError = {.tested = recommended.at("tested"),
                            .reconstructed = recommended.at("reconstructed"),
                            .median = optionalAt<double>(recommended, "median").value_or(noValue),
                            .sigma = optionalAt<double>(recommended, "sigma").value_or(noValue)};
}

Project loadedProject(const ProjectJson& json, const std::filesystem::path& folder) {
    if (const int version = json.at("format_version"); version != projectFormatVersion) {
        throw Error(
            Message("The project has format version %1; this program reads version %2.", version, projectFormatVersion),
            Message("Open it with a newer MVT Workbench."));
    }
    const ProjectJson& data = json.at("data");
    const ProjectJson& calibration = json.at("calibration");
    const bool negative = data.at("polarity") == nameOf(Polarity::Negative);
    const bool counts = data.at("unit") == symbol(Unit::Count);
    requireSaved(negative || data.at("polarity") == nameOf(Polarity::Positive), "the polarity is not known");
    requireSaved(counts || data.at("unit") == symbol(Unit::Volt), "the unit is not known");
    Project project{.reading = loadedReading(data.at("reading")),
                    .polarity = negative ? Polarity::Negative : Polarity::Positive,
                    .unit = counts ? Unit::Count : Unit::Volt,
                    .simulated = data.at("simulated"),
                    .settings = loadedSettings(json.at("settings")),
                    .window = {calibration.at("window_v").at(0), calibration.at("window_v").at(1)},
                    .point = {loadedPulse(calibration.at("design_point")), calibration.at("noise")},
                    .top = calibration.at("top_v"),
                    .bandwidth = calibration.contains("bandwidth_hz")
                                     ? optionalAt<double>(calibration, "bandwidth_hz").value_or(noValue)
                                     : noValue,
                    .digitiser = {.tdcStep = calibration.at("tdc_step_s")}};
    for (const ProjectJson& file : data.at("files")) {
        project.files.push_back(
            {(folder / file.at("path").get<std::string>()).lexically_normal(), file.at("fingerprint")});
    }
    for (const ProjectJson& stored : json.at("ladders")) {
        project.ladders.push_back(
            {stored.at("name"), Ladder(stored.at("thresholds_v").get<std::vector<double>>(), project.unit)});
    }
    loadRecommendation(project, json);
    return project;
}

std::filesystem::path folderOf(const std::filesystem::path& path) {
    return std::filesystem::absolute(path).lexically_normal().parent_path();
}

} // namespace

std::string Project::inputOf(const std::optional<HardwareProfile>& hardware) const {
    return inputNameOf(hardware, settings.input, reading.channel, files.empty() ? "" : files.front().path);
}

LadderExport Project::exportFor(const std::optional<HardwareProfile>& hardware) const {
    const std::string& name = ladders.at(recommended).name;
    const std::string data =
        files.empty() ? "the demo" : files.front().path.filename().string() + (files.size() > 1 ? " and others" : "");
    return {.channels = {{ladder(), polarity, inputOf(hardware)}},
            .unit = unit,
            .simulated = simulated,
            .profile = hardware,
            .origin = fmt::format("{}, channel {}, the {} ladder", data, reading.channel, name),
            .estimator = calibrated};
}

void Project::useEstimator(const EstimatorKind& kind) {
    if (&kind == &calibratedEstimator() && calibrated) {
        estimatorKind = &kind;
        estimator = calibrated->estimator;
    }
    if (&kind != estimatorKind) {
        throw Error(Message("The project does not hold the estimator \"%1\".", kind.name),
                    Message("It recommends \"%1\"; a study saves that and the calibrated one.", estimatorKind->name));
    }
}

std::string settingsText(const StudySettings& settings) {
    return savedSettings(settings).dump(-1, ' ', false, ProjectJson::error_handler_t::replace);
}

Project projectOf(const Scan& scan, const StudySettings& settings, const Calibration& calibration,
                  std::string_view ladderName, const Trial& trial) {
    Project project{.reading = scan.data.options(),
                    .polarity = scan.polarity,
                    .unit = scan.unit(),
                    .simulated = scan.data.channel().simulated,
                    .settings = settings,
                    .window = calibration.window,
                    .point = calibration.point,
                    .top = calibration.constraints.top,
                    .digitiser = calibration.digitiser,
                    .ladders = {{std::string(ladderName), trial.ladder()}},
                    .estimatorKind = trial.estimator,
                    .estimator = trial.trained,
                    .heldOutError = trial.measured.statistics[settings.target],
                    .calibrated = estimatorExportOf(scan, calibration, trial.ladder(), *trial.estimator)};
    project.bandwidth = calibration.bandwidth;
    project.reading.channel = scan.data.channel().name;
    for (const std::filesystem::path& file : scan.data.files()) {
        project.files.push_back({std::filesystem::absolute(file).lexically_normal(),
                                 blaming(file.string(), [&] { return fingerprintOf(file); })});
    }
    return project;
}

Project projectOf(const Scan& scan, const StudySettings& settings, const Study& study) {
    const StudyResult& best = study.results[study.recommended];
    Project project = projectOf(scan, settings, study.calibration, best.ladderName, best.trial);
    project.ladders.clear();
    for (const StudyResult& result : std::span(study.results).subspan(1)) {
        if (project.ladders.empty() || project.ladders.back().name != result.ladderName) {
            project.ladders.push_back({std::string(result.ladderName), result.trial.ladder()});
        }
        project.recommended = &result == &best ? project.ladders.size() - 1 : project.recommended;
    }
    return project;
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    replaceTextFile(path, [&](std::ostream& stream) {
        stream << savedProject(project, folderOf(path)).dump(1, ' ', false, ProjectJson::error_handler_t::replace)
               << '\n';
    });
}

Project loadProject(const std::filesystem::path& path) {
    const auto damaged = [](const std::exception& reason) {
        return Error(Message("This is not a whole project file (%1).", jsonReason(reason)),
                     Message("Restore it from a copy, or run the study again with --save."));
    };
    return blaming(path.string(), [&] {
        try {
            constexpr std::size_t largestProject = std::size_t{64} << 20U;
            const std::string bytes = BinaryFile(path).readAtMost(0, largestProject);
            const TextStart start = detectEncoding(bytes);
            return loadedProject(ProjectJson::parse(toUtf8(bytes.substr(start.markBytes), start.encoding)),
                                 folderOf(path));
        } catch (const ProjectJson::exception& reason) {
            throw damaged(reason);
        } catch (const std::invalid_argument& reason) {
            throw damaged(reason);
        }
    });
}

} // namespace mvt
