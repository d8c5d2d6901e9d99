#include "mvt/io/root/trace_index.hpp"

namespace mvt::root {
namespace {

/// Whether all entries can be taken to have the traces of the first. Each is checked again when it is read.
bool entriesAreLikeFirst(const TraceProfile& values) {
    const TraceProfile::Probe& first = values.probes.front();
    const auto isLikeFirst = [&](const TraceProfile::Probe& probe) {
        return probe.equalLengths && probe.traces == first.traces && probe.length == first.length;
    };
    return values.probes.back().entry + 1 == values.probes.size() && std::ranges::all_of(values.probes, isLikeFirst) &&
           values.column->entriesSeemAlike();
}

/// Reads the channel of each trace, entry by entry.
class AddressReader {
public:
    explicit AddressReader(const TraceSet& set) : set_(set), stored_(set.selectors.size()) {}

    void moveTo(std::size_t entry) {
        entry_ = entry;
        for (std::size_t part = 0; part < stored_.size(); ++part) {
            set_.selectors[part].column->read(entry, stored_[part]);
        }
    }

    [[nodiscard]] const TraceIndex::Address& of(std::size_t trace) {
        address_.clear();
        for (std::size_t part = 0; part < stored_.size(); ++part) {
            const ColumnInfo& selector = set_.selectors[part].column->info;
            const std::size_t index = selector.kind == ColumnInfo::Kind::Scalar ? 0 : trace;
            const std::vector<Numbers>& rows = stored_[part].rows;
            if (rows.size() != 1 || index >= rows.front().count) {
                throw Error(Message(R"("%1" lists fewer channels than "%2" has traces.)", selector.name, set_.name()),
                            Message("Name another branch for the channels, or say that there is none."), {},
                            Message("entry %1", entry_));
            }
            address_.push_back(rows.front().whole(index));
        }
        if (set_.positionIsChannel) {
            address_.push_back(static_cast<std::int64_t>(trace));
        }
        return address_;
    }

private:
    const TraceSet& set_;
    std::vector<Entry> stored_;
    std::size_t entry_ = 0;
    TraceIndex::Address address_;
};

void indexEachEntry(TraceIndex& index, const TraceSet& set, bool alike) {
    constexpr std::int64_t madeUpByCompass = 0x8;
    const Column& values = *set.values.column;
    AddressReader addresses(set);
    Entry stored;
    Entry storedCount;
    Entry storedFlags;
    for (std::size_t entry = 0; entry < values.entries(); ++entry) {
        if (!alike || entry == 0) {
            values.read(entry, stored);
        }
        const Traces traces(stored, set.values.arrangement);
        const bool madeUp = (compassFlagsAt(set, entry, storedFlags) & madeUpByCompass) != 0;
        addresses.moveTo(entry);
        for (std::size_t trace = 0; trace < traces.count(); ++trace) {
            const std::size_t length = madeUp ? 0 : usedLength(set, entry, traces.lengthOf(trace), storedCount);
            if (set.skippedTraces.contains(trace)) {
                continue;
            }
            if (length == 0) {
                ++index.leftOut;
                continue;
            }
            TraceIndex::Channel& channel = index.channels[addresses.of(trace)];
            requireChannelsWithinLimit(index.channels.size());
            channel.places.add({entry, trace});
            channel.longest = std::max(channel.longest, length);
        }
    }
}

} // namespace

TraceIndex::TraceIndex(const TraceSet& set) {
    const Column& values = *set.values.column;
    requireRecordsWithinLimits(values.entries(), set.values.length);
    // A damaged count of entries shows at the last.
    Entry last;
    values.read(values.entries() - 1, last);
    last = {};

    const bool alike = entriesAreLikeFirst(set.values);
    if (!alike || !set.positionIsChannel || !set.selectors.empty() || set.sampleCount) {
        indexEachEntry(*this, set, alike);
        return;
    }
    const TraceProfile::Probe& first = set.values.probes.front();
    for (std::size_t trace = 0; trace < first.traces; ++trace) {
        if (!set.skippedTraces.contains(trace)) {
            requireChannelsWithinLimit(channels.size() + 1);
            Channel& channel = channels[{static_cast<std::int64_t>(trace)}];
            channel.places.addEveryEntry(values.entries(), trace);
            channel.longest = first.length;
        }
    }
}

std::size_t usedLength(const TraceSet& set, std::size_t entry, std::size_t length, Entry& stored) {
    if (!set.sampleCount) {
        return length;
    }
    const double count = scalarAt(*set.sampleCount, entry, stored);
    return count >= 1 ? static_cast<std::size_t>(std::min(count, static_cast<double>(length))) : 0;
}

std::int64_t compassFlagsAt(const TraceSet& set, std::size_t entry, Entry& stored) {
    if (!set.compassFlags) {
        return 0;
    }
    set.compassFlags->read(entry, stored);
    return stored.rows.front().whole(0);
}

} // namespace mvt::root
