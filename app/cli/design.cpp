#include "design_options.hpp"

#include "mvt/study/json_report.hpp"
#include "mvt/study/ladder_kinds.hpp"
#include "mvt/study/text_report.hpp"
#include "mvt/study/threshold_review.hpp"

#include <iostream>

namespace mvt::cli {
namespace {

class DesignCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(),
                       design_.options(),
                       {{"--project", &project_, "Take the pulse, the noise and the top from a project"},
                        {"--criterion", &criterion_, choicesOf(ladderKinds())},
                        {"--solver", &solver_, choicesOf(solverKinds())}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const LadderKind& kind = choiceOption("--criterion", ladderKinds(), criterion_);
        const SolverKind& solver = choiceOption("--solver", solverKinds(), solver_);
        if (input_.given() && project_) {
            throw Error(Message("Both files and a project are given."), Message("Give one or the other."), "--project");
        }
        std::optional<Recording> recording;
        const std::optional<Project> project = project_ ? std::optional(loadProject(*project_)) : std::nullopt;
        DesignRequest request = input_.given() ? measuredRequest(recording, context.progress) : typedRequest(project);
        request.solver = &solver;

        const DesignResult result = kind.design(request, context.progress, {});
        if (const auto warning = noiseWarning(request.point, result.ladder)) {
            std::cerr << "mvt: warning: " << warning->text() << '\n';
        }
        const DesignReport report{
            .design = result,
            .evaluation = evaluate(request.point.pulse, request.point.noise, result.ladder),
            .unit = request.constraints.unit,
            .simulated = recording ? recording->scan.data.channel().simulated : project && project->simulated,
            .target = request.target,
            .trial = recording ? heldOutTrial(*recording, result.ladder, context.progress) : std::nullopt};
        return context.json ? json::report(report) : text::report(report);
    }

private:
    [[nodiscard]] DesignRequest measuredRequest(std::optional<Recording>& recording, Progress& progress) const {
        const DataSet data = input_.open();
        const StudySettings settings = design_.settings(data.channel().unit);
        recording = loadRecording(data, input_.scanOptions(), progress);
        return designRequest(recording->scan, calibrate(*recording, settings), settings);
    }

    [[nodiscard]] std::optional<Trial> heldOutTrial(const Recording& recording, const Ladder& ladder,
                                                    Progress& progress) const {
        const StudySettings settings = design_.settings(recording.scan.unit());
        return runTrial(recording.scan, calibrate(recording, settings), ladder, *settings.estimator, progress);
    }

    [[nodiscard]] DesignRequest typedRequest(const std::optional<Project>& project) const {
        if (!project && (!design_.pulse || !design_.noise)) {
            throw Error(Message("There is no pulse to design for."),
                        Message("Give waveform files, --project, or --pulse and --noise."));
        }
        if (design_.window) {
            throw Error(Message("Without waveforms there is no spectrum."),
                        Message("Give waveform files, or leave it out."), "--window");
        }
        const Unit unit = project ? project->unit : Unit::Volt;
        const StudySettings settings = design_.settings(unit);
        const DesignPoint point = project ? DesignPoint{overridden(project->point.pulse, settings.pulse),
                                                        overridden(project->point.noise, settings.noise)}
                                          : design_.typedPoint();
        const double top = project ? project->top : point.pulse.baseline() + 0.9 * point.pulse.height().value;
        return {.point = point,
                .constraints = {.count = settings.thresholds,
                                .bottom = point.pulse.baseline(),
                                .top = settings.top.value_or(top),
                                .minSpacing = settings.minSpacing,
                                .locked = settings.locked,
                                .unit = unit},
                .target = settings.target};
    }

    InputOptions input_;
    DesignOptions design_;
    std::optional<std::string> project_;
    std::string criterion_{ladderKinds().front().name};
    std::string solver_{solverKinds().front().name};
};

} // namespace

CommandKind designCommand() {
    return {"design", "Find the best ladder for a typed pulse, or for the pulses in files",
            std::make_unique<DesignCommand>()};
}

} // namespace mvt::cli
