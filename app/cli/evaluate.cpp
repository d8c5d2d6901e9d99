#include "design_options.hpp"

#include "mvt/present/threshold_review.hpp"

namespace mvt::cli {
namespace {

class EvaluateCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({source_.options({"--thresholds", "--lock", "--subset", "--pooling", "--relative"}),
                       audit_.options(),
                       {{"--ladder", &ladder_, "54mV,105mV,213mV,...; with --project, its own by default"}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        if (!ladder_ && !source_.project) {
            throw Error(Message("There is no ladder to evaluate."), Message("Give its levels, or --project."),
                        "--ladder");
        }
        const auto [source, settings] = source_.open(context.progress);
        const Calibration calibration = source.calibrate(settings);
        const Ladder wanted = ladder_ ? ladderOption(*ladder_, source.unit()) : loadProject(*source_.project).ladder();
        const Ladder ladder = withErrorSource("--ladder", [&] { return calibration.realLadder(wanted); });
        withErrorSource("--ladder",
                        [&] { ladder.requireAbove(calibration.point.pulse.baseline(), calibration.constraints.unit); });
        LadderReport report = audit_.report(source, calibration, settings, ladder, context);
        report.addRounding(calibration, wanted);
        std::ranges::copy(typedBreaches(calibration, settings, ladder), std::back_inserter(report.predicted.warnings));
        return printed(report, context);
    }

private:
    SourceOptions source_;
    AuditOptions audit_;
    std::optional<std::string> ladder_;
};

} // namespace

CommandKind evaluateCommand() {
    return {"evaluate", "Crossings, Cramér-Rao bounds and robustness of a ladder", std::make_unique<EvaluateCommand>()};
}

} // namespace mvt::cli
