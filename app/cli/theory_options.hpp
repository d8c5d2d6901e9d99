#pragma once

#include "command.hpp"

#include "mvt/study/ladder_report.hpp"

namespace mvt::cli {

/// What the bounds assume, and the physical limits of a design.
struct TheoryOptions {
    std::optional<std::string> fixed;
    std::optional<std::string> subset;
    std::optional<std::string> population;
    std::optional<std::string> weights;
    std::optional<std::string> pooling;
    bool relative = false;
    std::optional<std::string> bandwidth;
    std::optional<std::string> correlation;
    std::optional<std::string> spacing;
    std::optional<std::string> lowest;
    std::optional<std::string> pairGap;
    std::optional<std::string> falseRate;
    std::size_t leastActive = 0;
    std::optional<std::string> tolerances;

    [[nodiscard]] std::vector<Option> options();
    /// `pulses` are those of a repeated --pulse.
    void apply(StudySettings& settings, const std::vector<TypedBin>& pulses, Unit signal,
               const PulseFamily& family) const;
};

/// What `evaluate` and `design` report beyond the bounds.
struct AuditOptions {
    bool robustness = false;
    std::optional<std::string> offset;
    std::optional<std::string> gainDrift;
    std::optional<std::string> upstream;
    std::optional<std::string> ripple;

    [[nodiscard]] std::vector<Option> options();
    /// The offset and the gain drift alone.
    [[nodiscard]] std::vector<Option> boardOptions();
    void apply(ToleranceSettings& audit, Unit signal) const;
    [[nodiscard]] LadderReport report(const PulseSource& source, const Calibration& calibration, StudySettings settings,
                                      const Ladder& ladder, const Context& context) const;
};

/// Writes the report's warnings to standard error, and returns the rest.
[[nodiscard]] std::string printed(const LadderReport& report, const Context& context);

} // namespace mvt::cli
