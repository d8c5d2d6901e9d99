#include "mvt/study/drift_watch.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {
namespace {

/// So many show a drift of about the error's size, and take 50 MB for a thousand channels.
constexpr std::size_t eventsWatched = 500;

/// Finds where a block's last events begin. Only in a block of one channel can the earlier ones be passed over.
std::size_t firstWorthKeeping(const EventBlock& events) {
    std::size_t first = events.channels.names().size() == 1 ? events.size() : 0;
    for (std::size_t kept = 0; first > 0 && kept < eventsWatched;) {
        kept += std::ranges::any_of(events.edgesOf(--first), hasAnyEdge) ? 1 : 0;
    }
    return first;
}

} // namespace

DriftWatch::Latest* DriftWatch::latestOf(const std::string& channel) {
    const bool hasRoom = latest_.size() < mostWatchedChannels || latest_.contains(channel);
    return hasRoom && readouts_.calibrationOf(channel) != nullptr ? &latest_[channel] : nullptr;
}

void DriftWatch::add(const EventBlock& events) {
    std::vector<std::optional<Latest*>> ofChannel(events.channels.names().size());
    for (std::size_t event = firstWorthKeeping(events); event < events.size(); ++event) {
        const std::span edges = events.edgesOf(event);
        if (std::ranges::none_of(edges, hasAnyEdge)) {
            continue;
        }
        std::optional<Latest*>& found = ofChannel[events.channels.of(event)];
        if (!found) {
            found = latestOf(events.channels.names()[events.channels.of(event)]);
        }
        if (Latest* latest = *found; latest != nullptr && latest->events.size() < eventsWatched) {
            latest->events.emplace_back(edges.begin(), edges.end());
        } else if (latest != nullptr) {
            std::ranges::copy(edges, latest->events[latest->oldest].begin());
            latest->oldest = (latest->oldest + 1) % eventsWatched;
        }
    }
}

std::optional<Message> DriftWatch::warning(Progress& progress) const {
    std::vector<std::string_view> names;
    std::ranges::transform(latest_, std::back_inserter(names),
                           [](const auto& entry) { return std::string_view(entry.first); });
    std::vector<std::optional<Message>> drifts(names.size());
    progress.begin(Message("Checking for drift"), names.size());
    forEachIndex(names.size(), progress, [&](std::size_t i) {
        auto [events, oldest] = latest_.find(names[i])->second;
        std::ranges::rotate(events, events.begin() + static_cast<std::ptrdiff_t>(oldest));
        drifts[i] = readouts_.drift(names[i], events);
    });
    const auto hasDrifted = [](const std::optional<Message>& drift) { return drift.has_value(); };
    const auto first = std::ranges::find_if(drifts, hasDrifted);
    if (first == drifts.end()) {
        return std::nullopt;
    }
    if (names.size() == 1) {
        return Message("The board has drifted from its calibration: %1. Calibrate it again, with this table.", **first);
    }
    return Message(
        "%1 of %2 channels have drifted from their calibration, \"%3\" among them: %4. Calibrate them again, "
        "with this table.",
        std::ranges::count_if(drifts, hasDrifted), names.size(), names[first - drifts.begin()], **first);
}

} // namespace mvt
