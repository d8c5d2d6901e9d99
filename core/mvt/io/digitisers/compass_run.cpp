#include "mvt/io/digitisers/compass_run.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mvt {

Error listWithoutWaveforms() {
    return {Message("The file holds a list of events without waveforms."),
            Message("Switch on the saving of waveforms in CoMPASS, and record again.")};
}

void CompassRun::add(const CompassEvent& event, RecordIndex& index) {
    constexpr std::uint32_t madeUp = 0x8;
    constexpr std::uint32_t saturated = 0x80 | 0x400;
    if (event.samples == 0 || (event.flags & madeUp) != 0) {
        ++withoutPulse_;
        return;
    }
    const std::uint64_t key = std::uint64_t{event.probe} << 32U | std::uint64_t{event.board} << 16U | event.channel;
    ChannelTags& tags = tags_[key];
    const auto describe = [&] {
        const std::string probe = event.probe == 1 ? "" : fmt::format(" (probe {})", event.probe);
        tags.name = fmt::format("board {} channel {}{}", event.board, event.channel, probe);
        return countsChannel(tags.name, SampleType::UInt16, settings_.interval(event.channel));
    };
    if (event.timeTag) {
        tags.picoseconds.push_back(*event.timeTag);
    }
    index.add(index.channel(key, describe),
              {.position = event.position, .samples = event.samples, .saturated = (event.flags & saturated) != 0});
}

void CompassRun::finish(RecordIndex& index, std::vector<Message>& warnings) const {
    if (index.records() == 0) {
        throw withoutPulse_ > 0 ? listWithoutWaveforms() : fileWithoutRecords();
    }
    if (withoutPulse_ > 0) {
        warnings.push_back(Message("Events that are made up or have no waveform are left out: %1.", withoutPulse_));
    }
    const auto lacksInterval = [](const ChannelInfo& channel) { return !channel.interval; };
    if (settings_.found() && std::ranges::any_of(index.channels(), lacksInterval)) {
        warnings.push_back(Message("The run's settings.xml does not settle the sample interval: it is damaged, its "
                                   "boards differ, or it thins the samples in a way that is not known."));
    }
    index.sortChannels();
}

std::span<const std::uint64_t> CompassRun::timeTags(const std::string& channel) const {
    const auto found = std::ranges::find_if(tags_, [&](const auto& entry) { return entry.second.name == channel; });
    return found != tags_.end() ? std::span(found->second.picoseconds) : std::span<const std::uint64_t>();
}

} // namespace mvt
