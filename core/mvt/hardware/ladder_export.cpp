#include "mvt/hardware/ladder_export.hpp"

#include "mvt/hardware/dac_grid.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace mvt {
namespace {

/// Returns the ladders by the position of their input on the board.
std::map<std::size_t, ChannelLadder> wiredLadders(const LadderExport& design) {
    const bool listed = design.profile && !design.profile->inputs.empty();
    std::map<std::size_t, ChannelLadder> wired;
    if (listed && design.channels.size() == 1 && design.channels.front().channel.empty()) {
        for (const BoardInput& input : design.profile->inputs) {
            wired.emplace(wired.size(), design.channels.front()).first->second.channel = input.name;
        }
        return wired;
    }
    for (const ChannelLadder& channel : design.channels) {
        const std::size_t position = listed ? design.profile->positionOf(channel.channel) : wired.size();
        if (channel.ladder.size() != design.channels.front().ladder.size() ||
            !wired.emplace(position, channel).second) {
            throw std::invalid_argument("a board's ladders must be equally long, and one to an input");
        }
    }
    // If an input were left out, every later word would move up to the wrong chip.
    for (std::size_t position = 0; listed && wired.size() > 1 && position < wired.rbegin()->first; ++position) {
        if (!wired.contains(position)) {
            throw Error(Message("There is no ladder for the input \"%1\".", design.profile->inputs[position].name),
                        Message("Study the array with this profile, which gives the input a stand-in."));
        }
    }
    return wired;
}

InputSetting inputSettingOf(const LadderExport& design, std::size_t position, const ChannelLadder& source) {
    const auto recorded = [&](double level) {
        return sign(source.polarity) * level + 0.0;
    }; // Adding zero turns -0 into 0.
    InputSetting input{.source = source};
    for (const double level : source.ladder.levels()) {
        input.thresholds.push_back({.wanted = recorded(level), .real = recorded(level)});
    }
    if (const auto& profile = design.profile) {
        const DacGrid grid(*profile, position, source.polarity, design.unit);
        const std::vector<DacCode> codes = grid.codesOf(source.ladder);
        input.chip = grid.chip();
        for (std::size_t i = 0; i < codes.size(); ++i) {
            const std::size_t channel = grid.dacChannel(i);
            input.thresholds[i] = {
                .wanted = input.thresholds[i].wanted,
                .real = recorded(grid.levelOf(codes[i], i)),
                .dacChannel = channel,
                .code = codes[i],
                .dacVolts = grid.voltsOf(codes[i]),
                .word = profile->frame ? static_cast<SpiWord>(profile->frame->word(channel, codes[i])) : codes[i]};
        }
    }
    return input;
}

void fillMemory(Board& board) {
    const HardwareProfile& profile = *board.design.profile;
    std::map<std::size_t, std::map<std::size_t, SpiWord>> chips;
    for (const InputSetting& input : board.inputs) {
        for (const ThresholdSetting& threshold : input.thresholds) {
            const SpiWord value = board.holdsSpiWords() ? threshold.word : threshold.code;
            if (!chips[input.chip].emplace(threshold.dacChannel, value).second) {
                throw Error(Message("Two inputs use channel %1 of DAC %2.", threshold.dacChannel, input.chip),
                            Message("Correct the channel map of \"%1\".", input.source.channel));
            }
        }
    }
    board.wordBits = board.holdsSpiWords() ? profile.frame->bits : profile.bits;
    const std::vector<SpiWord> initialisation = board.holdsSpiWords() ? profile.setup().words : std::vector<SpiWord>();
    bool gaps = false;
    for (const auto& [chip, channels] : chips) {
        for (const SpiWord word : initialisation) {
            board.memory.push_back({word, chip, true});
        }
        for (const auto& [channel, value] : channels) {
            board.memory.push_back({value, chip, false});
        }
        gaps |= channels.rbegin()->first >= channels.size();
    }
    if (gaps && !board.holdsSpiWords()) {
        board.warnings.push_back(
            Message("Unused DAC channels have no entry among the bare codes, so a code's place is not "
                    "its channel's number."));
    }
}

void warnOfHardware(Board& board) {
    const HardwareProfile& profile = *board.design.profile;
    // A doubt about the part's words does not touch a memory of bare codes. Any other doubt does.
    const bool wordsLeftOut = profile.frame && board.design.bareCodes;
    const bool doubtsWords = profile.unverified.find("word") != std::string::npos;
    if (!profile.unverified.empty() && !(wordsLeftOut && doubtsWords)) {
        board.warnings.push_back(Message("Unverified for the %1: %2.", profile.part, profile.unverified));
    }
    if (const DacSetup setup = profile.setup(); profile.reference.empty() && setup.fullScales.empty() &&
                                                !profile.setups.empty() && !profile.setups.front().fullScales.empty()) {
        board.warnings.push_back(Message("The %1 reference cannot give a full scale of %2 V, so the %3 one is set up.",
                                         profile.setups.front().reference, formatExact(profile.fullScale),
                                         setup.reference));
    }
    if (const auto& range = profile.comparatorRange) {
        std::size_t outside = 0;
        for (const InputSetting& input : board.inputs) {
            outside += std::ranges::count_if(input.thresholds, [&](const ThresholdSetting& threshold) {
                return threshold.dacVolts < range->front() || threshold.dacVolts > range->back();
            });
        }
        if (outside > 0) {
            board.warnings.push_back(Message("Thresholds outside the comparators' range of %1 to %2: %3.",
                                             formatQuantity(range->front(), Unit::Volt),
                                             formatQuantity(range->back(), Unit::Volt), outside));
        }
    }
}

} // namespace

double Board::largestShift() const {
    double shift = 0;
    for (const InputSetting& input : inputs) {
        for (const ThresholdSetting& threshold : input.thresholds) {
            shift = std::max(shift, std::abs(threshold.error()));
        }
    }
    return shift;
}

Board boardOf(LadderExport design) {
    if (design.channels.empty()) {
        throw std::invalid_argument("nothing to export");
    }
    if (design.profile) {
        design.profile->requireValid();
    }
    Board board{.design = std::move(design)};
    const std::map<std::size_t, ChannelLadder> wired = wiredLadders(board.design);
    std::vector<std::string> standIns;
    for (const auto& [position, source] : wired) {
        try {
            board.inputs.push_back(inputSettingOf(board.design, position, source));
        } catch (const Error& error) {
            throw Error(error.cause(), error.remedy(), {},
                        wired.size() > 1 ? Message("channel \"%1\"", source.channel) : Message());
        }
        if (source.standIn) {
            standIns.push_back(source.channel);
        }
    }
    if (!standIns.empty()) {
        board.warnings.push_back(
            Message("These channels have no design, and the shared ladder stands in: %1.", commaSeparated(standIns)));
    }
    if (board.design.profile) {
        fillMemory(board);
        warnOfHardware(board);
    }
    return board;
}

} // namespace mvt
