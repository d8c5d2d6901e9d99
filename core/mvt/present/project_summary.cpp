#include "mvt/present/project_summary.hpp"

#include "mvt/present/json_values.hpp"
#include "mvt/present/text_layout.hpp"
#include "mvt/present/theory_tables.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

std::string_view stateOfData(const Project& project) {
    if (project.files.empty()) {
        return project.typed ? "typed" : "demo";
    }
    if (!missingFiles(project.files).empty()) {
        return "missing";
    }
    return changedFiles(project.files).empty() ? "unchanged" : "changed";
}

const StoredEstimator* recommendedEstimator(const Project& project) {
    return project.recommended ? project.estimatorFor(project.ladder()) : nullptr;
}

} // namespace

std::string text::report(const Project& project) {
    std::string result = line("Data", fmt::format("{} ({}){}", project.origin().description(), stateOfData(project),
                                                  project.simulated ? ", SIMULATED" : "")) +
                         (project.calibration ? pointLines(project.calibration->point, project.unit) : "") +
                         (project.settings.hardware ? line("Hardware", project.settings.hardware->summary()) : "") +
                         '\n';
    for (std::size_t i = 0; i < project.ladders.size(); ++i) {
        const StoredLadder& stored = project.ladders[i];
        result +=
            line(stored.name + (i == project.recommended ? " * " : " "), formatLevels(stored.ladder, stored.unit));
    }
    if (const StoredEstimator* stored = recommendedEstimator(project)) {
        const ErrorStatistics& error = stored->heldOutError;
        result += '\n' + line("* Measured", fmt::format("{} by {} on {} held-out pulses: median {}, sigma {}",
                                                        kindOf(stored->target).name, stored->kind->name, error.tested,
                                                        formatError(error.median, stored->target, true),
                                                        formatError(error.sigma, stored->target)));
    }
    return result;
}

std::string json::report(const Project& project) {
    Json object{{"format", "project"},          {"data", stateOfData(project)},
                {"files", Json::array()},       {"channel", project.reading.channel},
                {"unit", symbol(project.unit)}, {"simulated", project.simulated},
                {"ladders", Json::array()},     {"recommended", nullptr}};
    for (const DataFile& file : project.files) {
        object["files"].push_back(file.path.string());
    }
    for (const StoredLadder& stored : project.ladders) {
        object["ladders"].push_back({{"ladder", stored.name}, {"thresholds_v", stored.ladder.levels()}});
    }
    if (project.recommended) {
        object["recommended"] = object["ladders"][*project.recommended];
    }
    if (const StoredEstimator* stored = recommendedEstimator(project)) {
        const ErrorStatistics& error = stored->heldOutError;
        object["recommended"].update({{"estimator", stored->kind->name},
                                      {"target", kindOf(stored->target).name},
                                      {"tested", error.tested},
                                      {"reconstructed", error.reconstructed},
                                      {"median", error.median},
                                      {"sigma", error.sigma}});
    }
    return dump(object);
}

} // namespace mvt
