#include "mvt/present/report/study_report.hpp"

#include "mvt/present/answer_text.hpp"
#include "mvt/present/board_report.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/present/front_end_tables.hpp"
#include "mvt/present/next_steps.hpp"
#include "mvt/present/report/answer_charts.hpp"
#include "mvt/present/report/study_charts.hpp"
#include "mvt/present/report/study_command.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/study/hardware_setup.hpp"

namespace mvt {
namespace {

/// Each function makes one section.
class StudySections {
public:
    StudySections(const Study& study, const EnergyCalibration& energy, Progress& progress)
        : study_(study), energy_(energy), progress_(progress), scan_(study.recording().scan), unit_(scan_.unit()),
          best_(study.best()), spectrum_(study.setup.source.recording(), study.settings.window.axis) {}

    [[nodiscard]] Report::Section result(const Answer& answer, const CalibratedBoard* calibrated) const {
        Report::Section section{
            "result",
            Message("Result"),
            {Report::Lead{Message("%1 %2", errorSentence(answer), resolutionSentence(answer))},
             Message("%1 %2", boardSentence(answer), designSentence(answer)),
             Message("The thresholds, for pulses turned upright: %1.", formatLevels(answer.ladder(), unit_))}};
        std::ranges::copy(answerCharts(answer), std::back_inserter(section.blocks));
        if (const Message remark = rankingSentence(answer); !remark.empty()) {
            section.blocks.emplace_back(remark);
        }
        Report::Bullets steps;
        const bool isCalibrated = calibrated != nullptr && calibrated->ladder == answer.ladder();
        std::ranges::transform(nextSteps(answer, Situation::of(study_.setup, answer.timing.has_value(), isCalibrated)),
                               std::back_inserter(steps.items), &Advice::sentence);
        section.blocks.emplace_back(std::move(steps));
        return section;
    }

    [[nodiscard]] Report::Section recommendation() const {
        const ErrorStatistics& error = best_.trial.measured.statistics[study_.target()];
        const auto [error68, median, sigma, within5] = errorTexts(error, best_.intervals, study_.target());
        const TextTable figures{
            Message("Measured on held-out pulses, against %1 (± is half the 95% interval; sigma leaves out outliers "
                    "and failures)",
                    kindOf(study_.target()).referenceName(study_.settings.reference)),
            {{Message("68% within"), Message("Answered"), Message("Median"), Message("Sigma"), Message("Within 5%")},
             {Message::verbatim(error68), Message("%1/%2", error.reconstructed, error.tested),
              Message::verbatim(median), Message::verbatim(sigma), Message::verbatim(within5)}},
            0};
        return {
            "recommendation", Message("The recommendation in detail"), {figures, Report::Bullets{findingsOf(study_)}}};
    }

    [[nodiscard]] Report::Section data() const {
        const ChannelInfo& channel = scan_.data.channel();
        const StudySetup& setup = study_.setup;
        const PulseSplit& split = setup.split.value();
        const NoiseModel& noise = setup.problem.point().noise;
        std::vector<Message> counts;
        for (const PulseStatusKind& kind : pulseStatusKinds()) {
            if (scan_.count(kind.status) > 0) {
                counts.push_back(Message("%1 %2", scan_.count(kind.status), kind.description));
            }
        }
        if (scan_.trimmedCount() > 0) {
            counts.push_back(Message("%1 of the usable trimmed to the triggering pulse", scan_.trimmedCount()));
        }
        const TextTable facts{
            Message("Only the pulses that train decide the window, the ladders and the estimators"),
            {{Message("Data"), Message::verbatim(scan_.data.title())},
             {Message("Channel"), Message::verbatim(channel.name)},
             {Message("Records"), Message("%1 × %2 samples, %3", channel.records, channel.samples,
                                          formatQuantity(scan_.data.interval(), Unit::Second, 3))},
             {Message("Pulses"), Message::listOf(counts)},
             {Message("Polarity"), adjectiveOf(scan_.polarity)},
             {Message("Window"),
              Message("%1 to %2: %3 pulses to train on, %4 held out", position(split.selection.low),
                      position(split.selection.high), split.training.window().size(), split.test.size())},
             {Message("Family"), kindOf(*scan_.family).title},
             {Message("The typical pulse"), describeShape(setup.problem.pulse(), unit_)},
             {Message("Noise"), Message("electronic noise %1, shot noise κ %2, TDC jitter %3", level(noise.thermal),
                                        level(noise.kappa), formatQuantity(noise.tdcJitter, Unit::Second))},
             {Message("TDC step"), setup.frontEnd.tdcStep > 0
                                       ? Message::verbatim(formatQuantity(setup.frontEnd.tdcStep, Unit::Second))
                                       : Message("none: times are exact")}},
            2};
        Report::Bullets warnings;
        for (const FileWarning& warning : scan_.data.warnings()) {
            warnings.items.push_back(
                Message("%1: %2", std::filesystem::path(warning.source).filename().string(), warning.message));
        }
        return {"data", Message("Data"), {facts, warnings}};
    }

