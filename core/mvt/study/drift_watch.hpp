#pragma once

#include "mvt/calibrate/channel_readouts.hpp"
#include "mvt/io/crossings/event_block.hpp"

namespace mvt {

/// A column of event numbers that passes for channels must not use up the memory.
inline constexpr std::size_t mostWatchedChannels = 65536;

/// Keeps each calibrated channel's last events, which have had the longest time to drift.
class DriftWatch {
public:
    explicit DriftWatch(const ChannelReadouts& readouts) : readouts_(readouts) {}

    void add(const EventBlock& events);
    /// There is a warning if a channel has drifted from its calibration.
    [[nodiscard]] std::optional<Message> warning(Progress& progress) const;

private:
    /// Each new event takes the place of the oldest.
    struct Latest {
        std::vector<EdgeTimes> events;
        std::size_t oldest = 0;
    };

    /// Returns null for a channel that is not watched.
    [[nodiscard]] Latest* latestOf(const std::string& channel);

    const ChannelReadouts& readouts_;
    std::map<std::string, Latest, std::less<>> latest_;
};

} // namespace mvt
