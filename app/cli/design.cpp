#include "design_options.hpp"

#include "mvt/study/ladder_kinds.hpp"

namespace mvt::cli {
namespace {

class DesignCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({source_.options(),
                       audit_.options(),
                       {{"--criterion", &criterion_, choicesOf(ladderKinds())},
                        {"--solver", &solver_, choicesOf(solverKinds())}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const LadderKind& kind = choiceOption("--criterion", ladderKinds(), criterion_);
        const SolverKind& solver = choiceOption("--solver", solverKinds(), solver_);
        const auto [source, settings] = source_.openFor(&kind, solver, context.progress);
        const Calibration calibration = source.calibrate(settings);
        DesignRequest request = designRequest(source.pulses(), calibration, settings);
        request.solver = &solver;
        const LadderDesign result = kind.design(request, context.progress, {});
        LadderReport report = audit_.report(source, calibration, settings, result.ladder, context);
        report.design = result;
        report.addRounding(calibration, result.unrounded.value_or(result.ladder));
        return printed(report, context);
    }

private:
    SourceOptions source_;
    AuditOptions audit_;
    std::string criterion_{ladderKinds().front().name};
    std::string solver_{solverKinds().front().name};
};

} // namespace

CommandKind designCommand() {
    return {"design", "Find the best ladder for a typed pulse, or for the pulses in files",
            std::make_unique<DesignCommand>()};
}

} // namespace mvt::cli
