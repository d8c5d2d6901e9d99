#include "mvt/study/table_reconstruction.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/io/crossings/array_events.hpp"
#include "mvt/io/crossings/hdf5_crossings.hpp"
#include "mvt/reconstruct/event_table.hpp"
#include "mvt/reconstruct/shape_from_crossings.hpp"
#include "mvt/reconstruct/table_shape_estimator.hpp"
#include "mvt/study/drift_watch.hpp"

namespace mvt {
namespace {

/// Three batches are in memory at once: one being read, one being estimated and one being written.
struct TableBatch {
    std::array<EventBlock, blocksReadAtOnce> events;
    std::array<BlockEstimates, blocksReadAtOnce> estimates;
    std::size_t blocks = 0;
};

class NoSink final : public EventSink {
public:
    void write(const EventBlock& /*events*/, const BlockEstimates& /*estimates*/) override {}
};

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

BoardReadout readoutFromTable(const TableJob& job, const EventBlock& rows, TableSummary& summary) {
    const Ladder& ladder = job.basis.ladder;
    const EdgeCorrections corrections = EdgeCorrections::nominal(ladder.size(), job.basis.model);
    std::vector<CrossingTimes> events(rows.size());
    for (std::size_t event = 0; event < rows.size(); ++event) {
        events[event] = wholePairsOf(corrections.applied(rows.row(event).edges));
    }
    const NoiseModel noise = overridden(assumedNoise(ladder), job.noise);
    summary.shape = withErrorSource(job.table.string(), [&] { return shapeOf(job, noise, events); });
    ladder.requireAbove(summary.shape->baseline(), job.unit);
    const auto estimator = std::make_shared<const TableShapeEstimator>(ladder, noise, *summary.shape, events);
    return {estimator, corrections, [estimator](std::size_t threshold) { return estimator->without(threshold); }};
}

/// Returns null for a nameless channel, and for one too many.
Histogram* spectrumOfChannel(TableSummary& summary, const std::string& channel) {
    if (!channel.empty() && !summary.channels.contains(channel) && summary.channels.size() < mostWatchedChannels) {
        summary.channels[channel] = histogram({}, 0, summary.spectrum.binWidth, summary.spectrum.counts.size());
    }
    const auto found = summary.channels.find(channel);
    return found != summary.channels.end() ? &found->second : nullptr;
}

void tally(TableSummary& summary, const EventBlock& events, const BlockEstimates& estimates) {
    const std::vector<double>& charges = estimates[EventValue::Charge];
    std::size_t& answered = summary.statuses[EstimateStatus::Ok];
    if (answered == 0) {
        summary.spectrum = emptySpectrumFor(charges);
    }
    summary.events += events.size();
    summary.unfamiliar += estimates.unfamiliar;
    std::vector<std::optional<Histogram*>> ofChannel(events.channels.names().size());
    for (std::size_t event = 0; event < events.size(); ++event) {
        if (estimates.statuses[event] != EstimateStatus::Ok) {
            ++summary.statuses[estimates.statuses[event]];
            continue;
        }
        ++answered;
        if (estimates.flags[event] != EstimateFlag::None) {
            ++summary.flags[estimates.flags[event]];
        }
        summary.spectrum.add(charges[event]);
        std::optional<Histogram*>& own = ofChannel[events.channels.of(event)];
        if (!own) {
            own = spectrumOfChannel(summary, events.channels.names()[events.channels.of(event)]);
        }
        if (*own != nullptr) {
            (*own)->add(charges[event]);
        }
    }
}

void prepareChannels(ChannelReadouts& readouts, const TableBatch& batch, Progress& progress) {
    std::vector<std::string_view> channels;
    for (const EventBlock& block : std::span(batch.events).first(batch.blocks)) {
        channels.insert(channels.end(), block.channels.names().begin(), block.channels.names().end());
    }
    readouts.prepare(channels, progress);
}

void estimateBatch(const ChannelReadouts& readouts, const EventSink& sink, TableBatch& batch,
                   const Progress& progress) {
    Progress unreported;
    forEachIndex(batch.blocks, unreported, [&](std::size_t i) {
        progress.throwIfCancelled();
        readouts.estimate(batch.events.at(i), batch.estimates.at(i));
        sink.prepare(batch.events.at(i), batch.estimates.at(i));
    });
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

} // namespace

Histogram emptySpectrumFor(std::span<const double> charges) {
    // The bins reach a little past nearly all of the first events, and ignore the stray ones.
    constexpr double headroom = 1.3;
    const double top = headroom * quantile(finiteValues(charges), 0.99);
    constexpr std::size_t bins = 160;
    return histogram({}, 0, (top > 0 ? top : 1e-7) / bins, bins);
}

std::unique_ptr<EventSource> TableJob::openTable() const {
    return arrays ? eventsInMemory(*arrays, basis.ladder.size(), reading.channel, table.string())
                  : openEvents(table, basis.ladder.size(), reading);
}

TableSummary reconstructInto(EventSink& sink, const TableJob& job, std::optional<ChannelReadouts>& readouts,
                             Progress& progress) {
    constexpr std::size_t steps = 100;
    progress.begin(Message("Reconstructing events"), steps);
    const std::unique_ptr<EventSource> reader = job.openTable();
    TableSummary summary{.unit = job.unit, .simulated = job.simulated, .calibrated = job.basis.calibration != nullptr};
    TableBatch toWrite;
    TableBatch toEstimate;
    TableBatch toRead;
    toEstimate.blocks = reader->read(std::span(toEstimate.events).first(1));
    if (toEstimate.blocks == 0) {
        throw Error(Message("The table holds no events."), Message("Choose a table with one row per event."),
                    job.table.string());
    }
    if (!readouts) {
        readouts.emplace(job.basis, job.basis.estimator ? job.basis.uncalibrated()
                                                        : readoutFromTable(job, toEstimate.events.front(), summary));
    }
    DriftWatch watch(*readouts);
    sink.begin(reader->otherHeadings());

    // The spectrum's bins are placed by the first block that has an answer, so until then each has the usual size.
    std::size_t blocksAtOnce = 1;
    const auto write = [&] {
        for (std::size_t i = 0; i < toWrite.blocks; ++i) {
            tally(summary, toWrite.events.at(i), toWrite.estimates.at(i));
            watch.add(toWrite.events.at(i));
            sink.write(toWrite.events.at(i), toWrite.estimates.at(i));
        }
    };
    const auto estimate = [&] {
        withErrorSource(job.table.string(), [&] { estimateBatch(*readouts, sink, toEstimate, progress); });
    };
    const auto read = [&] {
        toRead.blocks = toEstimate.blocks > 0 ? reader->read(std::span(toRead.events).first(blocksAtOnce)) : 0;
    };
    // In this order, the failure that is thrown is that of the earliest events.
    const std::array<std::function<void()>, 3> stages{write, estimate, read};
    Progress unreported;
    for (std::size_t reported = 0; toWrite.blocks + toEstimate.blocks > 0;) {
        progress.throwIfCancelled();
        withErrorSource(job.table.string(), [&] { prepareChannels(*readouts, toEstimate, progress); });
        forEachIndex(stages.size(), unreported, [&](std::size_t stage) { stages.at(stage)(); });
        std::swap(toWrite, toEstimate);
        std::swap(toEstimate, toRead);
        blocksAtOnce = summary.statuses[EstimateStatus::Ok] > 0 ? blocksReadAtOnce : 1;
        const auto done = std::clamp(static_cast<std::size_t>(steps * reader->shareRead()), reported, steps);
        progress.advance(done - std::exchange(reported, done));
    }
    summary.warnings = reader->warnings();
    std::ranges::move(sink.finish(), std::back_inserter(summary.warnings));
    addWarningsOnEvents(summary, job.basis);
    if (const auto drift = watch.warning(progress)) {
        summary.warnings.push_back(*drift);
    }
    return summary;
}

TableSummary reconstructTable(const TableJob& job, const std::optional<std::filesystem::path>& output,
                              Progress& progress) {
    std::optional<ChannelReadouts> readouts;
    if (!output) {
        NoSink nowhere;
        return reconstructInto(nowhere, job, readouts, progress);
    }
    requireDifferentFiles(job.table, *output);
    requireDifferentFiles(job.reading.map.value_or(""), *output);
    const bool simulated = job.simulated || (!job.arrays && isSimulatedTable(job.table));
    TableSummary summary;
    replaceFile(*output, [&](const std::filesystem::path& temporary) {
        const std::unique_ptr<EventSink> sink =
            namesHdf5(*output) ? hdf5EventSink(temporary, job.unit, simulated) : csvEventSink(temporary);
        summary = reconstructInto(*sink, job, readouts, progress);
    });
    return summary;
}

} // namespace mvt
