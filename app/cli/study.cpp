#include "array_options.hpp"
#include "design_options.hpp"
#include "hardware_options.hpp"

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
             {{"--pair", &pair_, "A second channel of the same events, for the coincidence time resolution"},
              {"--hysteresis", &hysteresis_, "For comparing crossing rules; twice the noise at half height by default"},
              {"--save", &save_, "Write a project with the recommended ladder and its trained estimator"}},
             hardware_.options(),
             export_.options(false),
             array_.options()});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::optional<HardwareProfile> profile = hardware_.profile();
        export_.check(hardware_, profile);
        return array_.given() ? studyAllChannels(context, profile) : studyOneChannel(context, profile);
    }

private:
    [[nodiscard]] std::string studyOneChannel(const Context& context,
                                              const std::optional<HardwareProfile>& /*profile*/) const {
        const DataSet data = input_.open(save_.value_or(""));
        StudySettings settings = design_.settings(data.channel().unit);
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

    [[nodiscard]] std::string studyAllChannels(const Context& context,
                                               const std::optional<HardwareProfile>& profile) const {
        if (pair_ || !hardware_.input.empty()) {
            throw Error(Message("--pair and --input are for one channel."), Message("Leave them out."));
        }
        if (array_.part && (!save_ || !export_.output.empty())) {
            throw Error(Message("A part leaves its results in a folder, and exports nothing."),
                        Message("Name the folder with --save, and export with mvt merge."), "--part");
        }
        const LadderSharing sharing = sharingOption(array_.ladders);
        ArrayJob job{.array = array_.open(input_, profile, export_.output),
                     .polarity = polarityOption(input_.polarity),
                     .criterion = array_.criterion,
                     .folder = save_,
                     .keepProjects = save_.has_value(),
                     .part = blaming("--part", [&] { return ArrayPart::parse(array_.part.value_or("1/1")); })};
        job.settings = design_.settings(job.array.unit());
        ArrayResults results = studyArray(job, context.progress);
        results.profile = profile;
        std::optional<WrittenBoard> written;
        if (!array_.part) {
            LadderExport design = results.exportOf(sharing);
            written = export_.output.empty() ? written : export_.write(std::move(design));
        }
        return context.json ? json::report(results, written) : text::report(results, written);
    }

    InputOptions input_;
    HardwareOptions hardware_;
    ExportOptions export_;
    ArrayOptions array_;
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
