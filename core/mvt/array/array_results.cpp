#include "mvt/array/array_results.hpp"

#include <algorithm>

namespace mvt {

double ChannelResult::sharingCost() const {
    return own && shared ? shared->error.error68 / own->error.error68 - 1 : noValue;
}

std::size_t ArrayResults::unfinished() const {
    return channels.size() - static_cast<std::size_t>(std::ranges::count_if(channels, &ChannelResult::finished));
}

std::size_t ArrayResults::failed() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(channels, [](const ChannelResult& channel) { return !channel.failure.empty(); }));
}

bool ArrayResults::simulated() const { return std::ranges::any_of(channels, &ChannelResult::simulated); }

SharingCost ArrayResults::sharingCost() const {
    SharingCost cost;
    std::vector<double> costs;
    std::vector<double> ownErrors;
    std::vector<double> sharedErrors;
    for (const ChannelResult& channel : channels) {
        if (!std::isnan(channel.sharingCost())) {
            // A median must not interpolate towards infinity.
            costs.push_back(std::min(channel.sharingCost(), 1e6));
            ownErrors.push_back(std::min(channel.own->error.error68, 1e6));
            sharedErrors.push_back(std::min(channel.shared->error.error68, 1e6));
            cost.worst =
                cost.worst == nullptr || channel.sharingCost() > cost.worst->sharingCost() ? &channel : cost.worst;
        }
    }
    cost.median = median(costs);
    cost.ownError = median(ownErrors);
    cost.sharedError = median(sharedErrors);
    constexpr std::size_t fewestToResample = 5;
    if (costs.size() >= fewestToResample) {
        std::vector<double> medians;
        forEachResample(costs, [&](std::span<const double> drawn) {
            medians.push_back(median({drawn.begin(), drawn.end()}));
        });
        cost.interval = centralInterval(medians);
    }
    return cost;
}

LadderExport ArrayResults::exportOf(LadderSharing sharing) const {
    if (const auto waiting = std::ranges::find_if_not(channels, &ChannelResult::finished); waiting != channels.end()) {
        throw Error(Message("%1 of the %2 channels are not finished, \"%3\" among them.", unfinished(), channels.size(),
                            waiting->name),
                    Message("Run the study again; it skips what is done. In parts, it needs two rounds."));
    }
    if (!sharedLadder) {
        throw Error(Message("No channel could be studied. %1", channels.front().failure),
                    Message("Check the files and the settings on one channel first."));
    }
    const auto studied = [&](Polarity polarity) {
        return std::ranges::count_if(channels,
                                     [&](const ChannelResult& one) { return one.own && one.polarity == polarity; });
    };
    const Polarity usual =
        studied(Polarity::Negative) > studied(Polarity::Positive) ? Polarity::Negative : Polarity::Positive;
    LadderExport design{.unit = unit,
                        .simulated = simulated(),
                        .profile = profile,
                        .name = "board",
                        .origin = title + (sharing == LadderSharing::Each ? ", a ladder each" : ", one shared ladder")};
    for (const ChannelResult& channel : channels) {
        const std::optional<ChannelTrial>& trial = sharing == LadderSharing::Each ? channel.own : channel.shared;
        design.channels.push_back(
            {trial ? trial->ladder : *sharedLadder, channel.own ? channel.polarity : usual, channel.name, !trial});
    }
    return design;
}

} // namespace mvt
