#include "mvt/study/table_reconstruction.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/reconstruct/event_table.hpp"
#include "mvt/reconstruct/shape_from_crossings.hpp"
#include "mvt/reconstruct/table_shape_estimator.hpp"

#include <deque>
#include <ostream>

namespace mvt {
namespace {

/// A batch is large enough to share between threads, and to place the spectrum's bins by.
constexpr std::size_t batchRows = 4096;
/// A column of event numbers that passes for channels must not use up the memory.
constexpr std::size_t mostChannels = 65536;

std::vector<CrossingRow> nextBatch(EventSource& reader) {
    std::vector<CrossingRow> rows;
    while (rows.size() < batchRows) {
        auto row = reader.next();
        if (!row) {
            break;
        }
        rows.push_back(std::move(*row));
    }
    return rows;
}

Pulse shapeOf(const TableJob& job, const NoiseModel& noise, std::span<const CrossingTimes> events) {
    const PulseFamily& family = *job.family;
    const Ladder& ladder = job.basis.ladder;
    const auto typed = [&](const ParameterInfo& info) { return job.pulse.contains(info.name); };
    if (std::ranges::all_of(family.parameters().subspan(parameter::firstOfShape), typed)) {
        return overridden(Pulse(family, {ladder.levels().back() - job.pulse.at("b")}), job.pulse);
    }
    const auto baseline = job.pulse.contains("b") ? std::optional(job.pulse.at("b")) : std::nullopt;
    return overridden(shapeFromCrossings(events, ladder, noise, family, baseline), job.pulse);
}

BoardReadout readoutFromTable(const TableJob& job, const std::vector<CrossingRow>& rows, TableSummary& summary) {
    const Ladder& ladder = job.basis.ladder;
    const EdgeCorrections corrections = EdgeCorrections::nominal(ladder.size(), job.basis.model);
    std::vector<CrossingTimes> events(rows.size());
    std::ranges::transform(rows, events.begin(),
                           [&](const CrossingRow& row) { return wholePairsOf(corrections.applied(row.edges)); });
    const NoiseModel noise = overridden(assumedNoise(ladder), job.noise);
    summary.shape = withErrorSource(job.table.string(), [&] { return shapeOf(job, noise, events); });
    ladder.requireAbove(summary.shape->baseline(), job.unit);
    const auto estimator = std::make_shared<const TableShapeEstimator>(ladder, noise, *summary.shape, events);
    return {estimator, corrections, [estimator](std::size_t threshold) { return estimator->without(threshold); }};
}

std::vector<Estimate> estimateBatch(ChannelReadouts& readouts, const std::vector<CrossingRow>& rows,
                                    Progress& progress) {
    std::vector<std::string_view> channels(rows.size());
    std::ranges::transform(rows, channels.begin(), &CrossingRow::channel);
    readouts.prepare(channels, progress);
    std::vector<Estimate> estimates(rows.size());
    Progress unreported;
    forEachIndex(rows.size(), unreported,
                 [&](std::size_t i) { estimates[i] = readouts.estimate(channels[i], rows[i].edges); });
    return estimates;
}

/// Keeps each calibrated channel's last events, which have had the longest time to drift.
class DriftWatch {
public:
    explicit DriftWatch(const ChannelReadouts& readouts) : readouts_(readouts) {}

    void add(CrossingRow&& row) {
        // So many show a drift of about the error's size, and take 50 MB for a thousand channels.
        constexpr std::size_t kept = 500;
        if (readouts_.calibrationOf(row.channel) == nullptr || std::ranges::none_of(row.edges, hasAnyEdge) ||
            (latest_.size() >= mostChannels && !latest_.contains(row.channel))) {
            return;
        }
        std::deque<EdgeTimes>& events = latest_[row.channel];
        events.push_back(std::move(row.edges));
        if (events.size() > kept) {
            events.pop_front();
        }
    }

