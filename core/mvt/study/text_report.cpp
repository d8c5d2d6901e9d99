#include "mvt/study/text_report.hpp"

#include "mvt/study/figure_tables.hpp"

#include <fmt/format.h>

namespace mvt::text {
namespace {

using Row = std::vector<std::string>;

/// The first `leftColumns` are aligned left, the rest right.
std::string table(const std::vector<Row>& rows, std::size_t leftColumns) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const auto isLeadByte = [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; };
            widths[column] =
                std::max(widths[column], static_cast<std::size_t>(std::ranges::count_if(row[column], isLeadByte)));
        }
    }
    std::string result;
    for (const Row& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            result += column < leftColumns ? fmt::format("{:<{}}  ", row[column], widths[column])
                                           : fmt::format("{:>{}}  ", row[column], widths[column]);
        }
        result.erase(result.find_last_not_of(' ') + 1);
        result += '\n';
    }
    return result;
}

std::string line(std::string_view label, std::string_view value) { return fmt::format("{:<15}{}\n", label, value); }

std::string levelsOf(const Ladder& ladder, Unit signal) {
    Row levels;
    for (const double level : ladder.levels()) {
        levels.push_back(formatQuantity(level, signal));
    }
    return commaSeparated(levels);
}

std::string shapeOf(const Pulse& pulse, Unit signal) {
    Row shape;
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        const ParameterInfo& info = pulse.family().parameters()[i];
        if (i != parameter::onset) {
            shape.push_back(fmt::format("{} = {}", info.name, formatQuantity(pulse[i], info.unitFor(signal))));
        }
    }
    return commaSeparated(shape);
}

std::string calibrationLines(const Calibration& calibration, Unit signal) {
    Row noise;
    for (const NoiseTerm& term : noiseTerms) {
        noise.push_back(fmt::format("{} = {}", term.name,
                                    formatQuantity(calibration.point.noise.*term.member, term.unitFor(signal), 3)));
    }
    return line("Window", fmt::format("{} to {}: {} pulses ({} to train on, {} held out)",
                                      formatQuantity(calibration.window.low, signal),
                                      formatQuantity(calibration.window.high, signal), calibration.pulsesInWindow,
                                      calibration.training.size(), calibration.heldOut.size())) +
           line("Design point", shapeOf(calibration.point.pulse, signal)) + line("Noise", commaSeparated(noise)) +
           line("TDC step", calibration.digitiser.tdcStep > 0
                                ? formatQuantity(calibration.digitiser.tdcStep, Unit::Second, 3)
                                : "none: times are exact");
}

std::string section(const TextTable& figures) {
    std::vector<Row> rows;
    for (const std::vector<Message>& cells : figures.rows) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), &Message::text);
    }
    return "\n" + figures.title.text() + "\n" + table(rows, figures.nameColumns);
}

std::string spectrumBars(const Histogram& spectrum, Unit signal) {
    constexpr std::size_t merged = 5;
    std::vector<double> counts(spectrum.counts.size() / merged);
    for (std::size_t bin = 0; bin < merged * counts.size(); ++bin) {
        counts[bin / merged] += spectrum.counts[bin];
    }
    std::string bars = "\nCharge spectrum\n";
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const auto length =
            static_cast<std::size_t>(std::ceil(60 * counts[bin] / std::max(1.0, std::ranges::max(counts))));
        bars += fmt::format("{:>16} {:>8} {}\n", formatCharge(spectrum.centre(merged * bin + merged / 2), signal, 3),
                            counts[bin], std::string(length, '#'));
    }
    return bars + "\n";
}

} // namespace

std::string report(const DataSet& data) {
    const ChannelInfo& channel = data.channel();
    const std::string spacing = channel.interval ? formatQuantity(*channel.interval, Unit::Second) + " apart" +
                                                       (channel.unevenSampling ? " on average (uneven)" : "")
                                                 : "interval not stated";
    return line("Data", fmt::format("{} ({}){}", data.title(), data.format(), channel.simulated ? ", SIMULATED" : "")) +
           (data.channelNames().size() > 1 ? line("Channels", commaSeparated(data.channelNames())) : "") +
           line("Channel", channel.name) +
           line("Records", fmt::format("{} of {} samples in {}, {}", channel.records, channel.samples,
                                       symbol(channel.unit), spacing));
}

std::string report(const Scan& scan) {
    Row counts;
    for (const PulseStatusKind& kind : pulseStatusKinds()) {
        if (kind.status == PulseStatus::Ok || scan.count(kind.status) > 0) {
            counts.push_back(fmt::format("{} {}", scan.count(kind.status), kind.description.text()));
        }
    }
    return report(scan.data) + line("Pulses", commaSeparated(counts)) +
           line("Polarity", scan.polarity == Polarity::Negative ? "negative; levels below are for pulses turned upright"
                                                                : "positive");
}

