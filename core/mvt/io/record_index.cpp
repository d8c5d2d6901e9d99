#include "mvt/io/record_index.hpp"

#include "mvt/io/file_list.hpp"

#include <algorithm>

namespace mvt {

std::size_t RecordIndex::channelNamed(const ChannelInfo& info) {
    const auto found =
        std::ranges::find_if(channels_, [&](const Channel& known) { return known.info.name == info.name; });
    if (found != channels_.end()) {
        const auto channel = static_cast<std::size_t>(found - channels_.begin());
        requireSameScale(channel, info);
        return channel;
    }
    requireChannelsWithinLimit(channels_.size() + 1);
    channels_.push_back({.info = info});
    return channels_.size() - 1;
}

void RecordIndex::requireSameScale(std::size_t channel, const ChannelInfo& trace) const {
    const ChannelInfo& known = info(channel);
    if (known.interval != trace.interval) {
        throw Error(Message("The records of channel \"%1\" differ in their sample interval.", known.name),
                    Message("Save each setting's records to a file of their own."));
    }
    if (known.coding != trace.coding || known.unit != trace.unit) {
        throw Error(Message("Two traces of %1 have different scales.", known.name),
                    Message("Save each trace to a file of its own."));
    }
}

void RecordIndex::add(std::size_t channel, const RecordPlace& place) {
    requireRecordsWithinLimits(++records_, place.samples);
    auto& [info, places] = channels_.at(channel);
    places.push_back(place);
    info.records = places.size();
    info.samples = places.front().samples;
    info.longestRecord = std::max(info.longestRecord, place.samples);
}

void RecordIndex::sortChannels() {
    std::ranges::sort(channels_, naturalLess,
                      [](const Channel& channel) -> std::string_view { return channel.info.name; });
    numbers_.clear();
}

std::vector<ChannelInfo> RecordIndex::channels() const {
    std::vector<ChannelInfo> result(channels_.size());
    std::ranges::transform(channels_, result.begin(), &Channel::info);
    return result;
}

Record RecordIndex::record(std::size_t channel, const RecordPlace& place, std::vector<double> values) const {
    Record result{.waveform = {.values = std::move(values),
                               .start = place.start,
                               .interval = info(channel).interval.value_or(0)}};
    result.setRange(info(channel).coding);
    if (place.saturated) {
        result.markClipped();
    }
    return result;
}

Record IndexedBinaryFile::read(std::size_t channel, std::size_t number) const {
    const RecordPlace& place = index.place(channel, number);
    return index.record(channel, place, file.samples(place.position, place.samples, index.info(channel).coding, order));
}

Message damageWarning(const Message& place, std::size_t wholeRecords) {
    return Message("The file is damaged near %1; only the %2 records before are used.", place, wholeRecords);
}

void EventChain::Walk::report(std::vector<Message>& warnings) const {
    if (events == 0) {
        throw end == End::Broken ? damagedFile(Message("An event's header is not valid."), position)
                                 : fileWithoutRecords();
    }
    if (end == End::Cut) {
        warnings.push_back(cutRecordWarning(events));
    } else if (end == End::Broken) {
        warnings.push_back(damageWarning(Message("byte %1", position), events));
    }
}

EventChain::Walk EventChain::walk(const BinaryFile& file, const Visitor& visit, std::size_t mostEvents) const {
    // Headers of short events are fetched many at a time; for long ones that would read the file twice.
    constexpr std::size_t shortEventBytes = 4096;
    constexpr std::size_t eventsPerFetch = 64;
    std::string window;
    std::size_t windowAt = 0;
    const auto headerAt = [&](std::size_t position, std::size_t lastSize) -> std::optional<Bytes> {
        if (position + headerSize > file.size()) {
            return std::nullopt;
        }
        if (position + headerSize > windowAt + window.size()) {
            windowAt = position;
            window.resize(lastSize < shortEventBytes ? eventsPerFetch * lastSize + headerSize : headerSize);
            window.resize(file.readInto(position, window));
        }
        return Bytes(window.substr(position - windowAt, headerSize));
    };
    const auto sizeIn = [&](const std::optional<Bytes>& header) { return header ? sizeOf(*header) : std::nullopt; };

    Walk result{.position = start};
    std::optional<Bytes> header = headerAt(start, 0);
    std::optional<std::size_t> size = sizeIn(header);
    for (; result.position < file.size(); ++result.events) {
        if (result.events == mostEvents) {
            result.end = End::Unseen;
            break;
        }
        if (!size || *size > file.size() - result.position) {
            result.end = header && !size ? End::Broken : End::Cut;
            break;
        }
        std::optional<Bytes> following = headerAt(result.position + *size, *size);
        const std::optional<std::size_t> followingSize = sizeIn(following);
        if (following && !followingSize) {
            result.end = End::Broken;
            break;
        }
        visit(*header, result.position, *size);
        result.position += *size;
        header = std::move(following);
        size = followingSize;
    }
    return result;
}

bool EventChain::fits(const BinaryFile& file) const {
    // Other content hardly ever gives this many plausible headers in a row.
    constexpr std::size_t convincing = 4;
    std::size_t lastSize = 0;
    const Walk result = walk(
        file, [&](const Bytes&, std::size_t, std::size_t size) { lastSize = size; }, convincing);
    if (result.events == 0 || result.end != End::Cut) {
        return result.events > (result.end == End::Broken ? 1U : 0U);
    }
    const bool headerIsWhole = result.position + headerSize <= file.size();
    return !headerIsWhole || result.events > 1 || sizeOf(Bytes(file.read(result.position, headerSize))) == lastSize;
}

} // namespace mvt