    [[nodiscard]] std::optional<Message> warning(Progress& progress) const {
        std::vector<std::string_view> names;
        std::ranges::transform(latest_, std::back_inserter(names),
                               [](const auto& entry) { return std::string_view(entry.first); });
        std::vector<std::optional<Message>> drifts(names.size());
        progress.begin(Message("Checking for drift"), names.size());
        forEachIndex(names.size(), progress, [&](std::size_t i) {
            const std::deque<EdgeTimes>& events = latest_.find(names[i])->second;
            drifts[i] = readouts_.drift(names[i], std::vector(events.begin(), events.end()));
        });
        const auto hasDrifted = [](const std::optional<Message>& drift) { return drift.has_value(); };
        const auto first = std::ranges::find_if(drifts, hasDrifted);
        if (first == drifts.end()) {
            return std::nullopt;
        }
        if (names.size() == 1) {
            return Message("The board has drifted from its calibration: %1. Calibrate it again, with this table.",
                           **first);
        }
        return Message(
            "%1 of %2 channels have drifted from their calibration, \"%3\" among them: %4. Calibrate them again, "
            "with this table.",
            std::ranges::count_if(drifts, hasDrifted), names.size(), names[first - drifts.begin()], **first);
    }

private:
    const ChannelReadouts& readouts_;
    std::map<std::string, std::deque<EdgeTimes>, std::less<>> latest_;
};

void tally(TableSummary& summary, const CrossingRow& row, const Estimate& estimate) {
    ++summary.events;
    ++summary.statuses[estimate.status];
    if (estimate.status != EstimateStatus::Ok) {
        return;
    }
    if (estimate.flag != EstimateFlag::None) {
        ++summary.flags[estimate.flag];
    }
    summary.unfamiliar += estimate.unfamiliar ? 1 : 0;
    summary.spectrum.add(estimate.values[Target::Charge]);
    if (!row.channel.empty() && !summary.channels.contains(row.channel) && summary.channels.size() < mostChannels) {
        summary.channels[row.channel] = histogram({}, 0, summary.spectrum.binWidth, summary.spectrum.counts.size());
    }
    if (const auto channel = summary.channels.find(row.channel); channel != summary.channels.end()) {
        channel->second.add(estimate.values[Target::Charge]);
    }
}

void addWarningsOnEvents(TableSummary& summary, const ReadoutBasis& basis) {
    const auto countOf = [](const auto& counts, auto key) { return counts.contains(key) ? counts.at(key) : 0; };
    const std::size_t answered = countOf(summary.statuses, EstimateStatus::Ok);
    // A few events of the right detector are always odd, so only a large share of enough events is a sign.
    const auto exceeds = [](std::size_t part, std::size_t whole, double share) {
        constexpr std::size_t fewestToJudge = 20;
        return whole >= fewestToJudge && static_cast<double>(part) > share * static_cast<double>(whole);
    };
    constexpr double suspectShare = 0.4;
    if (exceeds(summary.unfamiliar, answered, suspectShare)) {
        summary.warnings.push_back(Message(
            "%1 of %2 events are unlike the pulses that the estimator was trained on, so the estimates may be far off. "
            "Check that the table comes from this ladder and this detector.",
            summary.unfamiliar, answered));
    }
    constexpr double skewedShare = 0.1;
    const std::size_t disordered =
        countOf(summary.flags, EstimateFlag::OutOfOrder) + countOf(summary.statuses, EstimateStatus::Disordered);
    if (!basis.calibration && exceeds(disordered, summary.events, skewedShare)) {
        summary.warnings.push_back(Message("%1 of %2 events have edges out of order, so the comparators have delays of "
                                           "their own. Calibrate the board for the error that the study promised.",
                                           disordered, summary.events));
    }
    if (const std::size_t count = countOf(summary.flags, EstimateFlag::Uncalibrated); count > 0) {
        summary.warnings.push_back(
            Message("%1 events are of channels that the project has no corrections for.", count));
    }
    if (basis.calibration && basis.calibration->channels.contains("") && summary.channels.size() > 1) {
        summary.warnings.push_back(
            Message("One channel's corrections were applied to all %1. Calibrate with this table to "
                    "give each its own.",
                    summary.channels.size()));
    }
}

TableSummary streamTable(const TableJob& job, std::ostream* stream, Progress& progress) {
    constexpr std::size_t steps = 100;
    progress.begin(Message("Reconstructing events"), steps);
    const std::unique_ptr<EventSource> reader = openEvents(job.table, job.basis.ladder.size(), job.reading);
    TableSummary summary{.unit = job.unit, .simulated = job.simulated, .calibrated = job.basis.calibration != nullptr};
    std::vector<CrossingRow> rows = nextBatch(*reader);
    if (rows.empty()) {
        throw Error(Message("The table holds no events."), Message("Choose a table with one row per event."),
                    job.table.string());
    }
    ChannelReadouts readouts(job.basis,
                             job.basis.estimator ? job.basis.uncalibrated() : readoutFromTable(job, rows, summary));
    DriftWatch watch(readouts);
    if (stream != nullptr) {
        writeEventHeader(*stream, reader->otherHeadings());
    }
    for (std::size_t reported = 0; !rows.empty(); rows = nextBatch(*reader)) {
        progress.throwIfCancelled();
        const std::vector<Estimate> estimates =
            withErrorSource(job.table.string(), [&] { return estimateBatch(readouts, rows, progress); });
        if (summary.statuses[EstimateStatus::Ok] == 0) {
            std::vector<double> charges(estimates.size());
            std::ranges::transform(estimates, charges.begin(),
                                   [](const Estimate& estimate) { return estimate.values[Target::Charge]; });
            summary.spectrum = emptySpectrumFor(charges);
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            tally(summary, rows[i], estimates[i]);
            if (stream != nullptr) {
                writeEventRow(*stream, rows[i], estimates[i]);
            }
            watch.add(std::move(rows[i]));
        }
        const auto done = std::clamp(static_cast<std::size_t>(steps * reader->shareRead()), reported, steps);
        progress.advance(done - std::exchange(reported, done));
    }
    summary.warnings = reader->warnings();
    addWarningsOnEvents(summary, job.basis);
    if (const auto drift = watch.warning(progress)) {
        summary.warnings.push_back(*drift);
    }
    return summary;
}

} // namespace

Histogram emptySpectrumFor(std::span<const double> charges) {
    // The bins reach a little past nearly all of the first events, and ignore the stray ones.
    constexpr double headroom = 1.3;
    const double top = headroom * quantile(finiteValues(charges), 0.99);
    constexpr std::size_t bins = 160;
    return histogram({}, 0, (top > 0 ? top : 1e-7) / bins, bins);
}

TableSummary reconstructTable(const TableJob& job, const std::optional<std::filesystem::path>& output,
                              Progress& progress) {
    if (!output) {
        return streamTable(job, nullptr, progress);
    }
    requireDifferentFiles(job.table, *output);
    requireDifferentFiles(job.reading.map.value_or(""), *output);
    TableSummary summary;
    replaceTextFile(*output, [&](std::ostream& stream) { summary = streamTable(job, &stream, progress); });
    return summary;
}

} // namespace mvt
