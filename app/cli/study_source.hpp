#pragma once

#include "design_options.hpp"

#include "mvt/project/work.hpp"

namespace mvt::cli {

/// What a study of one channel starts from: waveform files or a project, with options typed over either.
struct StudySource {
    InputOptions input;
    DesignOptions design;
    HardwareOptions hardware;
    AuditOptions audit;
    std::optional<std::string> project;
    std::optional<std::string> relocate;
    std::optional<std::string> pair;
    std::optional<std::string> hysteresis;
    std::optional<std::string> current;
    std::optional<std::string> ladder;
    std::optional<std::string> calibrate;

    [[nodiscard]] std::vector<Option> options();
    /// From --project, or the one file if that is a project.
    [[nodiscard]] std::optional<std::string> projectPath() const { return project ? project : input.projectPath(); }
    /// With its data where --relocate says.
    [[nodiscard]] std::optional<Project> openProject() const;
    /// What is typed goes over `saved`. A window in keV is left for open() to place.
    [[nodiscard]] StudySettings settings(Unit unit, const PulseFamily& family, StudySettings saved = {}) const;
    /// Refuses `outputs` that are among the data files.
    [[nodiscard]] Work open(const std::optional<Project>& saved, const std::vector<std::string>& outputs,
                            Progress& progress) const;
    [[nodiscard]] bool windowIsInEnergy() const { return design.window.value_or("").find("eV") != std::string::npos; }

private:
    [[nodiscard]] Work loadFiles(const std::vector<std::string>& outputs, Progress& progress) const;
    [[nodiscard]] Work loadSaved(const Project& saved, Progress& progress) const;
    void applyEnergy(Work& work) const;
    void applyCurrent(Work& work) const;
};

} // namespace mvt::cli
