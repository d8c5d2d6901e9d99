#include "mvt/present/text_report.hpp"

#include "mvt/present/findings.hpp"
#include "mvt/present/front_end_report.hpp"
#include "mvt/present/text_layout.hpp"
#include "mvt/present/theory_tables.hpp"

#include <fmt/format.h>

namespace mvt::text {
namespace {

std::string setupLines(const StudySetup& setup, Unit signal) {
    const PulseSplit& split = setup.split.value();
    const PulseWindow& window = split.selection;
    return line("Window", fmt::format("{} to {}: {} pulses ({} to train on, {} held out)",
                                      formatPosition(window.low, window.axis, signal),
                                      formatPosition(window.high, window.axis, signal), split.pulsesInWindow,
                                      split.training.window().size(), split.test.size())) +
           pointLines(setup.problem.point(), signal) +
           (std::isfinite(setup.problem.defaultFloor())
                ? line("Noise floor", formatQuantity(setup.problem.defaultFloor(), signal))
                : "") +
           line("TDC step", setup.frontEnd.tdcStep > 0 ? formatQuantity(setup.frontEnd.tdcStep, Unit::Second, 3)
                                                       : "none: times are exact");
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

std::string trimmedLine(std::size_t count, std::string_view records) {
    return count == 0 ? "" : line("Trimmed", fmt::format("{} of the {}, to the triggering pulse", count, records));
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
           trimmedLine(scan.trimmedCount(), "usable records") +
           line("Polarity", scan.polarity == Polarity::Negative ? "negative; levels below are for pulses turned upright"
                                                                : "positive");
}

std::string report(const EnergySpectrum& spectrum, const EnergyCalibration& lines) {
    const Scan& scan = spectrum.recording().scan;
    std::string result = report(scan);
    for (const EnergyLine& known : lines) {
        result += line("Line", formatQuantity(known.energy, Unit::ElectronVolt, 5) + " at " +
                                   formatQuantity(known.level, scan.unit()));
    }
    return result + (spectrum.peaks().empty() ? line("Peaks", "none found") : section(peakTable(spectrum, lines)));
}

std::string report(const TableSummary& summary) {
    Row counts;
    for (const auto& [status, count] : summary.statuses) {
        counts.push_back(fmt::format("{} {}", count, kindOf(status).name));
    }
    Row flagged;
    for (const auto& [flag, count] : summary.flags) {
        flagged.push_back(fmt::format("{} {}", count, kindOf(flag).name));
    }
    return (summary.simulated ? line("Estimator", "trained on SIMULATED data") : "") +
           line("Events", fmt::format("{}: {}", summary.events, commaSeparated(counts))) +
           (flagged.empty() ? "" : line("Flagged", commaSeparated(flagged))) +
           (summary.calibrated ? line("Board", "calibrated") : "") +
           (summary.channels.empty() ? "" : line("Channels", std::to_string(summary.channels.size()))) +
           (summary.shape ? line("Fitted shape", formatShape(*summary.shape, summary.unit)) : "") +
           spectrumBars(summary.spectrum, summary.unit);
}

std::string report(const Study& study) {
    const Recording& recording = study.recording();
    const Unit signal = recording.scan.unit();
    const SpectrumAxis axis = study.settings.window.axis;
    const auto& photopeak = recording.spectrumBy(axis).photopeak;
    std::string result = report(recording.scan) +
                         line("Photopeak", photopeak ? formatPosition(*photopeak, axis, signal) : "none found") +
                         setupLines(study.setup, signal);
    result += line("Mismatch", fmt::format("rho: median {}, 95th percentile {}, from noise alone {}, systematic {}",
                                           formatNumber(study.mismatch.quantileOf(&PulseMismatch::rho, 0.5), 3),
                                           formatNumber(study.mismatch.quantileOf(&PulseMismatch::rho, 0.95), 3),
                                           formatNumber(study.mismatch.rhoNoiseOnlyMedian, 3),
                                           formatNumber(study.mismatch.rhoSystematic, 3)));
    result += '\n';
    for (const NamedLadder& named : study.ladders()) {
        result += line(named.label.name, formatLevels(named.ladder, signal));
    }
    const StudyResult& recommended = study.best();
    result += section(comparisonTable(study, Naming::Names)) +
              section(energyTable(recommended.byEnergy, study.target(), signal)) +
              section(crossedTable(recommended.byCrossedCount, study.target())) +
              section(ruleTable(study.breakdown, study.target())) + (study.board ? report(*study.board, signal) : "") +
              '\n';
    for (const Message& finding : findingsOf(study)) {
        result += "- " + finding.text() + "\n";
    }
    return result;
}

std::string writtenFile(const std::filesystem::path& path, const DataSet* data) {
    return (data != nullptr ? report(*data) : "") + line("Written", path.string());
}

std::string writtenCrossings(const std::filesystem::path& path, const DataSet& data, std::size_t trimmedRecords) {
    return report(data) + trimmedLine(trimmedRecords, "records") + writtenFile(path, nullptr);
}

} // namespace mvt::text
