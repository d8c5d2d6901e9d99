#pragma once

#include "mvt/hardware/ladder_export.hpp"
#include "mvt/validate/error_statistics.hpp"

namespace mvt {

/// A ladder on one channel, with an estimator trained on that channel, scored on its held-out pulses.
struct ChannelTrial {
    Ladder ladder;
    ErrorStatistics error;
};

struct ChannelResult {
    std::string name;
    /// This says why there is no `own` trial or, if there is one, no `shared` one. It is empty if nothing failed.
    Message failure;
    Polarity polarity = Polarity::Positive;
    bool simulated = false;
    std::size_t pulsesInWindow = 0;
    /// This is the median height of the training pulses, which follows the gain.
    double height = noValue;
    std::optional<ChannelTrial> own;
    std::optional<ChannelTrial> shared;

    [[nodiscard]] bool finished() const { return shared || !failure.empty(); }
    /// Returns the share by which the 68% error grows with the shared ladder, or NaN without both trials.
    [[nodiscard]] double sharingCost() const;
};

enum class LadderSharing : std::uint8_t { Each, Shared };

struct SharingCost {
    /// The figures are over the channels that have both trials.
    double median = noValue;
    Interval interval;
    double ownError = noValue;
    double sharedError = noValue;
    /// This is null if no channel has both.
    const ChannelResult* worst = nullptr;
};

/// An array's results, which take a few hundred bytes for each channel.
struct ArrayResults {
    std::string title;
    Unit unit = Unit::Volt;
    Target target = Target::Charge;
    std::string criterion;
    std::string estimator;
    std::optional<HardwareProfile> profile;
    /// The channels are in wiring order.
    std::vector<ChannelResult> channels;
    /// There is no shared ladder until every channel has been studied alone.
    std::optional<Ladder> sharedLadder;
    /// For so many channels, this run found a design already there.
    std::size_t reused = 0;

    [[nodiscard]] std::size_t unfinished() const;
    [[nodiscard]] std::size_t failed() const;
    [[nodiscard]] bool simulated() const;
    [[nodiscard]] SharingCost sharingCost() const;

    /// A failed channel keeps its place, with the shared ladder. Throws while any is unfinished, or if all failed.
    [[nodiscard]] LadderExport exportOf(LadderSharing sharing) const;
};

} // namespace mvt
