#include "array_options.hpp"
#include "design_options.hpp"
#include "hardware_options.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/study/hardware_setup.hpp"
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
              {"--current", &current_, "A file with the ladder that the board runs today, to compare"},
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
    [[nodiscard]] StudySettings settingsFor(Unit unit, const std::optional<HardwareProfile>& profile) const {
        StudySettings settings = design_.settings(unit, *input_.scanOptions().family);
        settings.hysteresis = quantityOption("--hysteresis", hysteresis_, unit);
        settings.hardware = profile;
        settings.input = hardware_.input;
        return settings;
    }

    void requireSeparateOutputs(const DataSet& data) const {
        data.requireNotAmongFiles(export_.output);
        for (const std::string& input : {current_.value_or(""), hardware_.dac.value_or("")}) {
            requireDifferentFiles(input, export_.output);
            requireDifferentFiles(input, save_.value_or(""));
        }
        std::error_code ignored;
        const auto resolved = [&](const std::string& path) {
            return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
        };
        if (save_ && !export_.output.empty() && resolved(*save_) == resolved(export_.output)) {
            throw Error(Message("The project and the export are one file."), Message("Give each its own name."),
                        *save_);
        }
    }

    [[nodiscard]] std::string studyOneChannel(const Context& context,
                                              const std::optional<HardwareProfile>& profile) const {
        const DataSet data = input_.open(save_.value_or(""));
        requireSeparateOutputs(data);
        StudySettings settings = settingsFor(data.channel().unit, profile);
        std::optional<Recording> partner;
        if (pair_) {
            partner = loadRecording(data.withChannel(*pair_), input_.scanOptions(), context.progress);
        }
        const auto recording =
            std::make_shared<const Recording>(loadRecording(data, input_.scanOptions(), context.progress));
        if (current_) {
            const CurrentLadder current = importLadderFor(*current_, PulseSource(recording), settings);
            printWarnings(*current_, current.warnings);
            settings.current = current.ladder;
        }
        const Study study = runStudy(*recording, settings, context.progress, partner ? &*partner : nullptr);
        std::string written;
        if (save_ || !export_.output.empty()) {
            const Project project = projectOf(recording->scan, settings, study);
            if (save_) {
                saveProject(project, *save_);
            }
            written = export_.output.empty() ? "" : '\n' + text::report(export_.write(project.exportFor(profile)));
        }
        return context.json ? json::report(*recording, study) : text::report(*recording, study) + written;
    }

    [[nodiscard]] std::string studyAllChannels(const Context& context,
                                               const std::optional<HardwareProfile>& profile) const {
        if (pair_ || current_ || !hardware_.input.empty()) {
            throw Error(Message("--pair, --current and --input are for one channel."), Message("Leave them out."));
        }
        if (array_.part && (!save_ || !export_.output.empty())) {
            throw Error(Message("A part leaves its results in a folder, and exports nothing."),
                        Message("Name the folder with --save, and export with mvt merge."), "--part");
        }
        const LadderSharing sharing = sharingOption(array_.ladders);
        ArrayJob job{.array = array_.open(input_, profile, export_.output),
                     .scan = input_.scanOptions(),
                     .criterion = array_.criterion,
                     .folder = save_,
                     .keepProjects = save_.has_value(),
                     .part = blaming("--part", [&] { return ArrayPart::parse(array_.part.value_or("1/1")); })};
        job.settings = settingsFor(job.array.unit(), profile);
        const ArrayResults results = studyArray(job, context.progress);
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
    std::optional<std::string> current_;
    std::optional<std::string> save_;
};

} // namespace

CommandKind studyCommand() {
    return {"study", "The whole job: spectrum, ladders, estimators, and their error on held-out pulses",
            std::make_unique<StudyCommand>()};
}

} // namespace mvt::cli
