#include "mvt/study/text_report.hpp"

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

std::string calibrationLines(const Calibration& calibration, Unit signal) {
    Row shape;
    const Pulse& pulse = calibration.point.pulse;
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        const ParameterInfo& info = pulse.family().parameters()[i];
        if (i != parameter::onset) {
            shape.push_back(fmt::format("{} = {}", info.name, formatQuantity(pulse[i], info.unitFor(signal))));
        }
    }
    Row noise;
    for (const NoiseTerm& term : noiseTerms) {
        noise.push_back(fmt::format("{} = {}", term.name,
                                    formatQuantity(calibration.point.noise.*term.member, term.unitFor(signal), 3)));
    }
    return line("Window", fmt::format("{} to {}: {} pulses ({} to train on, {} held out)",
                                      formatQuantity(calibration.window.low, signal),
                                      formatQuantity(calibration.window.high, signal), calibration.inWindow().size(),
                                      calibration.training.size(), calibration.heldOut.size())) +
           line("Design point", commaSeparated(shape)) + line("Noise", commaSeparated(noise));
}

std::string errorTable(const Study& study, Target target) {
    std::vector<Row> rows{{"Ladder", "Estimator", "Answered", "Bound", "Median", "Sigma", "Within 1%", "Within 5%"}};
    for (const StudyResult& result : study.results) {
        const Trial& trial = result.trial;
        const ErrorStatistics& statistics = trial.measured.statistics[target];

        rows.push_back({std::string(result.ladderName), std::string(trial.estimator->name),
                        fmt::format("{}/{}", statistics.reconstructed, statistics.tested),
                        formatError(trial.bound(target), target), formatError(statistics.median, target, true),
                        formatError(statistics.sigma, target), formatShare(statistics.within1),
                        formatShare(statistics.within5)});
    }
    return fmt::format("\n{}: error on held-out pulses, against the full-waveform fit\n{}", kindOf(target).title.text(),
                       table(rows, 2));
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

std::string report(const DesignResult& design, const Evaluation& evaluation, const DataSet* data) {
    return (data != nullptr ? report(*data) + "\n" : "") +
           report(evaluation, data != nullptr ? data->channel().unit : Unit::Volt) +
           line("Solver", fmt::format("{} after {} iterations", nameOf(design.stopReason), design.iterations));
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
        if (row.trial.estimator->usesLadder && std::ranges::find(listed, row.ladderName) == listed.end()) {
            listed.push_back(row.ladderName);
            result += line(row.ladderName, levelsOf(row.trial.predicted.ladder, signal));
        }
    }
    result += errorTable(study, study.target);
    // The paper reports A, so its figures can always be compared.
    if (study.target != Target::Amplitude) {
        result += errorTable(study, Target::Amplitude);
    }
    const StudyResult& recommended = study.results[study.recommended];
    result += "\n" + line("Recommended", fmt::format("{} with {}, for {}", recommended.ladderName,
                                                     recommended.trial.estimator->name, kindOf(study.target).name));
    for (const Message& finding : study.findings) {
        result += "- " + finding.text() + "\n";
    }
    return result;
}

std::string writtenFile(const std::filesystem::path& path, const DataSet* data) {
    return (data != nullptr ? report(*data) : "") + line("Written", path.string());
}

} // namespace mvt::text
