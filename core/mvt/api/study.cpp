#include "mvt/api/contents.hpp"
#include "mvt/api/controlled.hpp"
#include "mvt/api/conversions.hpp"
#include "mvt/api/options.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/report/study_report.hpp"
#include "mvt/project/project_contents.hpp"

namespace mvt::api {

struct Study::Contents {
    StudyInput input;
    mvt::Study study;
    std::uint64_t seed = defaultBoardSeed;
    std::vector<Message> warnings;
    std::shared_ptr<const Design::Contents> recommended;

    [[nodiscard]] Trial trialOf(std::span<const double> thresholds, const EstimatorKind& kind,
                                Progress& progress) const {
        const StudySetup& setup = study.setup;
        const Ladder ladder = setup.problem.realLadder(Ladder({thresholds.begin(), thresholds.end()}));
        ladder.requireAbove(setup.problem.pulse().baseline(), setup.source.unit());
        return runTrial(setup, ladder, kind, progress);
    }
};

namespace {

LadderLabel givenLadder() { return {LadderRole::Current, "given", Message("Given")}; }

/// A project without files would be taken for the demo's. One of pulses that are in no file therefore names a file that
/// is not there, and so opens as any project whose data is away.
void recordWherePulsesAre(OpenData& open, Progress& progress) {
    const DataSet& data = open.recording->scan.data;
    if (data.files().empty()) {
        open.files =
            std::make_shared<const std::vector<DataFile>>(1, DataFile{std::filesystem::absolute(data.title())});
    } else {
        open.takeFingerprints(Fingerprint::WholeFile, progress);
    }
}

} // namespace

Study Study::run(const Pulses& pulses, const Options& options, const Control& control) {
    TypedStudy typed = typedStudyOf(options);
    std::vector<Message> warnings;
    typed.request.warn = [&](const Message& warning) { warnings.push_back(warning); };
    return controlled(control, [&](Progress& progress) {
        StudyInput input = typed.request.load(pulses.contents_->data, typed.scan, progress);
        typed.request.applyEnergyAndCurrentLadder(input);
        recordWherePulsesAre(input.data, progress);
        mvt::Study study = runStudy(input.data.recording, input.settings, progress, input.data.partner, typed.seed);
        auto recommended = std::make_shared<const Design::Contents>(
            withStudy(newProject(input.data, input.settings, input.energy), study));
        return Study(std::make_shared<const Contents>(
            Contents{std::move(input), std::move(study), typed.seed, std::move(warnings), std::move(recommended)}));
    });
}

StudyResults Study::results() const {
    StudyResults results = resultsOf(contents_->study);
    results.warnings = contents_->warnings;
    return results;
}

Design Study::design() const { return Design(contents_->recommended); }

LadderScore Study::score(std::span<const double> thresholds, std::string_view estimator, const Control& control) const {
    const StudySettings& settings = contents_->input.settings;
    const OpenData& open = contents_->input.data;
    const EstimatorKind* kind =
        estimator.empty() ? settings.estimator
                          : withErrorSource("--estimator", [&] { return &rowNamed(choosableEstimators(), estimator); });
    return controlled(control, [&](Progress& progress) {
        StudyResult result{givenLadder(), contents_->trialOf(thresholds, *kind, progress)};
        const Score& measured = result.trial.measured;
        result.intervals = bootstrapIntervals(measured.errors[settings.target], settings.target);
        result.byEnergy = errorByEnergy(measured, settings.target);
        if (open.partner) {
            result.coincidence = Pairing(setUpStudy(open.recording, settings), open.partner, settings, progress)
                                     .heldOutResolution(result.trial, progress);
        }
        return scoreOf(result, settings.target);
    });
}

Design Study::designFor(std::span<const double> thresholds, const Control& control) const {
    const StudyInput& input = contents_->input;
    // A board has no waveform to start a fit from.
    const EstimatorKind& kind =
        input.settings.estimator->seesOnlyCrossings() ? *input.settings.estimator : defaultEstimator();
    return controlled(control, [&](Progress& progress) {
        return Design(std::make_shared<const Design::Contents>(
            withTrial(newProject(input.data, input.settings, input.energy), contents_->study.setup, givenLadder(),
                      contents_->trialOf(thresholds, kind, progress))));
    });
}

std::string Study::json() const { return json::report(contents_->study); }

std::string Study::html(const std::optional<Design>& board, const Control& control) const {
    const StudyInput& input = contents_->input;
    return controlled(control, [&](Progress& progress) {
        Report report = reportOf(input.data, input.energy, contents_->study, "report.html", contents_->seed, progress,
                                 board ? board->contents_->project.board.get() : nullptr);
        // No command can reproduce a study of pulses that are in no file.
        if (input.data.recording->scan.data.files().empty()) {
            std::erase_if(report.sections, [](const Report::Section& section) { return section.name == "reproduce"; });
        }
        return htmlOf(report);
    });
}

} // namespace mvt::api