    [[nodiscard]] Report::Section spectrum() const {
        const PulseWindow& window = study_.setup.split->selection;
        Report::Section section{"spectrum", Message("Spectrum"), {spectrumChart(spectrum_, window)}};
        if (!spectrum_.peaks().empty()) {
            section.blocks.emplace_back(peakTable(spectrum_, energy_));
        }
        if (const auto scale = spectrum_.scale(energy_)) {
            section.blocks.emplace_back(Message("The window runs from %1 to %2 keV.",
                                                formatNumber(scale->energyAt(window.low) / 1.0_keV),
                                                formatNumber(scale->energyAt(window.high) / 1.0_keV)));
        }
        return section;
    }

    [[nodiscard]] Report::Section ladders() const {
        TextTable table{Message("Every ladder that was tried, for pulses turned upright"), {{Message("Threshold")}}};
        for (const NamedLadder& named : study_.ladders()) {
            const Ladder& ladder = named.ladder;
            const std::size_t column = table.rows.front().size();
            table.rows.resize(std::max(table.rows.size(), ladder.size() + 1));
            table.rows.front().push_back(named.label.title);
            for (std::size_t row = 1; row < table.rows.size(); ++row) {
                table.rows[row].resize(column);
                table.rows[row].front() = Message("%1", row);
                table.rows[row].push_back(Message::verbatim(row <= ladder.size() ? level(ladder[row - 1]) : ""));
            }
        }
        return {"ladders", Message("Ladders"), {ladderChart(best_.trial, unit_), table}};
    }

    [[nodiscard]] Report::Section errors() const {
        return {"errors",
                Message("Predicted against measured"),
                {Message("The bound is the least sigma that theory allows an unbiased estimator, if the model holds. "
                         "The other figures are measured."),
                 comparisonTable(study_, Naming::Titles), errorChart(study_),
                 energyTable(best_.byEnergy, study_.target(), unit_)}};
    }

    [[nodiscard]] Report::Section examples() const {
        const std::vector<Chart> charts = exampleCharts(study_);
        return {"examples", Message("Example reconstructions"), {charts.begin(), charts.end()}};
    }

    [[nodiscard]] Report::Section mismatch() const {
        const StudySetup& setup = study_.setup;
        const Mismatch found =
            setup.scorer().mismatch(setup.split->training, best_.trial.ladder(), setup.problem.point(), progress_);
        const auto row = [](const Message& name, double rho) {
            return std::vector{name, Message::verbatim(formatNumber(rho, 3))};
        };
        return {"mismatch",
                Message("Mismatch"),
                {modelVerdict(study_.mismatch).sentence, shiftFinding(found, best_.label.title),
                 residualChart(alignTraces(setup.windowPulses(), setup.problem.pulse(), progress_), unit_),
                 TextTable{Message("ρ = (bias of A / bound on A)²; the bound holds only well below 1"),
                           {{Message("Estimate"), Message::verbatim("ρ")},
                            row(Message("Median of single pulses"), found.quantileOf(&PulseMismatch::rho, 0.5)),
                            row(Message("The same from noise alone"), found.rhoNoiseOnlyMedian),
                            row(Message("From the mean residual"), found.rhoSystematic),
                            row(Message("From the crossing times"), found.crossings.rho)}}}};
    }

