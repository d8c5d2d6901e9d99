#pragma once

#include "mvt/hardware/profile.hpp"
#include "mvt/pulse/ladder.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mvt {

struct EstimatorExport;

/// The ladder of one detector channel.
struct ChannelLadder {
    Ladder ladder;
    /// The ladder is upright; this is the polarity of the recorded pulses.
    Polarity polarity = Polarity::Positive;
    /// The name is empty for a typed ladder, which then goes to every input that the profile lists.
    std::string channel;
    /// The channel has no design, and this ladder only holds its place.
    bool standIn = false;
};

/// All that goes into a file. It holds no date and no folder, so the same design gives the same bytes.
struct LadderExport {
    /// The ladders are equally long, and in wiring order unless the profile lists its inputs.
    std::vector<ChannelLadder> channels;
    Unit unit = Unit::Volt;
    /// The ladder was designed on simulated pulses.
    bool simulated = false;
    std::optional<HardwareProfile> profile;
    /// The name appears in comments and identifiers.
    std::string name = "ladder";
    /// The origin names the data that the ladder was designed on, and is empty for a typed ladder.
    std::string origin;
    /// Memory files hold codes in place of SPI words.
    bool bareCodes = false;
    /// The user's Mustache template.
    std::optional<std::string> templateText;
    /// The estimator is null if there is no calibrated estimator for the ladder.
    std::shared_ptr<const EstimatorExport> estimator;
};

/// What a threshold becomes on the board.
struct ThresholdSetting {
    /// Both levels have the sign of the recorded pulses.
    double wanted = 0;
    double real = 0;
    std::size_t dacChannel = 0;
    DacCode code = 0;
    double dacVolts = 0;
    /// For a DAC without a frame, the word is the code itself.
    SpiWord word = 0;

    [[nodiscard]] double error() const { return real - wanted; }
};

struct InputSetting {
    ChannelLadder source;
    std::size_t chip = 0;
    /// The first threshold is nearest the baseline. Without a profile, only the levels mean anything.
    std::vector<ThresholdSetting> thresholds;
};

struct MemoryWord {
    SpiWord value = 0;
    std::size_t chip = 0;
    bool initialises = false;
};

/// An export, worked out and checked.
struct Board {
    LadderExport design;
    /// The inputs are in wiring order.
    std::vector<InputSetting> inputs;
    /// Each chip has its initialisation, then its DAC channels in rising order. Without a profile there is no memory.
    std::vector<MemoryWord> memory;
    std::size_t wordBits = 0;
    std::vector<Message> warnings;

    [[nodiscard]] bool holdsSpiWords() const { return design.profile && design.profile->frame && !design.bareCodes; }
    /// Returns the largest distance between a wanted level and the real one.
    [[nodiscard]] double largestShift() const;
    [[nodiscard]] std::size_t thresholdCount() const { return inputs.front().thresholds.size(); }
};

/// Throws, with the remedy, if the board cannot hold the ladders.
[[nodiscard]] Board boardOf(LadderExport design);

} // namespace mvt
