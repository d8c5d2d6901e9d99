#include "design_options.hpp"

#include "mvt/study/json_report.hpp"
#include "mvt/study/text_report.hpp"

namespace mvt::cli {
namespace {

class StudyCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {input_.options(),
             design_.options(),
             {input_.familyOption(),
              {"--pair", &pair_, "A second channel of the same events, for the coincidence time resolution"},
              {"--hysteresis", &hysteresis_, "For comparing crossing rules; twice the noise at half height by default"},
              {"--save", &save_, "Write a project with the recommended ladder and its trained estimator"}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const DataSet data = input_.open(save_.value_or(""));
        StudySettings settings = design_.settings(data.channel().unit, *input_.scanOptions().family);
        settings.hysteresis = quantityOption("--hysteresis", hysteresis_, data.channel().unit);
        std::optional<Recording> partner;
        if (pair_) {
            partner = loadRecording(data.withChannel(*pair_), input_.scanOptions(), context.progress);
        }
        const Recording recording = loadRecording(data, input_.scanOptions(), context.progress);
        const Study study = runStudy(recording, settings, context.progress, partner ? &*partner : nullptr);
        if (save_) {
            saveProject(projectOf(recording.scan, settings, study), *save_);
        }
        return context.json ? json::report(recording, study) : text::report(recording, study);
    }

private:
    InputOptions input_;
    DesignOptions design_;
    std::optional<std::string> pair_;
    std::optional<std::string> hysteresis_;
    std::optional<std::string> save_;
};

} // namespace

CommandKind studyCommand() {
    return {"study", "The whole job: spectrum, ladders, estimators, and their error on held-out pulses",
            std::make_unique<StudyCommand>()};
}

} // namespace mvt::cli
