#pragma once

#include "hardware_options.hpp"

#include "mvt/project/project_file.hpp"
#include "mvt/project/study_request.hpp"

namespace mvt::cli {

/// What a study of one channel starts from: waveform files or a project, with options typed over either.
struct StudySource {
    /// The rule holds unless --family is given.
    FamilyRule familyRule = FamilyRule::Given;
    InputOptions input;
    TypedOptions typed;
    HardwareOptions hardware;

    std::optional<std::string> project;
    std::optional<std::string> relocate;
    std::optional<std::string> pair;

    std::optional<std::string> current;

    std::optional<std::string> calibrate;

    [[nodiscard]] std::vector<Option> options();
    /// The path is that of --project, or the one file if that is a project.
    [[nodiscard]] std::optional<std::string> projectPath() const { return project ? project : input.projectPath(); }
    /// Loads the project, with its data where --relocate says.
    [[nodiscard]] std::optional<Project> openProject() const;
    /// Puts what is typed over `saved`, and warns of what will have no effect. A window in keV is left for open() to
    /// place.
    [[nodiscard]] StudySettings settings(const SettingContext& context, const SettingUse& use,
                                         StudySettings saved = {}) const;
    /// Refuses `outputs` that are among the data files.
    [[nodiscard]] StudyInput open(const std::optional<Project>& saved, const std::vector<std::string>& outputs,
                                  Progress& progress) const;
    [[nodiscard]] bool windowIsInEnergy() const { return request().windowIsInEnergy(); }
    [[nodiscard]] bool namesCurrentLadder() const { return current || typed.contains("--ladder"); }

private:
    [[nodiscard]] StudyRequest request() const { return {typed, hardware, pair, current, calibrate, warn}; }
    [[nodiscard]] StudyInput loadFiles(const std::vector<std::string>& outputs, Progress& progress) const;
    [[nodiscard]] StudyInput loadSaved(const Project& saved, Progress& progress) const;
};

} // namespace mvt::cli
