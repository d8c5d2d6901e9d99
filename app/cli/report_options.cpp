#include "report_options.hpp"

#include "shared_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

namespace mvt::cli {

std::vector<Option> LadderReportOptions::options() {
    return {{"--robustness", &robustness, "Audit the ladder against the tolerances, offsets and gain drift"},
            {"--ripple", &ripple, "Assume the pulses depart from the model by size sin(x / time): size=5mV,time=10ns"}};
}

ReportOptions LadderReportOptions::chosen(const TypedOptions& typed, const StudySettings& settings, Unit signal,
                                          const Context& context) const {
    return {.residual =
                ripple ? withErrorSource("--ripple", [&] { return parseRipple(*ripple, signal); }) : ModelResidual(),
            .withTolerances = robustness || typed.contains("--offset") || typed.contains("--gain-drift") ||
                              !settings.tolerance.box.empty(),
            .seed = context.seed};
}

std::string printed(const LadderReport& report, const std::vector<Message>& warnings, const Context& context) {
    std::ranges::for_each(warnings, warn);
    return context.json ? json::report(report, warnings) : text::report(report);
}

} // namespace mvt::cli
