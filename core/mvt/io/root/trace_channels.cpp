#include "mvt/io/root/trace_channels.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/base/units.hpp"
#include "mvt/io/digitisers/compass_run.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/root/branch_names.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <cmath>

namespace mvt::root {
namespace {

/// Labels and times are judged by this many records, and by no more once they hold so many samples.
constexpr std::size_t recordsJudged = 32;
constexpr std::size_t samplesJudged = 1'000'000;

/// Only a switched-capacitor digitiser samples unevenly, and only in nanoseconds do its steps lie between these.
bool isInNanosecondsBeyondDoubt(const TimeAxis& axis) {
    constexpr double shortestCell = 0.05;
    constexpr double longestCell = 2.5;
    return axis.uneven() && axis.meanStep() > shortestCell && axis.meanStep() < longestCell;
}

} // namespace

TraceChannels::TraceChannels(TraceSet set, const std::string& stem, const std::filesystem::path& path)
    : set_(std::move(set)) {
    TraceIndex index(set_);
    for (auto& [address, found] : index.channels) {
        channels_.push_back({.address = address, .places = std::move(found.places), .longestStored = found.longest});
    }
    if (channels_.empty()) {
        throw set_.compassFlags ? listWithoutWaveforms() : fileWithoutRecords();
    }
    if (index.leftOut > 0) {
        set_.warnings.push_back(
            set_.compassFlags
                ? Message("Events that are made up or have no waveform are left out: %1.", index.leftOut)
                : Message("Traces of \"%1\" that have no samples are left out: %2.", set_.name(), index.leftOut));
    }
    if (set_.values.zeroPadded && !set_.sampleCount) {
        set_.guessed = true;
        set_.warnings.push_back(Message("The zeros that end each trace of \"%1\" are taken as padding.", set_.name()));
    }
    findLabels();
    for (Channel& channel : channels_) {
        const Samples first = samplesOf(channel, 0);
        ChannelInfo& info = channel.info;
        info = set_.compassFlags ? compassChannel(channel.address, path)
                                 : scaleOf(nameOf(channel.address, stem), first.type);
        info.records = channel.places.size();
        info.samples = first.values.size();
        const std::size_t others = labels_.leading + labels_.trailing +
                                   (set_.skippedSamples ? set_.skippedSamples->countBelow(channel.longestStored) : 0);
        info.longestRecord = std::max(channel.longestStored, others + 1) - others;
        requireRecordsWithinLimits(info.records, info.longestRecord);
        describeTimes(channel);
        info.layoutGuessed = set_.guessed;
    }
}

Record TraceChannels::read(std::size_t channel, std::size_t index) const {
    constexpr std::int64_t saturatedInCompass = 0x80 | 0x400;
    const Channel& own = channels_.at(channel);
    Samples samples = samplesOf(own, index);
    Record record{.waveform = {.values = std::move(samples.values), .interval = own.info.interval.value_or(0)}};
    if (own.info.coding.gain != 1) {
        kernel::scale(record.waveform.values, own.info.coding.gain);
    }
    if (own.sampling) {
        own.sampling->apply(record.waveform, samples.times);
    }
    record.setRange(own.info.coding);
    Entry flags;
    const bool infinite = !isInteger(samples.type) &&
                          std::ranges::any_of(record.waveform.values, [](double value) { return std::isinf(value); });
    if (infinite || (compassFlagsAt(set_, own.places.at(index).entry, flags) & saturatedInCompass) != 0) {
        record.markClipped();
    }
    return record;
}

std::vector<std::uint64_t> TraceChannels::timeTags(std::size_t channel) const {
    const RecordPlaces& places = channels_.at(channel).places;
    std::vector<std::uint64_t> tags;
    Entry stored;
    for (std::size_t index = 0; set_.compassTimeTags && index < places.size(); ++index) {
        set_.compassTimeTags->read(places.at(index).entry, stored);
        tags.push_back(static_cast<std::uint64_t>(stored.rows.front().whole(0)));
    }
    return tags;
}

TraceChannels::Samples TraceChannels::samplesOf(const Channel& channel, std::size_t index) const {
    const RecordPlaces::Place place = channel.places.at(index);
    Entry stored;
    Entry storedCount;
    set_.values.column->read(place.entry, stored);
    const Traces traces(stored, set_.values.arrangement);
    const std::size_t length =
        place.trace < traces.count() ? usedLength(set_, place.entry, traces.lengthOf(place.trace), storedCount) : 0;
    if (length == 0 || length > channel.longestStored) {
        throw Error(Message("An entry of \"%1\" has another length than the sizes of its baskets imply.", set_.name()),
                    Message("If the file is not damaged, save each record length to a file of its own."), {},
                    Message("entry %1", place.entry));
    }
    Samples samples{.values = traces.values(place.trace, length),
                    .times = timesOf(place, stored),
                    .type = set_.values.arrangement.trueType.value_or(stored.rows.front().type)};
    std::vector<double>& values = samples.values;
    if (set_.values.zeroPadded && !set_.sampleCount) {
        // A trace of nothing but zeros is a channel that was switched off.
        values.resize(lengthBeforeZeros(values) > 0 ? lengthBeforeZeros(values) : values.size());
    }
    if (set_.skippedSamples) {
        set_.skippedSamples->eraseFrom(values);
        set_.skippedSamples->eraseFrom(samples.times);
    }
    values.resize(values.size() - std::min(values.size(), labels_.trailing));
    values.erase(values.begin(),
                 values.begin() + static_cast<std::ptrdiff_t>(std::min(values.size(), labels_.leading)));
    if (values.empty()) {
        values.push_back(noValue);
    }
    samples.times.resize(std::min(samples.times.size(), values.size()));
    return samples;
}

std::vector<double> TraceChannels::timesOf(RecordPlaces::Place place, const Entry& values) const {
    const Traces valueTraces(values, set_.values.arrangement);
    if (set_.times) {
        const Column& column = *set_.times->column;
        Entry stored;
        column.read(column.entries() == 1 ? 0 : place.entry, stored);
        const Traces traces(stored, set_.times->arrangement);
        if (traces.count() == 0) {
            return {};
        }
        // Fewer traces of times than of values each serve a group of channels.
        return traces.values(place.trace * std::min(traces.count(), valueTraces.count()) / valueTraces.count());
    }
    if (set_.timedByCurves && values.curve) {
        std::vector<double> times = values.curve->xValues();
        const std::size_t skipped = std::min(place.trace * set_.values.arrangement.pieceLength, times.size());
        times.erase(times.begin(), times.begin() + static_cast<std::ptrdiff_t>(skipped));
        return times;
    }
    // Each trace of times serves those after it, and the first also those before it.
    const std::vector<std::size_t> timeTraces = set_.timeTraces.membersBelow(valueTraces.count());
    if (timeTraces.empty()) {
        return {};
    }
    const auto later = std::ranges::upper_bound(timeTraces, place.trace);
    return valueTraces.values(later == timeTraces.begin() ? *later : *std::prev(later));
}

void TraceChannels::findLabels() {
    // A value that has a time is a sample, and CoMPASS stores nothing else.
    if (set_.skippedSamples || set_.hasTimes() || set_.compassFlags ||
        set_.values.column->info.kind == ColumnInfo::Kind::Curves) {
        return;
    }
    const Channel& channel = channels_.front();
    const std::size_t count =
        std::min({recordsJudged, channel.places.size(), 1 + samplesJudged / channel.longestStored});
    std::vector<std::vector<double>> traces(count);
    for (std::size_t index = 0; index < count; ++index) {
        traces[index] = samplesOf(channel, index).values;
    }
    std::erase_if(traces, [](const std::vector<double>& trace) { return trace.size() < shortestPulse; });
    labels_ = traces.empty() ? TraceLabels() : findTraceLabels(traces);
    if (labels_.leading + labels_.trailing > 0) {
        set_.guessed = true;
        set_.warnings.push_back(withOptionHint(
            Message("The first %1 and the last %2 values of each trace of \"%3\" look like stamps or header words, and "
                    "are left out. If they are samples, say that no columns are to be skipped.",
                    labels_.leading, labels_.trailing, set_.name()),
            "--skip-columns none"));
    }
}

std::string TraceChannels::nameOf(const TraceIndex::Address& address, const std::string& stem) const {
    std::string name = stem;
    const auto append = [&](const std::string& words) { name += (name.empty() ? "" : " ") + words; };
    for (std::size_t part = 0; part < set_.selectors.size(); ++part) {
        append(set_.selectors[part].word + ' ' + std::to_string(address[part]));
    }
    const auto isElsewhere = [&](const Channel& other) { return other.address.back() != address.back(); };
    if (set_.positionIsChannel && std::ranges::any_of(channels_, isElsewhere)) {
        append((set_.selectors.empty() ? "" : "trace ") + std::to_string(address.back()));
    }
    return name;
}

ChannelInfo TraceChannels::scaleOf(std::string name, SampleType type) const {
    const ColumnInfo& column = set_.values.column->info;
    const std::string unit = set_.values.yTitle.empty() ? unitOf(column) : splitHeading(set_.values.yTitle).unit;
    // The curves of one series may differ in their class, and only a double holds the values of all.
    const bool mayDiffer = column.kind == ColumnInfo::Kind::Curves;
    ChannelInfo info = unitlessChannel(std::move(name), mayDiffer ? SampleType::Float64 : type);
    if (const std::optional<double> volts = voltsPer(unit)) {
        info.unit = Unit::Volt;
        info.unitBasis = UnitBasis::Stated;
        info.coding.gain = *volts;
    } else if (meansCounts(unit) || meansCounts(set_.values.yTitle) || set_.values.wholeNumbers) {
        info.unit = Unit::Count;
    }
    return info;
}

ChannelInfo TraceChannels::compassChannel(const TraceIndex::Address& address, const std::filesystem::path& path) {
    if (std::ranges::any_of(address, [](std::int64_t part) { return part < 0 || part >= compassAddressLimit; })) {
        throw Error(Message("The tree has CoMPASS's branches, but a board, channel or probe number that CoMPASS never "
                            "gives."),
                    withOptionHint(Message("If the file is not damaged, name the branches that give the channels."),
                                   "--channel-branch Board,Channel"));
    }
    // The binary files of the same run give their channels the same names and intervals.
    CompassRun run(path);
    RecordIndex index;
    run.add({.board = static_cast<std::uint16_t>(address.at(0)),
             .channel = static_cast<std::uint16_t>(address.at(1)),
             .probe = static_cast<std::uint8_t>(address.size() > 2 && address[2] != 0 ? address[2] : 1),
             .samples = 1},
            index);
    run.finish(index, set_.warnings);
    ChannelInfo info = index.info(0);
    info.coding.type = set_.values.arrangement.trueType.value_or(set_.values.column->info.type);
    return info;
}

void TraceChannels::describeTimes(Channel& channel) {
    if (set_.interval) {
        channel.info.interval = set_.interval;
        channel.info.intervalTolerance = printedIntervalTolerance;
    }
    if (set_.interval || !set_.hasTimes()) {
        return;
    }
    // A first record whose times are missing makes only itself a bad one.
    std::vector<double> times = samplesOf(channel, 0).times;
    for (std::size_t index = 1; !holdsTimes(times) && index < std::min(recordsJudged, channel.places.size()); ++index) {
        times = samplesOf(channel, index).times;
    }
    const TimeAxis axis = leadingAxis(times);
    std::optional<double> unit = set_.secondsPerUnit;
    if (!unit && isInNanosecondsBeyondDoubt(axis)) {
        unit = 1_ns;
        set_.guessed = true;
        set_.warnings.push_back(withOptionHint(
            Message("The times name no unit. They are taken as nanoseconds, as those of a DRS4 are; if they are not, "
                    "state their unit."),
            "--time-unit"));
    }
    if (!unit && axis.plausible() && !axis.uneven() && axis.meanStep() >= longestBareArrayInterval) {
        if (!axis.countsByOne()) {
            set_.warnings.push_back(withOptionHint(
                Message("The times are %1 apart but name no unit. State their unit, or the sample interval.",
                        formatNumber(axis.meanStep())),
                "--time-unit or --dt"));
        }
        if (axis.meanStep() < longestBareInterval) {
            return;
        }
    }
    channel.sampling.emplace(times, unit);
    channel.sampling->describe(channel.info);
}

} // namespace mvt::root
