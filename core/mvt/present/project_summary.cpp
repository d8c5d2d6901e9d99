#include "mvt/present/project_summary.hpp"

#include "mvt/present/front_end_report.hpp"
#include "mvt/present/json_values.hpp"
#include "mvt/present/text_layout.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/study/answer.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

std::string_view stateOfData(const Project& project) {
    if (project.data.files.empty()) {
        return project.data.typed ? "typed" : "demo";
    }
    if (!missingFiles(project.data.files).empty()) {
        return "missing";
    }
    return changedFiles(project.data.files).empty() ? "unchanged" : "changed";
}

const StoredEstimator* recommendedEstimator(const Project& project) {
    return project.recommended ? project.data.estimatorFor(project.ladder()) : nullptr;
}

} // namespace

std::string text::report(const Project& project) {
    std::string result = line("Data", fmt::format("{} ({}){}", project.data.origin().description(),
                                                  stateOfData(project), project.data.simulated ? ", SIMULATED" : "")) +
                         (project.data.setup ? pointLines(project.data.setup->point, project.data.unit) : "") +
                         (project.settings.hardware ? line("Hardware", project.settings.hardware->summary()) : "") +
                         '\n';
    for (std::size_t i = 0; i < project.ladders.size(); ++i) {
        const StoredLadder& stored = project.ladders[i];
        result +=
            line(stored.name + (i == project.recommended ? " * " : " "), formatLevels(stored.ladder, stored.unit));
    }
    if (const StoredEstimator* stored = recommendedEstimator(project)) {
        const ErrorStatistics& error = stored->heldOutError;
        result +=
            '\n' +
            line("* Measured",
                 fmt::format(
                     "{} by {}, against {}, on {} held-out pulses: {}median {}, sigma {}", kindOf(stored->target).name,
                     stored->kind->name, kindOf(stored->target).referenceName(stored->reference).text(), error.tested,
                     std::isnan(error.error68) ? "" : "68% within " + formatError(error.error68, stored->target) + ", ",
                     formatError(error.median, stored->target, true), formatError(error.sigma, stored->target)));
        result += project.data.setup->boards.isIdeal()
                      ? line("  On", "ideal comparators")
                      : line("  On", "the median board before calibration: " +
                                         describeFrontEnd(project.data.setup->boards, project.data.unit).text());
    }
    if (project.answer && project.answer->board) {
        result += line("  Calibrated", "the median board gives " +
                                           formatError(project.answer->board->calibrated, project.answer->target));
    }
    return result + (project.board ? report(*project.board, project.data.unit) : "");
}

std::string json::report(const Project& project) {
    Json object{{"format", "project"},
                {"data", stateOfData(project)},
                {"files", Json::array()},
                {"channel", project.data.reading.channel},
                {"unit", symbol(project.data.unit)},
                {"simulated", project.data.simulated},
                {"ladders", Json::array()},
                {"recommended", nullptr}};
    for (const DataFile& file : project.data.files) {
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
        object["recommended"].update(
            {{"estimator", stored->kind->name},
             {"target", kindOf(stored->target).name},
             {"tested", error.tested},
             {"reconstructed", error.reconstructed},
             {"median", error.median},
             {"sigma", error.sigma},
             {"error_68", error.error68},
             {"score_against", referenceChoices()[static_cast<std::size_t>(stored->reference)].name}});
    }
    object["board"] = project.board ? keysOf(*project.board) : Json();
    return dump(object);
}

} // namespace mvt
