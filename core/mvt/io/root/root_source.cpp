#include "mvt/io/root/root_source.hpp"

#include "mvt/io/root/trace_channels.hpp"
#include "mvt/io/root/waveform_search.hpp"

#include <set>

namespace mvt {

RootSource::RootSource(const std::filesystem::path& path, const FileLayout& layout) {
    const auto file = std::make_shared<const root::File>(path);
    if (file->unclosed()) {
        warn(Message("The ROOT file was never closed, so only what had last been saved in it is read."));
    }
    std::vector<root::TraceSet> sets = root::findWaveforms(file, layout);
    const bool severalTrees =
        std::ranges::any_of(sets, [&](const root::TraceSet& set) { return set.treeName != sets.front().treeName; });
    std::set<std::string> names;
    for (root::TraceSet& found : sets) {
        const std::string prefix = severalTrees && !found.treeName.empty() ? found.treeName + '/' : "";
        const std::string stem = sets.size() > 1 || found.selectors.empty() ? prefix + found.name() : "";
        const auto set = std::make_shared<const root::TraceChannels>(std::move(found), stem, path);
        requireChannelsWithinLimit(channels_.size() + set->size());
        for (std::size_t number = 0; number < set->size(); ++number) {
            Channel channel{set->info(number), set, number};
            // CoMPASS's raw and filtered trees, if they share a file, call their channels the same.
            while (!names.insert(channel.info.name).second) {
                channel.info.name.insert(0, stem + ' ');
            }
            channels_.push_back(std::move(channel));
        }
        std::ranges::for_each(set->warnings(), [&](const Message& warning) { warn(warning); });
    }
}

std::vector<ChannelInfo> RootSource::channels() const {
    std::vector<ChannelInfo> infos(channels_.size());
    std::ranges::transform(channels_, infos.begin(), &Channel::info);
    return infos;
}

Record RootSource::read(std::size_t channel, std::size_t index) const {
    const Channel& own = channels_.at(channel);
    return own.set->read(own.numberInSet, index);
}

std::span<const std::uint64_t> RootSource::timeTags(const std::string& channel) const {
    const auto own = std::ranges::find_if(channels_, [&](const Channel& known) { return known.info.name == channel; });
    const std::scoped_lock lock(tagsMutex_);
    if (own != channels_.end() && !tags_.contains(channel)) {
        tags_.emplace(channel, own->set->timeTags(own->numberInSet));
    }
    return tags_[channel];
}

void RootSource::warn(const Message& warning) {
    // Every channel of a file tends to give the same few warnings.
    constexpr std::size_t mostWarnings = 20;
    if (warnings_.size() < mostWarnings && std::ranges::count(warnings_, warning) == 0) {
        warnings_.push_back(warning);
    }
}

FileFormat rootFormat() {
    return {.name = "root",
            .title = Message("CERN ROOT"),
            .patterns = "*.root",
            .recognises = [](const FileProbe& probe) { return root::hasRootSignature(probe.start); },
            .makeSource = [](const std::filesystem::path& path, const FileLayout& layout)
                -> std::unique_ptr<WaveformSource> { return std::make_unique<RootSource>(path, layout); }};
}

} // namespace mvt
