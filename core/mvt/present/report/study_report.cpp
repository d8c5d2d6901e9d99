#include "mvt/present/report/study_report.hpp"

#include "mvt/present/board_report.hpp"
#include "mvt/present/findings.hpp"
#include "mvt/present/report/study_charts.hpp"
#include "mvt/present/report/study_command.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/study/hardware_setup.hpp"

namespace mvt {
namespace {

/// One function to a section.
class StudySections {
public:
    StudySections(const Work& work, const Study& study, Progress& progress)
        : work_(work), study_(study), progress_(progress), scan_(work.recording->scan), unit_(scan_.unit()),
          best_(study.results[study.recommended]), heights_(work.recording, SpectrumAxis::Height) {}

    [[nodiscard]] Report::Section recommendation() const {
        const ErrorStatistics& error = best_.trial.measured.statistics[study_.target];
        const auto [median, sigma, within5] = formatMedianSigmaWithin5(error, best_.intervals, study_.target);
        const TextTable figures{
            Message("Measured on held-out pulses, against the full-waveform fit (± is half the 95% interval)"),
            {{Message("Answered"), Message("Median"), Message("Sigma"), Message("68% within"), Message("Within 5%")},
             {Message("%1/%2", error.reconstructed, error.tested), Message::verbatim(median), Message::verbatim(sigma),
              Message::verbatim(formatError(error.error68, study_.target)), Message::verbatim(within5)}},
            0};
        return {"recommendation",
                Message("Recommendation"),
                {Report::Lead{study_.findings.front()},
                 Message("Its thresholds, for pulses turned upright: %1.", formatLevels(best_.trial.ladder(), unit_)),
                 figures, Report::Bullets{{study_.findings.begin() + 1, study_.findings.end()}}}};
    }

    [[nodiscard]] Report::Section data() const {
        const ChannelInfo& channel = scan_.data.channel();
        const Calibration& calibration = study_.calibration;
        const NoiseModel& noise = calibration.point.noise;
        std::vector<Message> counts;
        for (const PulseStatusKind& kind : pulseStatusKinds()) {
            if (scan_.count(kind.status) > 0) {
                counts.push_back(Message("%1 %2", scan_.count(kind.status), kind.description));
            }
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
              Message("%1 to %2: %3 pulses to train on, %4 held out", level(calibration.window.low),
                      level(calibration.window.high), calibration.training.size(), calibration.heldOut.size())},
             {Message("Family"), kindOf(*scan_.family).title},
             {Message("The typical pulse"), Message::verbatim(formatShape(calibration.point.pulse, unit_))},
             {Message("Noise"), Message("sigma_th = %1, kappa = %2, sigma_tdc = %3", level(noise.thermal),
                                        level(noise.kappa), formatQuantity(noise.tdcJitter, Unit::Second))},
             {Message("TDC step"), calibration.digitiser.tdcStep > 0
                                       ? Message::verbatim(formatQuantity(calibration.digitiser.tdcStep, Unit::Second))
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
        const Window& window = study_.calibration.window;
        Report::Section section{"spectrum", Message("Spectrum"), {spectrumChart(heights_, window)}};
        if (!heights_.peaks().empty()) {
            section.blocks.emplace_back(heights_.peakTable(work_.energy));
        }
        if (const auto scale = heights_.scale(work_.energy)) {
            section.blocks.emplace_back(Message("The window runs from %1 to %2 keV.",
                                                formatNumber(scale->energyAt(window.low) / 1.0_keV),
                                                formatNumber(scale->energyAt(window.high) / 1.0_keV)));
        }
        return section;
    }

    [[nodiscard]] Report::Section ladders() const {
        TextTable table{Message("Every ladder that was tried, for pulses turned upright"), {{Message("Threshold")}}};
        std::string_view listed = study_.results.front().ladderName;
        for (const StudyResult& result : study_.results) {
            if (std::exchange(listed, result.ladderName) == result.ladderName) {
                continue;
            }
            const Ladder& ladder = result.trial.ladder();
            const std::size_t column = table.rows.front().size();
            table.rows.resize(std::max(table.rows.size(), ladder.size() + 1));
            table.rows.front().push_back(result.ladderTitle);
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
                 energyTable(best_.byEnergy, study_.target, unit_)}};
    }