    [[nodiscard]] Report::Section robustness(std::uint64_t seed) const {
        const ToleranceAnalysis analysis = analyseTolerances(
            study_.setup, best_.trial.ladder(),
            {study_.settings.tolerance, study_.target(), best_.trial.estimator, measuredResidual(study_.setup), seed},
            progress_);
        Report::Section section{"robustness", Message("Robustness"), {boardTable(analysis, unit_)}};
        if (analysis.parameters) {
            section.blocks.insert(section.blocks.end(), {fragilityTable(analysis, unit_), worstCaseTable(analysis),
                                                         analysis.parameters->advice(analysis.pulse.family())});
        }
        return section;
    }

    [[nodiscard]] Report::Section board(const CalibratedBoard* calibrated) const {
        const BoardStudy* found = study_.board ? &*study_.board : nullptr;
        Report::Section section{"board",
                                Message("On a real board"),
                                {Report::Bullets{boardFindings(found, study_.settings.statedFrontEnd(), unit_)}}};
        if (found != nullptr && !found->model.isIdeal()) {
            section.blocks.insert(section.blocks.end(), {boardErrorTable(*found), budgetTable(*found, unit_)});
        }
        if (found != nullptr) {
            section.blocks.insert(section.blocks.end(), {rateChart(*found), rateTable(*found, unit_)});
        }
        if (calibrated == nullptr) {
            return section;
        }
        section.blocks.emplace_back(Message("The project holds a board's corrections for the ladder %1.",
                                            formatLevels(calibrated->ladder, unit_)));
        if (const BoardCalibration& first = calibrated->channels.begin()->second; calibrated->channels.size() == 1) {
            section.blocks.insert(section.blocks.end(), {correctionTable(first, calibrated->ladder, unit_),
                                                         Report::Bullets{calibrationFindings(first)}});
        } else {
            section.blocks.emplace_back(calibratedChannelTable(*calibrated));
        }
        return section;
    }

    [[nodiscard]] Report::Section hardware() const {
        const auto& profile = study_.settings.hardware;
        Report::Section section{"hardware",
                                Message("Hardware codes"),
                                {profile ? Message::verbatim(profile->summary())
                                         : Message("No DAC was chosen, so there are levels but no codes.")}};
        const auto add = [&](const Message& title, const Ladder& ladder) {
            const Board board = boardOf(exportOf(study_.setup.source, study_.settings, ladder, title.text()));
            TextTable table = settingTable(board);
            table.title = Message("%1, with the sign of the recorded pulses", title);
            section.blocks.insert(section.blocks.end(), {table, Report::Bullets{board.warnings}});
        };
        add(Message("The recommended ladder"), best_.trial.ladder());
        if (const auto& current = study_.settings.current;
            current && study_.setup.problem.realLadder(*current) != best_.trial.ladder()) {
            add(Message("The current ladder"), *current);
        }
        return section;
    }

private:
    [[nodiscard]] std::string level(double value) const { return formatQuantity(value, unit_); }
    [[nodiscard]] std::string position(double value) const { return formatPosition(value, spectrum_.axis(), unit_); }

    const Study& study_;
    const EnergyCalibration& energy_;
    Progress& progress_;
    const Scan& scan_;
    Unit unit_;
    const StudyResult& best_;
    EnergySpectrum spectrum_;
};

} // namespace

Report reportOf(const OpenData& open, const EnergyCalibration& energy, const Study& study,
                const std::filesystem::path& path, std::uint64_t seed, Progress& progress,
                const CalibratedBoard* calibrated, const Answer* lead) {
    const DataSet& data = study.recording().scan.data;
    const StudySections sections(study, energy, progress);
    return {Message("MVT thresholds for %1", data.title()),
            data.channel().simulated ? Message("Simulated data: these figures describe no real detector.") : Message(),
            {sections.result(lead != nullptr ? *lead : answerOf(study), calibrated),
             sections.recommendation(),
             sections.data(),
             sections.spectrum(),
             sections.ladders(),
             sections.errors(),
             sections.examples(),
             sections.mismatch(),
             sections.robustness(seed),
             sections.board(calibrated),
             sections.hardware(),
             {"reproduce",
              Message("To reproduce this report"),
              {Message("Run this in the report's folder, with MVT Workbench %1.", MVT_VERSION),
               Report::Code{studyCommandFor(open, study.settings, energy, path, seed)}}}}};
}

} // namespace mvt
