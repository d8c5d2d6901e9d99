#include "array_options.hpp"
#include "study_source.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/report/study_report.hpp"
#include "mvt/present/text_layout.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/project/project_contents.hpp"

namespace mvt::cli {
namespace {

class StudyCommand final : public Command {
public:
    StudyCommand() { source_.familyRule = FamilyRule::Automatic; }

    std::vector<Option> options() override {
        return joined({source_.options(),
                       {{"--save", &save_, "Write a project with the recommended ladder and its trained estimator"},
                        {"--report", &report_, "Write a report as one HTML file"},
                        {"--verbose", &verbose_, "After the answer, print every ladder, estimator and check"}},
                       export_.options(false),
                       array_.options()});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::optional<Project> saved = source_.openProject();
        const auto profile = source_.hardware.profile(saved ? saved->settings.hardware : std::nullopt);
        export_.check(source_.hardware, profile);
        return array_.given() ? studyAllChannels(context, profile) : studyOneChannel(context, saved);
    }

private:
    /// Throws now for what would otherwise fail after a long study.
    [[nodiscard]] std::vector<std::string> checkedOutputs() const {
        if (report_ && (lowerCase(*report_).ends_with(".pdf") || isProjectName(*report_))) {
            throw Error(Message("The command line writes reports as HTML."),
                        Message("End the name in .html. The window writes PDF too."), *report_);
        }
        if (save_ && !isProjectName(*save_)) {
            warn(Message("The project's name does not end in .mvt, so only --project will open it."));
        }
        std::vector outputs{save_.value_or(""), report_.value_or(""), export_.output};
        std::erase(outputs, "");
        std::vector<std::filesystem::path> resolved;
        for (const std::string& output : outputs) {
            requireWritable(output);
            requireDifferentFiles(source_.current.value_or(""), output);
            requireDifferentFiles(source_.hardware.dac.value_or(""), output);
            requireDifferentFiles(output == save_ ? "" : source_.projectPath().value_or(""), output);
            resolved.push_back(std::filesystem::weakly_canonical(std::filesystem::absolute(output)));
            if (std::ranges::count(resolved, resolved.back()) > 1) {
                throw Error(Message("Two of the project, the report and the export are one file."),
                            Message("Give each its own name."), output);
            }
        }
        return outputs;
    }

    [[nodiscard]] std::string studyOneChannel(const Context& context, const std::optional<Project>& saved) const {
        auto [data, settings, energy] = source_.open(saved, checkedOutputs(), context.progress);
        if (save_ && !data.files) {
            data.takeFingerprints(Fingerprint::WholeFile, context.progress);
        }
        const Study study = runStudy(data.recording, settings, context.progress, data.partner, context.seed);
        std::string written;
        if (save_ || !export_.output.empty()) {
            Project project = withStudy(newProject(data, settings, energy), study);
            if (saved) {
                project.keepLaddersOf(*saved);
                project.settings.current = source_.namesCurrentLadder() ? settings.current : saved->settings.current;
            }
            if (const auto unused = project.unusedCalibration()) {
                warn(*unused);
            }
            // First, so that the study is not lost if the export is refused.
            if (save_) {
                saveProject(project, *save_);
                written = text::writtenFile(*save_, nullptr);
            }
            if (!export_.output.empty()) {
                written += '\n' + text::report(export_.write(project.exportFor(settings.hardware)));
            }
        }
        if (report_) {
            const std::string html = htmlOf(reportOf(data, energy, study, *report_, context.seed, context.progress,
                                                     saved ? saved->board.get() : nullptr));
            replaceTextFile(*report_, [&](std::ostream& stream) { stream << html; });
            written += text::writtenFile(*report_, nullptr);
        }
        return context.json ? json::report(study) : textOf(study) + written;
    }

    [[nodiscard]] std::string textOf(const Study& study) const {
        if (verbose_) {
            return text::answer(study) + '\n' + text::report(study);
        }
        std::ranges::for_each(cautionsOf(study.setup, study.settings, study.best().trial.ladder()), warn);
        return text::answer(study) + text::line("More", "--verbose prints every ladder, estimator and check");
    }

    [[nodiscard]] std::string studyAllChannels(const Context& context,
                                               const std::optional<HardwareProfile>& profile) const {
        if (source_.pair || source_.namesCurrentLadder() || !source_.hardware.input.empty()) {
            throw Error(Message("--pair, --current, --ladder and --input are for one channel."),
                        Message("Leave them out."));
        }
        if (report_ || source_.projectPath() || source_.calibrate || source_.windowIsInEnergy()) {
            throw Error(Message("Reports, projects and keV are for one channel."),
                        Message("Leave them out, or study one channel with --channel."));
        }
        if (array_.part && (!save_ || !export_.output.empty())) {
            throw Error(Message("A part leaves its results in a folder, and exports nothing."),
                        Message("Name the folder with --save, and export with mvt merge."), "--part");
        }
        const LadderKind& criterion = choiceOption("--criterion", arrayCriteria(), array_.criterion);
        const LadderSharing sharing = sharingOption(array_.ladders);
        ArrayJob job{.array = array_.open(source_.input, profile, export_.output),
                     .scan = source_.input.scanOptions(source_.familyRule),
                     .criterion = &criterion,
                     .folder = save_,
                     .keepProjects = save_.has_value(),
                     .part = withErrorSource("--part", [&] { return ArrayPart::parse(array_.part.value_or("1/1")); })};
        job.settings = source_.settings({job.array.unit(), job.scan.family}, criterion.useOfSettings(true));
        job.scan = suitedTo(job.settings, job.scan, warn);
        const ArrayResults results = studyArray(job, context.progress);
        std::optional<WrittenBoard> written;
        if (!array_.part) {
            LadderExport design = results.exportOf(sharing);
            written = export_.output.empty() ? written : export_.write(std::move(design));
        }
        return context.json ? json::report(results, written) : text::report(results, written);
    }

    StudySource source_;
    ExportOptions export_;
    ArrayOptions array_;
    std::optional<std::string> save_;
    std::optional<std::string> report_;
    bool verbose_ = false;
};

} // namespace

CommandKind studyCommand() {
    return {"study", "The whole job: spectrum, ladders, estimators, and their error on held-out pulses",
            std::make_unique<StudyCommand>()};
}

} // namespace mvt::cli