std::string report(const Evaluation& evaluation, Unit signal) {
    const auto& precision = evaluation.precision;
    std::vector<Row> rows{{"#", "Threshold", "Rise", "Fall", "Share of all", "Share of A"}};
    for (std::size_t i = 0; i < evaluation.ladder.size(); ++i) {
        const auto& pair = evaluation.crossings[i];
        const auto time = [&](double CrossingPair::*edge) {
            return pair ? formatQuantity((*pair).*edge - evaluation.pulse.onset(), Unit::Second) : "not crossed";
        };
        rows.push_back({std::to_string(i + 1), formatQuantity(evaluation.ladder[i], signal), time(&CrossingPair::rise),
                        time(&CrossingPair::fall), formatShare(precision ? precision->share[i] : noValue),
                        formatShare(precision ? precision->targetShare[Target::Amplitude][i] : noValue)});
    }
    std::string result = table(rows, 0) + "\n";
    if (!precision) {
        return result + line("Bounds", evaluation.whyNotIdentifiable().text());
    }
    result += line("log det", formatNumber(precision->logDet, 6)) +
              line("Condition", formatNumber(precision->conditionNumber, 3));
    for (std::size_t i = 0; i < evaluation.pulse.parameterCount(); ++i) {
        const ParameterInfo& info = evaluation.pulse.family().parameters()[i];
        result += line(fmt::format("sigma {}", info.name),
                       formatQuantity(precision->parameterSigma.at(i), info.unitFor(signal)));
    }
    for (const Target target : {Target::Charge, Target::Peak}) {
        result += line(fmt::format("sigma {}", kindOf(target).name),
                       fmt::format("{} ({})", formatTarget(precision->sigma[target], target, signal),
                                   formatError(precision->error[target], target)));
    }
    return result;
}

std::string report(const DesignReport& design) {
    std::string result = (design.simulated ? line("Data", "SIMULATED") : "") + report(design.evaluation, design.unit) +
                         line("Solver", fmt::format("{} after {} iterations", nameOf(design.design.stopReason),
                                                    design.design.iterations));
    if (design.trial) {
        const ErrorStatistics& statistics = design.trial->measured.statistics[design.target];
        result += line("Measured",
                       fmt::format("{} by {}, {} of {} held-out pulses answered: median {}, sigma {}",
                                   kindOf(design.target).name, design.trial->estimator->name, statistics.reconstructed,
                                   statistics.tested, formatError(statistics.median, design.target, true),
                                   formatError(statistics.sigma, design.target)));
    }
    return result;
}

std::string report(const TableSummary& summary) {
    Row counts;
    for (const auto& [status, count] : summary.statuses) {
        counts.push_back(fmt::format("{} {}", count, kindOf(status).name));
    }
    return (summary.simulated ? line("Estimator", "trained on SIMULATED data") : "") +
           line("Events", fmt::format("{}: {}", summary.events, commaSeparated(counts))) +
           (summary.channels.empty() ? "" : line("Channels", std::to_string(summary.channels.size()))) +
           (summary.shape ? line("Fitted shape", shapeOf(*summary.shape, summary.unit)) : "") +
           spectrumBars(summary.spectrum, summary.unit);
}

std::string report(const Recording& recording, const Study& study) {
    const Unit signal = recording.scan.unit();
    const auto& photopeak = recording.spectrum.photopeak;
    std::string result = report(recording.scan) +
                         line("Photopeak", photopeak ? formatQuantity(*photopeak, signal) : "none found") +
                         calibrationLines(study.calibration, signal);
    result += line("Mismatch", fmt::format("rho: median {}, 95th percentile {}, from noise alone {}, systematic {}",
                                           formatNumber(study.mismatch.quantileOf(&PulseMismatch::rho, 0.5), 3),
                                           formatNumber(study.mismatch.quantileOf(&PulseMismatch::rho, 0.95), 3),
                                           formatNumber(study.mismatch.rhoNoiseOnlyMedian, 3),
                                           formatNumber(study.mismatch.rhoSystematic, 3)));
    result += '\n';
    std::vector<std::string_view> listed;
    for (const StudyResult& row : study.results) {
        if (row.trial.estimator->usesLadder() && std::ranges::find(listed, row.ladderName) == listed.end()) {
            listed.push_back(row.ladderName);
            result += line(row.ladderName, levelsOf(row.trial.predicted.ladder, signal));
        }
    }
    const StudyResult& recommended = study.results[study.recommended];
    result += section(comparisonTable(study)) + section(energyTable(recommended.byEnergy, study.target, signal)) +
              section(crossedTable(recommended.byCrossedCount, study.target)) +
              section(ruleTable(study.appraisal, study.target)) + '\n';
    for (const Message& finding : study.findings) {
        result += "- " + finding.text() + "\n";
    }
    return result;
}

std::string writtenFile(const std::filesystem::path& path, const DataSet* data) {
    return (data != nullptr ? report(*data) : "") + line("Written", path.string());
}

} // namespace mvt::text
