#pragma once

#include "hardware_options.hpp"
#include "theory_options.hpp"

#include "mvt/project/project_file.hpp"
#include "mvt/study/ladder_kinds.hpp"

namespace mvt::cli {

/// The design point and the constraints: typed whole, or typed over what the data gives.
struct DesignOptions {
    std::vector<std::string> pulses;
    std::optional<std::string> noise;
    std::optional<std::string> top;
    std::optional<std::string> minSpacing;
    std::optional<std::string> locked;
    std::optional<std::string> window;
    std::optional<std::string> tdcStep;
    std::optional<std::string> target;
    std::optional<std::string> estimator;
    /// These two are zero unless given.
    std::size_t thresholds = 0;
    std::size_t bins = 0;
    TheoryOptions theory;

    /// Without the flags in `except`.
    [[nodiscard]] std::vector<Option> options(std::initializer_list<std::string_view> except = {});
    /// What is typed goes over `result`.
    [[nodiscard]] StudySettings settings(Unit signal, const PulseFamily& family, StudySettings result = {}) const;
};

/// Waveform files, a project, or a typed pulse.
struct SourceOptions {
    InputOptions input;
    DesignOptions design;
    HardwareOptions hardware;
    std::optional<std::string> project;

    struct Opened {
        PulseSource source;
        StudySettings settings;
    };

    [[nodiscard]] std::vector<Option> options(std::initializer_list<std::string_view> except = {});
    [[nodiscard]] Opened open(Progress& progress) const;
    /// A criterion for one target makes that the target, unless one is typed. Warns of options that it ignores.
    [[nodiscard]] Opened openFor(const LadderKind* kind, const SolverKind& solver, Progress& progress) const;

private:
    /// Without waveforms, the profile is told which way the pulses point.
    [[nodiscard]] StudySettings withHardware(StudySettings settings) const;
};

/// A typed ladder, or a project's recommended one.
struct LadderOptions {
    std::optional<std::string> ladder;
    std::optional<std::string> project;

    [[nodiscard]] std::vector<Option> options();
    /// Absent if the ladder is typed. Throws unless exactly one of the two is given, or if `output` is the project.
    [[nodiscard]] std::optional<Project> openProject(const std::string& output) const;
    [[nodiscard]] Unit typedUnit() const { return Ladder::unitOf(ladder.value()); }
    [[nodiscard]] Ladder typed(Unit unit) const { return ladderOption(ladder.value(), unit); }
};

} // namespace mvt::cli
