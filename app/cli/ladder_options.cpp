#include "ladder_options.hpp"

#include "mvt/base/atomic_file.hpp"

namespace mvt::cli {

std::vector<Option> LadderOptions::options() {
    return {{"--ladder", &ladder, "Levels for pulses turned upright: 54mV,105mV,... or 40counts,90counts,..."},
            {"--project", &project, "A project, for its recommended or active ladder"}};
}

std::optional<Project> LadderOptions::openProject(const std::string& output) const {
    if (ladder.has_value() == project.has_value()) {
        throw Error(Message("Exactly one ladder is needed."), Message("Give either --ladder or --project."));
    }
    if (!project) {
        return std::nullopt;
    }
    requireDifferentFiles(*project, output);
    Project saved = loadProject(*project);
    saved.data.requireNotAmongFiles(output);
    withErrorSource(*project, [&] { static_cast<void>(saved.ladder()); });
    if (const auto unused = saved.unusedCalibration()) {
        warn(*unused);
    }
    return saved;
}

} // namespace mvt::cli
