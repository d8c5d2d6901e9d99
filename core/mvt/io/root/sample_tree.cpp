#include "mvt/io/root/sample_tree.hpp"

#include "mvt/io/root/branch_names.hpp"
#include "mvt/io/root/trace_set.hpp"

#include <cmath>
#include <map>
#include <utility>

namespace mvt::root {
namespace {

/// This many entries hold the start of a record, even if the samples of some dozen channels alternate.
constexpr std::size_t headEntries = 8192;

/// Numbers the channels in the order in which entries show them.
class ChannelNumbers {
public:
    explicit ChannelNumbers(std::span<const ColumnPointer> selectors)
        : selectors_(selectors), stored_(selectors.size()), address_(selectors.size()) {}

    [[nodiscard]] std::size_t at(std::size_t entry) {
        for (std::size_t part = 0; part < selectors_.size(); ++part) {
            selectors_[part]->read(entry, stored_[part]);
            address_[part] = stored_[part].rows.front().whole(0);
        }
        return numbers_.try_emplace(address_, numbers_.size()).first->second;
    }

private:
    std::span<const ColumnPointer> selectors_;
    std::vector<Entry> stored_;
    std::vector<std::int64_t> address_;
    std::map<std::vector<std::int64_t>, std::size_t> numbers_;
};

/// The entries of a tree, cut into triggers.
struct SampleRuns {
    /// Each run begins at one of these entries, and the last of them is the end of the tree.
    std::vector<std::size_t> starts;
    std::vector<ColumnPointer> selectors;
};

class GatheredColumn final : public Column {
public:
    GatheredColumn(ColumnPointer scalars, std::shared_ptr<const SampleRuns> runs)
        : Column(scalars->info), scalars_(std::move(scalars)), runs_(std::move(runs)),
          isSelector_(std::ranges::count(runs_->selectors, scalars_) > 0) {
        info.kind = ColumnInfo::Kind::Array;
        info.fixedCount = 0;
    }

    [[nodiscard]] std::size_t entries() const override { return runs_->starts.size() - 1; }
    [[nodiscard]] bool entriesSeemAlike() const override {
        const std::vector<std::size_t>& starts = runs_->starts;
        const auto differs = [&](std::size_t start, std::size_t next) { return next - start != starts[1]; };
        return runs_->selectors.empty() && std::ranges::adjacent_find(starts, differs) == starts.end();
    }

    void read(std::size_t entry, Entry& into) const override {
        const std::size_t first = runs_->starts.at(entry);
        const std::size_t end = runs_->starts.at(entry + 1);
        requireRecordsWithinLimits(1, end - first);
        std::vector<std::string> ofChannel;
        ChannelNumbers channels(runs_->selectors);
        Entry stored;
        for (std::size_t sample = first; sample < end; ++sample) {
            const std::size_t channel = runs_->selectors.empty() ? 0 : channels.at(sample);
            ofChannel.resize(std::max(ofChannel.size(), channel + 1));
            if (!isSelector_ || ofChannel[channel].empty()) {
                scalars_->read(sample, stored);
                ofChannel[channel] += stored.rows.front().bytes();
            }
        }
        const auto bytes = std::make_shared<std::string>(std::move(ofChannel.front()));
        std::vector<std::size_t> ends{bytes->size()};
        for (const std::string& row : std::span(ofChannel).subspan(1)) {
            ends.push_back(bytes->append(row).size());
        }
        // A selector has one row, with a value for each row of the other columns.
        ends.erase(ends.begin(), isSelector_ ? ends.end() - 1 : ends.begin());
        into = {.bytes = bytes};
        std::size_t start = 0;
        for (const std::size_t rowEnd : ends) {
            into.rows.push_back({bytes->data() + start, (rowEnd - start) / bytesPerSample(info.type), info.type});
            start = rowEnd;
        }
    }

private:
    ColumnPointer scalars_;
    std::shared_ptr<const SampleRuns> runs_;
    bool isSelector_;
};

/// One element of a short fixed array, such as one channel of "volts[4]".
class ElementOfArray final : public Column {
public:
    ElementOfArray(ColumnPointer array, std::size_t index)
        : Column(array->info), array_(std::move(array)), index_(index) {
        info.name += ' ' + std::to_string(index);
        info.path = info.name;
        info.kind = ColumnInfo::Kind::Scalar;
        info.fixedCount = 1;
    }

    [[nodiscard]] std::size_t entries() const override { return array_->entries(); }

