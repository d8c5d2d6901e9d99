#include "shared_options.hpp"

#include "mvt/study/json_report.hpp"
#include "mvt/study/text_report.hpp"

namespace mvt::cli {
namespace {

class DesignCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(),
                       design_.options(),
                       {{"--criterion", &criterion_, choicesOf(criterionKinds())},
                        {"--solver", &solver_, choicesOf(solverKinds())}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const CriterionKind& criterion = choiceOption("--criterion", criterionKinds(), criterion_);
        const SolverKind& solver = choiceOption("--solver", solverKinds(), solver_);
        const std::optional<DataSet> data = input_.given() ? std::optional(input_.open()) : std::nullopt;
        const auto [point, constraints] = data ? measuredProblem(*data, context.progress) : typedProblem();

        const DesignResult result = solver.solve(*criterion.make(point), constraints, context.progress, {});
        const Evaluation evaluation = evaluate(point.pulse, point.noise, result.ladder);
        const DataSet* source = data ? &*data : nullptr;
        return context.json ? json::report(result, evaluation, source) : text::report(result, evaluation, source);
    }

private:
    using Problem = std::pair<DesignPoint, Constraints>;

    [[nodiscard]] Problem measuredProblem(const DataSet& data, Progress& progress) const {
        const StudySettings settings = design_.settings(data.channel().unit);
        const Calibration calibration = calibrate(loadRecording(data, input_.scanOptions(), progress), settings);
        return {calibration.point, calibration.constraints};
    }

    [[nodiscard]] Problem typedProblem() const {
        if (!design_.pulse || !design_.noise) {
            throw Error(Message("There is no pulse to design for."),
                        Message("Give waveform files, or --pulse and --noise."));
        }
        if (design_.window) {
            throw Error(Message("A typed pulse has no spectrum."), Message("Give waveform files, or leave it out."),
                        "--window");
        }
        const DesignPoint point = design_.typedPoint();
        const StudySettings settings = design_.settings(Unit::Volt);
        return {point,
                {.count = settings.thresholds,
                 .bottom = point.pulse.baseline(),
                 .top = settings.top.value_or(point.pulse.baseline() + 0.9 * point.pulse.height().value),
                 .minSpacing = settings.minSpacing}};
    }

    InputOptions input_;
    DesignOptions design_;
    std::string criterion_{criterionKinds().front().name};
    std::string solver_{solverKinds().front().name};
};

} // namespace

CommandKind designCommand() {
    return {"design", "Find the best ladder for a typed pulse, or for the pulses in files",
            std::make_unique<DesignCommand>()};
}

} // namespace mvt::cli
