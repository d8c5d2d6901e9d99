#include "mvt/study/table_reconstruction.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/reconstruct/event_table.hpp"
#include "mvt/reconstruct/model_estimator.hpp"
#include "mvt/reconstruct/shape_from_crossings.hpp"

#include <ostream>

namespace mvt {
namespace {

/// A batch is large enough to share between threads, and to place the spectrum's bins by.
constexpr std::size_t batchRows = 4096;
/// A column of event numbers that passes for channels must not use up the memory.
constexpr std::size_t mostChannels = 65536;

std::vector<CrossingRow> nextBatch(CrossingTableReader& reader) {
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

Pulse shapeOf(const TableJob& job, const NoiseModel& noise, const std::vector<CrossingRow>& rows) {
    const PulseFamily& family = *job.family;
    const auto typed = [&](const ParameterInfo& info) { return job.pulse.contains(info.name); };
    if (std::ranges::all_of(family.parameters().subspan(parameter::firstOfShape), typed)) {
        return overridden(Pulse(family, {job.ladder.levels().back() - job.pulse.at("b")}), job.pulse);
    }
    std::vector<CrossingTimes> events(rows.size());
    std::ranges::transform(rows, events.begin(), &CrossingRow::crossings);
    const auto baseline = job.pulse.contains("b") ? std::optional(job.pulse.at("b")) : std::nullopt;
    return overridden(shapeFromCrossings(events, job.ladder, noise, family, baseline), job.pulse);
}

std::vector<Estimate> estimateBatch(const Estimator& estimator, const std::vector<CrossingRow>& rows) {
    std::vector<Estimate> estimates(rows.size());
    Progress unreported;
    forEachIndex(rows.size(), unreported, [&](std::size_t i) {
        estimates[i].status = screenCrossings(rows[i].crossings);
        if (estimates[i].status == EstimateStatus::Ok) {
            estimates[i] = rows[i].halfPair ? Estimate::failure(EstimateStatus::Incomplete)
                                            : estimator.estimate({rows[i].crossings});
        }
    });
    return estimates;
}

Histogram emptySpectrumFor(const std::vector<Estimate>& estimates) {
    std::vector<double> charges(estimates.size());
    std::ranges::transform(estimates, charges.begin(),
                           [](const Estimate& estimate) { return estimate.values[Target::Charge]; });
    // The bins reach a little past nearly all of the first events, and ignore the stray ones.
    constexpr double headroom = 1.3;
    const double top = headroom * quantile(finiteValues(charges), 0.99);
    constexpr std::size_t bins = 160;
    return histogram({}, 0, (top > 0 ? top : 1e-7) / bins, bins);
}

void tally(TableSummary& summary, const CrossingRow& row, const Estimate& estimate) {
    ++summary.events;
    ++summary.statuses[estimate.status];
    if (estimate.status != EstimateStatus::Ok) {
        return;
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

TableSummary streamTable(const TableJob& job, std::ostream* stream, Progress& progress) {
    constexpr std::size_t steps = 100;
    progress.begin(Message("Reconstructing events"), steps);
    CrossingTableReader reader(job.table, job.ladder.size(), job.timeUnit);
    TableSummary summary{.unit = job.unit, .simulated = job.simulated};
    if (reader.warning()) {
        summary.warnings.push_back(*reader.warning());
    }
    std::vector<CrossingRow> rows = nextBatch(reader);
    if (rows.empty()) {
        throw Error(Message("The table holds no events."), Message("Choose a table with one row per event."),
                    job.table.string());
    }
    std::shared_ptr<const Estimator> estimator = job.estimator;
    if (!estimator) {
        const NoiseModel noise = overridden(assumedNoise(job.ladder), job.noise);
        summary.shape = withErrorSource(job.table.string(), [&] { return shapeOf(job, noise, rows); });
        job.ladder.requireAbove(summary.shape->baseline(), job.unit);
        estimator = std::make_shared<ModelEstimator>(job.ladder, noise, *summary.shape, shapeSpread(0));
    }
    if (stream != nullptr) {
        writeEventHeader(*stream, reader.otherHeadings());
    }
    for (std::size_t reported = 0; !rows.empty(); rows = nextBatch(reader)) {
        progress.throwIfCancelled();
        const std::vector<Estimate> estimates = estimateBatch(*estimator, rows);
        if (summary.statuses[EstimateStatus::Ok] == 0) {
            summary.spectrum = emptySpectrumFor(estimates);
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            tally(summary, rows[i], estimates[i]);
            if (stream != nullptr) {
                writeEventRow(*stream, rows[i], estimates[i]);
            }
        }
        const auto done = std::clamp(static_cast<std::size_t>(steps * reader.shareRead()), reported, steps);
        progress.advance(done - std::exchange(reported, done));
    }
    // A few events of the right detector are always unfamiliar, so only a large share of enough events is a sign.
    constexpr std::size_t fewestToJudge = 20;
    constexpr double suspectShare = 0.4;
    if (const std::size_t answered = summary.statuses[EstimateStatus::Ok];
        answered >= fewestToJudge &&
        static_cast<double>(summary.unfamiliar) / static_cast<double>(answered) > suspectShare) {
        summary.warnings.push_back(Message(
            "%1 of %2 events are unlike the pulses that the estimator was trained on, so the estimates may be far off. "
            "Check that the table comes from this ladder and this detector.",
            summary.unfamiliar, answered));
    }
    return summary;
}

} // namespace

TableSummary reconstructTable(const TableJob& job, const std::optional<std::filesystem::path>& output,
                              Progress& progress) {
    if (!output) {
        return streamTable(job, nullptr, progress);
    }
    requireDifferentFiles(job.table, *output);
    TableSummary summary;
    replaceTextFile(*output, [&](std::ostream& stream) { summary = streamTable(job, &stream, progress); });
    return summary;
}

} // namespace mvt
