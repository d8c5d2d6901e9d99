#include "mvt/project/project_file.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/io/binary_file.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/io/text/text_file.hpp"
#include "mvt/project/older_layout.hpp"
#include "mvt/project/saved_answer.hpp"
#include "mvt/reconstruct/saved_values.hpp"
#include "mvt/settings/reading_table.hpp"
#include "mvt/settings/study_table.hpp"

#include <ostream>

namespace mvt {
namespace {

using ProjectJson = nlohmann::json;

double numberOrNaN(const ProjectJson& json, const char* key) { return optionalAt<double>(json, key).value_or(noValue); }

Unit loadedUnit(const ProjectJson& name) {
    requireSaved(name == symbol(Unit::Count) || name == symbol(Unit::Volt), Message("the unit is not known"));
    return name == symbol(Unit::Count) ? Unit::Count : Unit::Volt;
}

/// Gives the path as it was named or with its folder's links resolved, whichever climbs less, so that both can move
/// together.
std::string storedPath(const std::filesystem::path& file, const std::filesystem::path& folder) {
    std::error_code failure;
    const std::filesystem::path named = file.lexically_proximate(folder);
    const std::filesystem::path resolved =
        (std::filesystem::weakly_canonical(file.parent_path(), failure) / file.filename()).lexically_proximate(folder);
    const auto climbs = [](const std::filesystem::path& path) { return std::ranges::count(path, ".."); };
    return (!failure && climbs(resolved) < climbs(named) ? resolved : named).generic_string();
}

ProjectJson savedData(const DataReference& data, const std::filesystem::path& folder) {
    ProjectJson files = ProjectJson::array();
    for (const DataFile& file : data.files) {
        const std::string path = storedPath(file.path, folder);
        files.push_back({{"path", toUtf8(path)}, {"fingerprint", file.fingerprint}});
        // JSON holds only UTF-8, which a file's name need not be.
        if (toUtf8(path) != path) {
            files.back()["path_bytes"] = std::vector<unsigned char>(path.begin(), path.end());
        }
    }
    const ProjectJson json{
        {"files", files},
        {"typed", data.typed ? ProjectJson{{"pulse", savedPulse(data.typed->pulse)}, {"noise", data.typed->noise}}
                             : ProjectJson()},
        {"reading", readingTable().saved(data.reading)},
        {"polarity", nameOf(data.polarity)},
        {"polarity_typed", data.polarityTyped},
        {"pair", data.partner},
        {"family_automatic", data.familyAutomatic},
        {"gate_s", data.gate ? ProjectJson{data.gate->from, data.gate->to} : ProjectJson()},
        {"unit", symbol(data.unit)},
        {"simulated", data.simulated}};
    return withFamily(json, *data.family);
}

DataReference loadedData(const ProjectJson& json, const std::filesystem::path& folder) {
    const bool negative = json.at("polarity") == nameOf(Polarity::Negative);
    requireSaved(negative || json.at("polarity") == nameOf(Polarity::Positive), Message("the polarity is not known"));
    DataReference data{.reading = readingTable().loaded(json.at("reading")),
                       .polarity = negative ? Polarity::Negative : Polarity::Positive,
                       .polarityTyped = json.at("polarity_typed"),
                       .partner = json.at("pair"),
                       .family = &loadedFamily(json),
                       .familyAutomatic = json.value("family_automatic", false),
                       .unit = loadedUnit(json.at("unit")),
                       .simulated = json.at("simulated")};
    if (const ProjectJson gate = json.value("gate_s", ProjectJson()); !gate.is_null()) {
        data.gate = {gate.at(0), gate.at(1)};
        data.gate->requireValid();
    }
    for (const ProjectJson& file : listAt(json, "files")) {
        const auto bytes = file.value("path_bytes", std::vector<unsigned char>());
        const auto path = bytes.empty() ? file.at("path").get<std::string>() : std::string(bytes.begin(), bytes.end());
        data.files.push_back({(folder / path).lexically_normal(), file.at("fingerprint")});
    }
    if (!data.files.empty() && !json.at("reading").contains("channels_in")) {
        data.reading.layout = layoutOfOlderProject(data.reading.layout, data.files.front().path);
    }
    if (const ProjectJson& typed = json.at("typed"); !typed.is_null()) {
        data.typed = {loadedPulse(typed.at("pulse")), typed.at("noise")};
    }
    requireSaved(data.files.empty() ? data.typed || data.simulated : !data.typed,
                 Message("it does not say where its pulses come from"));
    return data;
}

ProjectJson savedSetup(const StoredSetup& setup) {
    return {{"window_v", {setup.window.low, setup.window.high}},
            {"design_point", savedPulse(setup.point.pulse)},
            {"noise", setup.point.noise},
            {"top_v", setup.top},
            {"bandwidth_hz", setup.bandwidth},
            {"tdc_step_s", setup.frontEnd.tdcStep},
            {"noise_floor_v", setup.noiseFloor},
            {"front_end", setup.boards.isIdeal() ? ProjectJson() : savedModel(setup.boards)}};
}

StoredSetup loadedSetup(const ProjectJson& json) {
    return {.window = {json.at("window_v").at(0), json.at("window_v").at(1)},
            .point = {loadedPulse(json.at("design_point")), json.at("noise")},
            .top = json.at("top_v"),
            .bandwidth = numberOrNaN(json, "bandwidth_hz"),
            .frontEnd = {.tdcStep = json.at("tdc_step_s")},
            .noiseFloor = json.value("noise_floor_v", ProjectJson()).is_null() ? -infinity
                                                                               : json.at("noise_floor_v").get<double>(),
            .boards =
                json.value("front_end", ProjectJson()).is_null() ? FrontEndModel() : loadedModel(json.at("front_end"))};
}

ProjectJson savedLadder(const StoredLadder& stored) {
    return {{"name", stored.name},
            {"thresholds_v", stored.ladder.levels()},
            {"unit", symbol(stored.unit)},
            {"automatic", stored.automatic},
            {"locked_v", stored.locked},
            {"wanted_v", stored.wanted ? ProjectJson(stored.wanted->levels()) : ProjectJson()}};
}

StoredLadder loadedLadder(const ProjectJson& json) {
    const Unit unit = loadedUnit(json.at("unit"));
    StoredLadder stored{json.at("name"), Ladder(json.at("thresholds_v").get<std::vector<double>>(), unit), unit,
                        json.at("automatic"), json.at("locked_v")};
    if (const auto wanted = optionalAt<std::vector<double>>(json, "wanted_v")) {
        stored.wanted = Ladder(*wanted, unit);
    }
    requireSaved(std::ranges::includes(stored.ladder.levels(), stored.locked) &&
                     stored.wanted.value_or(stored.ladder).size() == stored.ladder.size(),
                 Message("a ladder's locks or wanted levels do not match its thresholds"));
    return stored;
}

/// The chosen one comes first.
ProjectJson savedEstimators(const StoredEstimator& stored) {
    ProjectJson list;
    const auto add = [&](const EstimatorKind& kind, const Estimator& estimator) {
        list.push_back({{"thresholds_v", stored.ladder.levels()}, {"kind", kind.name}, {"trained", estimator.save()}});
    };
    add(*stored.kind, *stored.estimator);
    const ErrorStatistics& error = stored.heldOutError;
    list.front()["error"] = {{"target", kindOf(stored.target).name},
                             {"tested", error.tested},
                             {"reconstructed", error.reconstructed},
                             {"median", error.median},
                             {"sigma", error.sigma},
                             {"error_68", error.error68},
                             {"against", referenceChoices()[static_cast<std::size_t>(stored.reference)].name}};
    if (!stored.exported) {
        return list;
    }
    if (!stored.kind->exports) {
        add(stored.exported->kind(), *stored.exported->estimator);
    }
    for (const CheckEvent& event : stored.exported->heldOut) {
        ProjectJson times;
        for (const auto& pair : event.crossings) {
            times.push_back(pair ? pair->rise : noValue);
            times.push_back(pair ? pair->fall : noValue);
        }
        list.back()["held_out"].push_back({{"times_s", times}, {"fit", event.truth}});
    }
    return list;
}

EstimatorExport loadedExport(const ProjectJson& json, const StoredEstimator& chosen, const StoredSetup& setup) {
    const Ladder& ladder = chosen.ladder;
    EstimatorExport exported{.estimator = std::make_shared<RegressionEstimator>(json.at("trained"), ladder),
                             .typical = setup.point.pulse,
                             .tdcStep = setup.frontEnd.tdcStep,
                             .chosen = chosen.kind,
                             .corrections =
                                 EdgeCorrections::nominal(ladder.size(), setup.boards, setup.frontEnd.tdcStep)};
    for (const ProjectJson& event : json.value("held_out", ProjectJson::array())) {
        CheckEvent& loaded = exported.heldOut.emplace_back(CheckEvent{CrossingTimes(ladder.size()), event.at("fit")});
        const ProjectJson& times = event.at("times_s");
        for (std::size_t i = 0; i < ladder.size(); ++i) {
            if (!times.at(2 * i).is_null()) {
                loaded.crossings[i] = CrossingPair{times.at(2 * i), times.at(2 * i + 1)};
                requireSaved(std::abs(loaded.crossings[i]->rise) + std::abs(loaded.crossings[i]->fall) < 1,
                             Message("a held-out pulse lasts over a second"));
            }
        }
    }
    return exported;
}

StoredEstimator loadedEstimators(const ProjectJson& list, const StoredSetup& setup) {
    const ProjectJson& chosen = list.front();
    const ProjectJson& error = chosen.at("error");
    StoredEstimator stored{
        .ladder = Ladder(chosen.at("thresholds_v").get<std::vector<double>>()),
        .kind = &rowNamed(estimatorKinds(), chosen.at("kind").get<std::string>()),
        .target = rowNamed(targetKinds(), error.at("target").get<std::string>()).target,
        .reference = rowNamed(referenceChoices(), error.value("against", "fit")).value,
        .heldOutError = {.tested = countAt(error, "tested"),
                         .reconstructed = countAt(error, "reconstructed"),
                         .median = numberOrNaN(error, "median"),
                         .sigma = numberOrNaN(error, "sigma"),
                         .error68 = error.contains("error_68") ? numberOrNaN(error, "error_68") : noValue}};
    requireSaved(stored.kind->seesOnlyCrossings(), Message("the estimator does not work from crossing times"));
    stored.estimator = stored.kind->make.load(chosen.at("trained"), stored.ladder);
    for (const ProjectJson& one : list) {
        if (one.at("kind") == exportedEstimator(*stored.kind).name &&
            one.at("thresholds_v") == chosen.at("thresholds_v")) {
            stored.exported = std::make_shared<const EstimatorExport>(loadedExport(one, stored, setup));
        }
    }
    return stored;
}

ProjectJson savedProject(const Project& project, const std::filesystem::path& folder) {
    // A program that reads only version 2 would ignore a board's delays, and so must refuse a project that has any.
    const bool hasBoards = project.board || (project.data.setup && !project.data.setup->boards.isIdeal());
    ProjectJson json{
        {"format_version", hasBoards ? projectFormatVersion : 2},
        {"data", savedData(project.data, folder)},
        {"settings", studyTable().saved(project.settings)},
        {"energy_lines", ProjectJson::array()},
        {"calibration", project.data.setup ? savedSetup(*project.data.setup) : ProjectJson()},
        {"ladders", ProjectJson::array()},
        {"recommended", nullptr},
        {"estimators", project.data.trained ? savedEstimators(*project.data.trained) : ProjectJson::array()}};
    if (project.data.library) {
        json["pulse_library"] = project.data.library->save();
    }
    if (project.board) {
        json["board"] = project.board->save();
    }
    if (project.answer && project.recommended && project.answer->ladder() == project.ladder()) {
        json["result"] = savedAnswer(*project.answer);
    }
    for (const EnergyLine& line : project.energy) {
        json["energy_lines"].push_back({{"energy_ev", line.energy}, {"level_v", line.level}});
    }
    for (const StoredLadder& stored : project.ladders) {
        json["ladders"].push_back(savedLadder(stored));
    }
    if (project.recommended) {
        const StoredEstimator* stored = project.data.estimatorFor(project.ladder());
        json["recommended"] = {{"position", *project.recommended},
                               {"by_study", project.chosenByStudy},
                               {"estimator", stored != nullptr ? ProjectJson(stored->kind->name) : ProjectJson()}};
    }
    return json;
}

/// Version 1 held only what a study had found: always data, a setup and an estimator, and ladders by name.
void migrateFromVersion1(ProjectJson& json) {
    ProjectJson& data = json.at("data");
    // It did not say whether the polarity was typed, and keeping it gives the same figures either way.
    data.update({{"typed", nullptr},
                 {"polarity_typed", true},
                 {"pair", ""},
                 {"family", json.at("calibration").at("design_point").at("family")}});
    json.at("calibration").emplace("bandwidth_hz", nullptr);
    json["energy_lines"] = ProjectJson::array();
    ProjectJson& recommended = json.at("recommended");
    for (std::size_t position = 0; ProjectJson & ladder : json.at("ladders")) {
        ladder.update({{"unit", data.at("unit")},
                       {"automatic", ladder.at("name") == "uniform" || ladder.at("name") == "d-optimal"},
                       {"locked_v", ProjectJson::array()},
                       {"wanted_v", nullptr}});
        if (ladder.at("name") == recommended.at("ladder")) {
            recommended["position"] = position;
        }
        ++position;
    }
    recommended["by_study"] = true;
    ProjectJson& error = json.at("estimators").at(0)["error"] = recommended;
    error["target"] = json.at("settings").at("target");
}

Project loadedProject(ProjectJson json, const std::filesystem::path& folder) {
    const std::size_t version = countAt(json, "format_version", 1);
    if (version > projectFormatVersion) {
        throw Error(
            Message("The project has format version %1; this program reads up to %2.", version, projectFormatVersion),
            Message("Open it with a newer MVT Workbench."));
    }
    if (version == 1) {
        migrateFromVersion1(json);
    }
    Project project{{loadedData(json.at("data"), folder)}};
    project.settings = studyTable().loaded(json.at("settings"));
    for (const ProjectJson& line : listAt(json, "energy_lines")) {
        project.energy.push_back({line.at("energy_ev"), line.at("level_v")});
    }
    requireValid(project.energy);
    if (const ProjectJson& setup = json.at("calibration"); !setup.is_null()) {
        project.data.setup = loadedSetup(setup);
        requireSaved(&project.data.setup->point.pulse.family() == project.data.family,
                     Message("its pulse is of another family than its data"));
    }
    std::ranges::transform(listAt(json, "ladders"), std::back_inserter(project.ladders), loadedLadder);
    if (!listAt(json, "estimators").empty()) {
        project.data.trained = loadedEstimators(json.at("estimators"), loadedSetup(json.at("calibration")));
    }
    if (json.contains("pulse_library")) {
        project.data.library = std::make_shared<const PulseLibrary>(json.at("pulse_library"));
    }
    if (json.contains("board")) {
        project.board = std::make_shared<const CalibratedBoard>(CalibratedBoard::loaded(json.at("board")));
        requireSaved(project.data.library || !project.data.trained,
                     Message("it has a board's corrections, but not the pulses that they need"));
    }
    if (const ProjectJson& recommended = json.at("recommended"); !recommended.is_null()) {
        project.recommended = countAt(recommended, "position");
        project.chosenByStudy = recommended.at("by_study");
        requireSaved(*project.recommended < project.ladders.size() &&
                         project.ladders[*project.recommended].unit == project.data.unit,
                     Message("the recommended ladder is missing"));
        const StoredEstimator* stored = project.data.estimatorFor(project.ladder());
        requireSaved(recommended.at("estimator").is_null() ||
                         (stored != nullptr && recommended.at("estimator") == stored->kind->name),
                     Message("the estimator is missing, or was trained for other thresholds"));
    }
    if (json.contains("result")) {
        project.answer =
            std::make_shared<const Answer>(loadedAnswer(json.at("result"), project.data.unit, project.data.simulated));
    }
    return project;
}

ProjectJson parsedProject(const std::filesystem::path& path) {
    constexpr std::size_t largestProject = std::size_t{64} << 20U;
    const std::string bytes = BinaryFile(path).readAtMost(0, largestProject);
    const TextStart start = detectEncoding(bytes);
    // Copying a value recurses, so endless brackets would overflow the stack.
    const auto shallow = [](int depth, ProjectJson::parse_event_t /*event*/, const ProjectJson& /*value*/) {
        requireSaved(depth < 32, Message("it is nested too deeply"));
        return true;
    };
    return ProjectJson::parse(toUtf8(bytes.substr(start.markBytes), start.encoding), shallow);
}

/// Follows links, since ".." in a stored path is resolved from where the file really is.
std::filesystem::path folderOf(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored).parent_path();
}

} // namespace

bool isProjectName(const std::filesystem::path& path) { return lowerCase(path.extension().string()) == ".mvt"; }

void saveProject(const Project& project, const std::filesystem::path& path) {
    project.data.requireNotAmongFiles(path);
    replaceTextFile(path, [&](std::ostream& stream) {
        stream << savedProject(project, folderOf(path)).dump(1, ' ', false, ProjectJson::error_handler_t::replace)
               << '\n';
    });
}

Project loadProject(const std::filesystem::path& path) {
    const auto damaged = [](const Message& reason) {
        return Error(Message("This is not a whole project file (%1).", reason),
                     Message("Restore it from a copy, or from version control."));
    };
    return withErrorSource(path.string(), [&] {
        try {
            return loadedProject(parsedProject(path), folderOf(path));
        } catch (const ProjectJson::exception& failure) {
            throw damaged(Message::verbatim(jsonReason(failure)));
        } catch (const DamagedValue& failure) {
            throw damaged(failure.reason());
        }
    });
}

} // namespace mvt
