#include "mvt/project/project_calibration.hpp"

#include "mvt/project/open_data.hpp"
#include "mvt/settings/typed_values.hpp"

namespace mvt {

Project withLibrary(Project project, Progress& progress) {
    static_cast<void>(project.estimator());
    if (project.data.library) {
        return project;
    }
    if (!missingFiles(project.data.files).empty() || !changedFiles(project.data.files).empty()) {
        throw Error(
            Message("The project was saved before boards could be calibrated, and its data has moved or changed."),
            Message("Open it with its data once, and save it again."));
    }
    std::vector<FileWarning> warnings;
    project.data.library =
        openData(project.data, progress, warnings).setUp(project.settings, progress).libraryTrainer().library;
    return project;
}

GainChoice gainFromLine(std::string_view line, const Project& project) {
    const double level = line.find("eV") != std::string_view::npos
                             ? project.levelOfEnergy(parsePositive(line, Unit::ElectronVolt))
                             : parseQuantity(line, project.data.unit);
    if (!(level > project.ladder()[0])) {
        throw Error(
            Message("The line at %1 lies under the lowest threshold.", formatQuantity(level, project.data.unit)),
            Message("Name a higher one, as in 511keV or 101mV."));
    }
    return {GainSource::Line, level};
}

CalibrationJob calibrationJob(const Project& project, std::filesystem::path table,
                              const std::optional<FrontEndSpec>& frontEnd, const GainChoice& gain) {
    CalibrationJob job{.table = project.tableJob(std::move(table)), .gain = gain};
    const ReadoutBasis& basis = job.table.basis;
    job.model = basis.calibration ? basis.calibration->model : basis.model;
    if (frontEnd) {
        job.model = frontEnd->modelFor(project.data.setup->point.pulse.height().value, project.data.unit);
    }
    return job;
}

} // namespace mvt
