#include "report_options.hpp"
#include "source_options.hpp"

#include "mvt/present/ladder_warnings.hpp"

namespace mvt::cli {
namespace {

class DesignCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({source_.options({SettingGroup::General, SettingGroup::Boards, SettingGroup::LadderReport}),
                       report_.options(),
                       {{"--criterion", &criterion_, choicesOf(ladderKinds())},
                        {"--solver", &solver_, choicesOf(solverKinds())}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const LadderKind& kind = choiceOption("--criterion", ladderKinds(), criterion_);
        const SolverKind& solver = choiceOption("--solver", solverKinds(), solver_);
        const auto [source, settings] = source_.open(&kind, solver, context.progress);
        const StudySetup setup = setUpStudy(source, settings);
        DesignRequest request = designRequest(setup, settings);
        request.solver = &solver;
        const LadderDesign result = kind.design(request, context.progress, {});
        ReportOptions options = report_.chosen(source_.typed, settings, source.unit(), context);
        options.unrounded = result.unrounded;
        LadderReport report = reportOnLadder(setup, settings, result.ladder, options, context.progress);
        report.design = result;
        return printed(report, warningsOf(report.predicted, setup.problem), context);
    }

private:
    SourceOptions source_;
    LadderReportOptions report_;
    std::string criterion_{ladderKinds().front().name};
    std::string solver_{solverKinds().front().name};
};

} // namespace

CommandKind designCommand() {
    return {"design", "Find the best ladder for a typed pulse, or for the pulses in files",
            std::make_unique<DesignCommand>(), "--pulse --noise --top --criterion "};
}

} // namespace mvt::cli
