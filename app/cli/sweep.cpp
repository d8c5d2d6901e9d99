#include "source_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

namespace mvt::cli {
namespace {

class SweepCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({source_.options({SettingGroup::General}, {"--thresholds", "--tdc-step"}),
                       {{"--fewest", Count{&sizing_.fewest, 1, maxThresholds}, "The fewest comparators to try"},
                        {"--most", Count{&sizing_.most, 1, maxThresholds}, "The most comparators to try"},
                        {"--tdc-steps", &steps_, "The steps to try; 20ps,100ps,500ps,2ns by default"},
                        {"--require", &requirement_, "Name the smallest design with at most this error: 2%, or 100ps"},
                        {"--criterion", &criterion_,
                         choicesOf(ladderKinds()) + "; by default measured, and without files the target's"},
                        {"--solver", &solver_, choicesOf(solverKinds())}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        SizingOptions options = sizing_;
        options.kind = criterion_ ? &choiceOption("--criterion", ladderKinds(), *criterion_) : nullptr;
        options.solver = &choiceOption("--solver", solverKinds(), solver_);
        if (steps_) {
            options.tdcSteps = withErrorSource("--tdc-steps", [&] { return parseTdcSteps(*steps_); });
        }
        const SourceOptions::Opened opened = source_.open(options.kind, *options.solver, context.progress);
        std::optional<double> requirement;
        if (requirement_) {
            requirement =
                withErrorSource("--require", [&] { return parseRequirement(*requirement_, opened.settings.target); });
        }
        const Sizing sizing = sweepSizes(opened.source, opened.settings, options, context.progress);
        return context.json ? json::report(sizing, requirement) : text::report(sizing, requirement);
    }

private:
    SourceOptions source_;
    SizingOptions sizing_;
    std::optional<std::string> steps_;
    std::optional<std::string> requirement_;
    std::optional<std::string> criterion_;
    std::string solver_{solverKinds().front().name};
};

} // namespace

CommandKind sweepCommand() {
    return {"sweep", "How many comparators, and how fine a TDC, a requirement needs", std::make_unique<SweepCommand>(),
            "--require --criterion "};
}

} // namespace mvt::cli
