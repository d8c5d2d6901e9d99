#include "shared_options.hpp"

#include "mvt/study/json_report.hpp"
#include "mvt/study/text_report.hpp"

namespace mvt::cli {
namespace {

class StudyCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(), design_.options(), {{"--target", &target_, choicesOf(targetKinds())}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const DataSet data = input_.open();
        StudySettings settings = design_.settings(data.channel().unit);
        settings.target = choiceOption("--target", targetKinds(), target_).target;
        const Recording recording = loadRecording(data, input_.scanOptions(), context.progress);
        const Study study = runStudy(recording, settings, context.progress);
        return context.json ? json::report(recording, study) : text::report(recording, study);
    }

private:
    InputOptions input_;
    DesignOptions design_;
    std::string target_{targetKinds().front().name};
};

} // namespace

CommandKind studyCommand() {
    return {"study", "The whole job: spectrum, ladders, and their error on held-out pulses",
            std::make_unique<StudyCommand>()};
}

} // namespace mvt::cli
