#pragma once

#include "command.hpp"

#include "mvt/study/ladder_report.hpp"

namespace mvt::cli {

/// What `evaluate` and `design` report beyond the bounds.
struct LadderReportOptions {
    bool robustness = false;
    std::optional<std::string> ripple;

    [[nodiscard]] std::vector<Option> options();
    /// Typing a tolerance or a board's spread asks for their analysis too.
    [[nodiscard]] ReportOptions chosen(const TypedOptions& typed, const StudySettings& settings, Unit signal,
                                       const Context& context) const;
};

/// Writes the warnings to standard error, and returns the rest.
[[nodiscard]] std::string printed(const LadderReport& report, const std::vector<Message>& warnings,
                                  const Context& context);

} // namespace mvt::cli
