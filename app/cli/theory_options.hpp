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
    std::string pooling{poolingChoices().front().name};
    bool relative = false;
    std::optional<std::string> bandwidth;
    std::string correlation{correlationChoices().front().name};
    std::string spacing{spacingChoices().front().name};
    std::optional<std::string> lowest;
    std::optional<std::string> pairGap;
    std::optional<std::string> falseRate;
    std::size_t leastActive = 0;
    std::optional<std::string> tolerances;

    [[nodiscard]] std::vector<Option> options();
    /// `settings` holds the bins of a repeated --pulse already.
    void apply(StudySettings& settings, Unit signal, const PulseFamily& family) const;
};

/// What `evaluate` and `design` report beyond the bounds.
struct AuditOptions {
    bool robustness = false;
    std::optional<std::string> offset;
    std::optional<std::string> gainDrift;
    std::optional<std::string> upstream;
    std::optional<std::string> ripple;

    [[nodiscard]] std::vector<Option> options();
    [[nodiscard]] LadderReport report(const PulseSource& source, const Calibration& calibration, StudySettings settings,
                                      const Ladder& ladder, const Context& context) const;
};

/// Writes the report's warnings to standard error, and returns the rest.
[[nodiscard]] std::string printed(const LadderReport& report, const Context& context);

} // namespace mvt::cli
