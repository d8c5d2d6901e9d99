#include "report_options.hpp"
#include "source_options.hpp"

#include "mvt/present/ladder_warnings.hpp"
#include "mvt/present/threshold_review.hpp"

namespace mvt::cli {
namespace {

class EvaluateCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({source_.options({SettingGroup::General, SettingGroup::Boards, SettingGroup::LadderReport},
                                       {"--thresholds", "--lock", "--subset", "--pooling", "--relative", "--answered"}),
                       report_.options(),
                       {{"--ladder", &ladder_, "54mV,105mV,213mV,...; with --project, its own by default"}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        if (!ladder_ && !source_.project) {
            throw Error(Message("There is no ladder to evaluate."), Message("Give its levels, or --project."),
                        "--ladder");
        }
        const auto [source, settings] = source_.open(nullptr, solverKinds().front(), context.progress);
        const StudySetup setup = setUpStudy(source, settings);
        const Ladder wanted = ladder_ ? ladderOption(*ladder_, source.unit()) : loadProject(*source_.project).ladder();
        const Ladder ladder = withErrorSource("--ladder", [&] { return setup.problem.realLadder(wanted); });
        withErrorSource("--ladder", [&] { ladder.requireAbove(setup.problem.pulse().baseline(), source.unit()); });
        ReportOptions options = report_.chosen(source_.typed, settings, source.unit(), context);
        options.unrounded = wanted;
        const LadderReport report = reportOnLadder(setup, settings, ladder, options, context.progress);
        std::vector<Message> warnings = warningsOf(report.predicted, setup.problem);
        std::ranges::copy(typedBreaches(setup.problem, settings, ladder), std::back_inserter(warnings));
        return printed(report, warnings, context);
    }

private:
    SourceOptions source_;
    LadderReportOptions report_;
    std::optional<std::string> ladder_;
};

} // namespace

CommandKind evaluateCommand() {
    return {"evaluate", "Crossings, Cramér-Rao bounds and robustness of a ladder", std::make_unique<EvaluateCommand>(),
            "--pulse --noise --ladder "};
}

} // namespace mvt::cli
