#pragma once

#include "hardware_options.hpp"

#include "mvt/project/project_file.hpp"
#include "mvt/study/ladder_kinds.hpp"

namespace mvt::cli {

/// Waveform files, a project or a typed pulse, with the settings that are typed over them.
struct SourceOptions {
    InputOptions input;
    TypedOptions typed;
    HardwareOptions hardware;
    std::optional<std::string> project;

    struct Opened {
        PulseSource source;
        StudySettings settings;
    };

    /// Offers these groups of settings, but for the flags in `except`.
    [[nodiscard]] std::vector<Option> options(std::initializer_list<SettingGroup> groups,
                                              std::initializer_list<std::string_view> except = {});
    /// `kind` is the design that the user asked for, or null. A criterion for one target makes that the target, unless
    /// one is typed. Warns of options that will have no effect.
    [[nodiscard]] Opened open(const LadderKind* kind, const SolverKind& solver, Progress& progress) const;

private:
    [[nodiscard]] Opened openSource(Progress& progress) const;
    [[nodiscard]] Opened openProject() const;
    [[nodiscard]] Opened openTypedPulse() const;
    /// Without waveforms, the profile is told which way the pulses point.
    [[nodiscard]] StudySettings settings(const SettingContext& context, StudySettings saved = {}) const;
};

} // namespace mvt::cli