    void read(std::size_t entry, Entry& into) const override {
        array_->read(entry, into);
        // The rows of a fixed array follow one another without a gap.
        into.rows = {into.rows.front().part(index_, 1)};
    }

private:
    ColumnPointer array_;
    std::size_t index_;
};

/// What tells one record from the next.
struct RecordMarks {
    ColumnPointer times;
    /// This describes the first record's times.
    TimeAxis axis;
    ColumnPointer events;
};

/// Returns the values that a scalar has in the first entries of the first channel.
std::vector<double> headOf(const Column& column, std::span<const std::size_t> entries) {
    std::vector<double> values;
    Entry stored;
    for (const std::size_t entry : entries) {
        values.push_back(scalarAt(column, entry, stored));
    }
    return values;
}

/// Returns the times up to where they fall, or jump to those of a later trigger.
TimeAxis firstRecordIn(std::span<const double> values) {
    TimeAxis axis;
    for (const double value : values) {
        const bool jumps = axis.count >= shortestPulse && axis.plausible() &&
                           value - axis.last > TimeAxis::jumpInMeanSteps * axis.meanStep();
        if (!std::isfinite(value) || (axis.count > 0 && value < axis.last) || jumps) {
            break;
        }
        axis.add(value);
    }
    return axis;
}

RecordMarks marksIn(const Tree& scalars, std::span<const std::size_t> head, const FileLayout& layout) {
    const bool statesTimes = !layout.timeArray.empty() && layout.timeArray != FileLayout::noArray;
    const ColumnPointer stated = statesTimes ? requiredColumn(layout.timeArray, scalars) : nullptr;
    RecordMarks marks;
    for (const ColumnPointer& column : scalars.columns) {
        const std::string& name = column->info.name;
        const std::vector<double> values = headOf(*column, head);
        const TimeAxis axis = firstRecordIn(values);
        // The stamps of a list of events rise too, but unevenly, and its event numbers never start again.
        const bool restarts = axis.count < values.size() && values[axis.count] < axis.first + axis.meanStep();
        const bool even = axis.stepSpread() <= TimeAxis::roundingSpread || axis.shortestStep == 0;
        const bool holds =
            axis.count >= shortestPulse && axis.plausible() && (namesTimes(name) ? restarts || even : restarts && even);
        const bool better = !marks.times || (namesTimes(name) && !namesTimes(marks.times->info.name));
        if (stated ? column == stated : holds && better) {
            marks.times = column;
            marks.axis = axis;
        }
        const bool steady = values.size() >= shortestPulse &&
                            std::count(values.begin(), values.begin() + shortestPulse, values.front()) == shortestPulse;
        if (!marks.events && steady && namesEventNumber(name)) {
            marks.events = column;
        }
    }
    return marks;
}

/// Cuts the entries where the event changes or a channel's times start anew. Returns whether they ever fell.
bool cutAtMarks(SampleRuns& runs, const RecordMarks& marks, std::size_t entries) {
    const double longestStep = marks.axis.plausible() ? TimeAxis::jumpInMeanSteps * marks.axis.meanStep() : infinity;
    ChannelNumbers channels(runs.selectors);
    std::map<std::size_t, double> lastTimes;
    Entry storedTime;
    Entry storedEvent;
    std::int64_t lastEvent = 0;
    bool fell = false;
    for (std::size_t entry = 0; entry < entries; ++entry) {
        bool cuts = entry == 0;
        if (marks.events) {
            marks.events->read(entry, storedEvent);
            const std::int64_t event = storedEvent.rows.front().whole(0);
            cuts |= std::exchange(lastEvent, event) != event;
        }
        const std::size_t channel = runs.selectors.empty() ? 0 : channels.at(entry);
        requireChannelsWithinLimit(channel + 1);
        const double time = marks.times ? scalarAt(*marks.times, entry, storedTime) : 0;
        if (const auto last = lastTimes.find(channel); last != lastTimes.end()) {
            fell |= time < last->second;
            cuts |= time < last->second || time - last->second > longestStep;
        }
        if (cuts) {
            requireRecordsWithinLimits(runs.starts.size() + 1, 0);
            runs.starts.push_back(entry);
            lastTimes.clear();
        }
        lastTimes[channel] = time;
    }
    return fell;
}

Tree scalarsOf(const Tree& tree) {
    Tree scalars{.name = tree.name, .unread = tree.unread};
    std::size_t entries = 0;
    for (const ColumnPointer& column : tree.columns) {
        entries = std::max(entries, column->entries());
    }
    for (const ColumnPointer& column : tree.columns) {
        const std::size_t count = column->entries() == entries && entries > 0 ? column->info.fixedCount : 0;
        if (count == 1) {
            scalars.columns.push_back(column);
        }
        for (std::size_t index = 0; count > 1 && count < shortestPulse && index < count; ++index) {
            scalars.columns.push_back(std::make_shared<const ElementOfArray>(column, index));
        }
    }
    return scalars;
}

} // namespace

std::optional<GatheredTree> gatherSamples(const Tree& tree, const FileLayout& layout, bool namedByUser) {
    const Tree scalars = scalarsOf(tree);
    if (scalars.columns.empty()) {
        return std::nullopt;
    }
    const std::size_t entries = scalars.columns.front()->entries();
    // A damaged count of entries shows at the last, before anything is sized by it.
    Entry last;
    scalars.columns.front()->read(entries - 1, last);

    const auto runs = std::make_shared<SampleRuns>();
    for (const Selector& selector : selectorsIn(scalars, layout)) {
        // A branch called "ch" may as well hold the samples, which are seldom whole numbers if it is of floats.
        const std::vector<double> start =
            headOf(*selector.column, std::array{std::size_t{0}, entries / 2, entries - 1});
        if (!isCalled(layout.waveformArray, tree, selector.column->info.name, selector.column->info.path) &&
            std::ranges::all_of(start, [](double value) { return value == std::floor(value); })) {
            runs->selectors.push_back(selector.column);
        }
    }
    std::vector<std::size_t> head;
    ChannelNumbers channels(runs->selectors);
    for (std::size_t entry = 0; entry < std::min(entries, headEntries); ++entry) {
        if (channels.at(entry) == 0) {
            head.push_back(entry);
        }
    }

    GatheredTree gathered{.tree = {.name = tree.name, .unread = tree.unread}};
    const RecordMarks marks = marksIn(scalars, head, layout);
    if (layout.recordLength && runs->selectors.empty()) {
        requireRecordsWithinLimits(entries / *layout.recordLength, *layout.recordLength);
        for (std::size_t entry = 0; entry < entries; entry += *layout.recordLength) {
            runs->starts.push_back(entry);
        }
    } else if (marks.times || marks.events || namedByUser) {
        gathered.timesRestart = cutAtMarks(*runs, marks, entries);
    } else {
        return std::nullopt;
    }
    runs->starts.push_back(entries);
    for (const ColumnPointer& column : scalars.columns) {
        gathered.tree.columns.push_back(std::make_shared<const GatheredColumn>(column, runs));
    }
    return gathered;
}

} // namespace mvt::root