    [[nodiscard]] Report::Section examples() const {
        const std::vector<Chart> charts = exampleCharts(scan_, best_.trial, study_.target);
        return {"examples", Message("Example reconstructions"), {charts.begin(), charts.end()}};
    }

    [[nodiscard]] Report::Section mismatch() const {
        const Calibration& calibration = study_.calibration;
        const std::vector<std::size_t> pulses = calibration.inWindow();
        const Mismatch found = measureMismatch(scan_, pulses, best_.trial.ladder(), calibration.point, progress_);
        const auto row = [](const Message& name, double rho) {
            return std::vector{name, Message::verbatim(formatNumber(rho, 3))};
        };
        return {"mismatch",
                Message("Mismatch"),
                {mismatchFinding(found, best_.ladderTitle),
                 residualChart(alignTraces(scan_, pulses, calibration.point.pulse, progress_), unit_),
                 TextTable{Message("rho = (bias of A / bound on A)²; the bound holds only well below 1"),
                           {{Message("Estimate"), Message::verbatim("rho")},
                            row(Message("Median of single pulses"), found.quantileOf(&PulseMismatch::rho, 0.5)),
                            row(Message("The same from noise alone"), found.rhoNoiseOnlyMedian),
                            row(Message("From the mean residual"), found.rhoSystematic),
                            row(Message("From the crossing times"), found.crossings.rho)}}}};
    }

    [[nodiscard]] Report::Section robustness(std::uint64_t seed) const {
        StudySettings settings = work_.settings;
        settings.estimator = best_.trial.estimator;
        const ToleranceAnalysis audit =
            analyseTolerances(study_.calibration, &scan_, settings, best_.trial.ladder(),
                              measuredResidual(study_.calibration, &scan_), seed, progress_);
        Report::Section section{"robustness", Message("Robustness"), {boardTable(audit, unit_)}};
        if (audit.parameters) {
            section.blocks.insert(section.blocks.end(), {fragilityTable(audit, unit_), worstCaseTable(audit),
                                                         audit.parameters->advice(audit.pulse.family())});
        }
        return section;
    }

    [[nodiscard]] Report::Section hardware() const {
        const auto& profile = work_.settings.hardware;
        Report::Section section{"hardware",
                                Message("Hardware codes"),
                                {profile ? Message::verbatim(profile->summary())
                                         : Message("No DAC was chosen, so there are levels but no codes.")}};
        const auto add = [&](const Message& title, const Ladder& ladder) {
            const Board board = boardOf(exportOf(*work_.source(), work_.settings, ladder, title.text()));
            TextTable table = settingTable(board);
            table.title = Message("%1, with the sign of the recorded pulses", title);
            section.blocks.insert(section.blocks.end(), {table, Report::Bullets{board.warnings}});
        };
        add(Message("The recommended ladder"), best_.trial.ladder());
        if (const auto& current = work_.settings.current;
            current && study_.calibration.realLadder(*current) != best_.trial.ladder()) {
            add(Message("The current ladder"), *current);
        }
        return section;
    }

private:
    [[nodiscard]] std::string level(double value) const { return formatQuantity(value, unit_); }

    const Work& work_;
    const Study& study_;
    Progress& progress_;
    const Scan& scan_;
    Unit unit_;
    const StudyResult& best_;
    EnergySpectrum heights_;
};

} // namespace

Report reportOf(const Work& work, const Study& study, const std::filesystem::path& path, std::uint64_t seed,
                Progress& progress) {
    const DataSet& data = work.recording->scan.data;
    const StudySections sections(work, study, progress);
    return {Message("MVT thresholds for %1", data.title()),
            data.channel().simulated ? Message("Simulated data: these figures describe no real detector.") : Message(),
            {sections.recommendation(),
             sections.data(),
             sections.spectrum(),
             sections.ladders(),
             sections.errors(),
             sections.examples(),
             sections.mismatch(),
             sections.robustness(seed),
             sections.hardware(),
             {"reproduce",
              Message("To reproduce this report"),
              {Message("Run this in the report's folder, with MVT Workbench %1.", MVT_VERSION),
               Report::Code{studyCommandFor(work, path, seed)}}}}};
}

} // namespace mvt
