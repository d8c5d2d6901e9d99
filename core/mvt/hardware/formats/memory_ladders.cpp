#include "mvt/hardware/dac_grid.hpp"
#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <set>

namespace mvt {
namespace {

/// Maps each DAC channel of a chip to its code.
using ChipCodes = std::map<std::size_t, DacCode>;

/// The values are the commands' numbers on the parts that have all four. An export uses only the last.
enum class DacCommand : std::uint8_t { Load, Update, LoadAndUpdateAll, LoadAndUpdate };

struct DacOrder {
    DacCommand command;
    /// Only an update can be for every channel, and then has none.
    std::optional<std::size_t> channel;
    DacCode code;
};

/// The command's four bits lie above the address's four.
constexpr std::size_t dacAddressBits = 4;
constexpr SpiWord everyDacAddress = 0xF;

/// Others with a like frame number their commands otherwise: 2 only updates an AD5676.
bool hasFourCommands(const HardwareProfile& profile) {
    const std::string part = upperCase(profile.part);
    const auto isOf = [&](const char* family) { return part.starts_with(family); };
    return profile.frame->command == std::uint64_t{3} << (profile.frame->channelShift + dacAddressBits) &&
           std::ranges::any_of(std::array{"AD5628", "AD5648", "AD5668", "DAC7568", "DAC8168", "DAC8568", "LTC26"},
                               isOf);
}

/// These parts end a word of 32 bits with four that a write ignores, whatever the length of their codes.
SpiWord ignoredBitsOf(const HardwareProfile& profile) {
    constexpr std::size_t addressShiftOfLongWords = 20;
    return hasFourCommands(profile) && profile.frame->channelShift == addressShiftOfLongWords &&
                   profile.frame->codeShift >= 4
               ? 0xFU
               : 0U;
}

std::optional<DacOrder> decodedOrder(SpiWord word, const HardwareProfile& profile) {
    const SpiFrame& frame = *profile.frame;
    auto command = DacCommand::LoadAndUpdate;
    word &= ~ignoredBitsOf(profile);
    if (hasFourCommands(profile)) {
        command = static_cast<DacCommand>((word & frame.command) >> (frame.channelShift + dacAddressBits));
        word |= frame.command;
        if (command == DacCommand::Update &&
            word >> frame.channelShift == (frame.command >> frame.channelShift | everyDacAddress)) {
            return DacOrder{command, std::nullopt, 0};
        }
    }
    const auto code = static_cast<DacCode>(word >> frame.codeShift & profile.highestCode());
    for (std::size_t channel = 0; channel < profile.channels; ++channel) {
        if (frame.word(channel, code) == word) {
            return DacOrder{command, channel, code};
        }
    }
    return std::nullopt;
}

Error unknownWordError(SpiWord word, const HardwareProfile& profile) {
    const std::string shown = formatHex(word, profile.frame->bits);
    for (const DacSetup& setup : profile.setups) {
        if (std::ranges::count(setup.words, word) > 0) {
            return {Message("The word %1 sets the %2 up for another reference or full scale than the profile's.", shown,
                            profile.part),
                    Message("Give the board's full scale and reference.")};
        }
    }
    return {Message("The word %1 neither initialises the %2 nor sets one of its channels.", shown, profile.part),
            Message("Choose the profile that the file was written for, or add the word to its set-up.")};
}

/// Follows what the words do to each chip. A code reaches its output only with an update.
class ChipRegisters {
public:
    [[nodiscard]] bool holds(std::size_t chip) const { return codes_.contains(chip); }
    [[nodiscard]] bool wouldOverwrite(std::size_t chip, const DacOrder& order) const {
        return order.command != DacCommand::Update && holds(chip) && codes_.at(chip).contains(*order.channel);
    }

    void apply(std::size_t chip, const DacOrder& order, SpiWord word) {
        if (order.command != DacCommand::Update) {
            codes_[chip][*order.channel] = order.code;
            waiting_[{chip, *order.channel}] = word;
        }
        if (order.command != DacCommand::Load) {
            const bool all = order.command == DacCommand::LoadAndUpdateAll || !order.channel;
            std::erase_if(waiting_, [&](const auto& entry) {
                return entry.first.first == chip && (all || entry.first.second == order.channel);
            });
        }
    }

    /// Throws if a code never reached its output.
    [[nodiscard]] const std::map<std::size_t, ChipCodes>& outputs(const HardwareProfile& profile) const {
        if (waiting_.empty()) {
            return codes_;
        }
        const SpiWord word = waiting_.begin()->second;
        // A shorter word of another part reads as such a load, but seldom ends in zeros.
        if ((word & ignoredBitsOf(profile)) != 0) {
            throw unknownWordError(word, profile);
        }
        throw Error(Message("The word %1 only loads a register of the %2, and no later word updates that output.",
                            formatHex(word, profile.frame->bits), profile.part),
                    Message("Check the profile. If the board updates by its LDAC pin, import a copy that ends each "
                            "DAC's words with an update."));
    }

private:
    std::map<std::size_t, ChipCodes> codes_;
    /// Maps a chip and a channel to the word that loaded it.
    std::map<std::pair<std::size_t, std::size_t>, SpiWord> waiting_;
};

std::map<std::size_t, ChipCodes> chipsOfWords(const MemoryImage& image, const HardwareProfile& profile) {
    const std::vector<SpiWord> initialisation = profile.setup().words;
    const auto padding = std::ranges::find_if(image.words.rbegin(), image.words.rend(), std::identity()).base();
    ChipRegisters chips;
    std::size_t chip = 0;
    for (auto word = image.words.begin(); word != image.words.end(); ++word) {
        const bool initialises = std::ranges::count(initialisation, *word) > 0;
        const auto order = initialises ? std::nullopt : decodedOrder(*word, profile);
        // Zeros fill the rest of a memory, though on some parts a zero also sets channel 0.
        if (word >= padding && (!order || order->command == DacCommand::Load || chips.holds(chip))) {
            break;
        }
        if (!initialises && !order) {
            throw unknownWordError(*word, profile);
        }
        if (!image.chips.empty()) {
            chip = image.chips[static_cast<std::size_t>(word - image.words.begin())];
        } else if (initialises ? chips.holds(chip) : chips.wouldOverwrite(chip, *order)) {
            ++chip;
        }
        if (order) {
            chips.apply(chip, *order, *word);
        }
    }
    return chips.outputs(profile);
}

/// Takes the codes of one input out of its chip's.
StatedLadder takeInputCodes(ChipCodes& codes, const DacGrid& grid, bool followsMap) {
    StatedLadder ladder;
    for (std::size_t i = 0; i < grid.capacity(); ++i) {
        const auto found = codes.find(grid.dacChannel(i));
        if (found != codes.end()) {
            ladder.codes.push_back(found->second);
            ladder.dacChannels.push_back(found->first);
            codes.erase(found);
        } else if (followsMap) {
            break;
        }
    }
    return ladder;
}

std::vector<StatedLadder> laddersOfChips(std::map<std::size_t, ChipCodes> chips, const HardwareProfile& profile,
                                         std::size_t firstPosition) {
    // Where all comparators are alike, it does not matter which of them a file leaves out.
    const bool followsMap =
        !profile.wiring.channelMap.empty() || !profile.wiring.comparatorOffsets.empty() || !profile.inputs.empty();
    std::vector<StatedLadder> ladders;
    for (auto& [chip, codes] : chips) {
        const std::size_t first = firstPosition + chip * profile.inputsPerDac;
        const std::size_t end = (first / profile.inputsPerDac + 1) * profile.inputsPerDac;
        for (std::size_t position = first; position < end && !codes.empty(); ++position) {
            ladders.push_back(takeInputCodes(codes, DacGrid(profile, position, Polarity::Positive), followsMap));
            if (ladders.back().codes.empty() || (chips.size() > 1 && position != firstPosition + ladders.size() - 1)) {
                throw Error(Message("The file sets no threshold of an input on or before DAC %1.", chip),
                            Message("Check the profile's channel map and chains."));
            }
        }
        if (!codes.empty()) {
            throw Error(Message("The file sets DAC channel %1, which follows no threshold of the profile.",
                                codes.begin()->first),
                        Message("Check the profile's channel map."));
        }
    }
    return ladders;
}

/// Deals the codes out to ladders of this length, and returns nothing unless each of them runs one way.
std::optional<std::vector<StatedLadder>> laddersOfLength(std::span<const SpiWord> codes, std::size_t length,
                                                         const HardwareProfile& profile, std::size_t firstPosition) {
    std::vector<DacGrid> grids;
    std::map<std::pair<std::size_t, std::size_t>, DacCode> places;
    while (grids.size() < codes.size() / length) {
        const DacGrid& grid = grids.emplace_back(profile, firstPosition + grids.size(), Polarity::Positive);
        for (std::size_t i = 0; i < std::min(length, grid.capacity()); ++i) {
            places[{grid.chip(), grid.dacChannel(i)}] = 0;
        }
    }
    if (places.size() != codes.size()) {
        return std::nullopt;
    }
    for (auto next = codes.begin(); auto& [place, code] : places) {
        code = *next++;
    }
    std::vector<StatedLadder> ladders;
    for (const DacGrid& grid : grids) {
        std::vector<double> levels;
        StatedLadder& ladder = ladders.emplace_back();
        for (std::size_t i = 0; i < length; ++i) {
            ladder.codes.push_back(places.at({grid.chip(), grid.dacChannel(i)}));
            ladder.dacChannels.push_back(grid.dacChannel(i));
            levels.push_back(grid.levelOf(ladder.codes.back(), i));
        }
        if (std::ranges::adjacent_find(levels, std::greater_equal()) != levels.end() &&
            std::ranges::adjacent_find(levels, std::less_equal()) != levels.end()) {
            return std::nullopt;
        }
    }
    return ladders;
}

std::vector<StatedLadder> laddersOfBareCodes(const MemoryImage& image, const HardwareProfile& profile,
                                             std::size_t position) {
    const std::span codes(image.words);
    // One zero may be a code, but several are the unused rest of a memory.
    const auto used =
        static_cast<std::size_t>(codes.rend() - std::ranges::find_if(codes.rbegin(), codes.rend(), std::identity()));
    const std::size_t all = codes.size() > used + 1 ? used : codes.size();
    // Any codes are ladders of one or two thresholds, so a board of such short ones needs its inputs listed.
    for (std::size_t length = std::min(all, maxThresholds); length > 0; --length) {
        for (const std::size_t count : {all, used}) {
            const bool credible = image.inputs > 0
                                      ? length * image.inputs == count
                                      : length > 2 || length == count || length * profile.inputs.size() == count;
            if (auto ladders = credible && count > 0 && count % length == 0
                                   ? laddersOfLength(codes.first(count), length, profile, position)
                                   : std::nullopt) {
                return std::move(*ladders);
            }
        }
    }
    throw Error(Message("The file's %1 bare codes do not make ladders that rise or fall.", codes.size()),
                Message("Check the profile's channel map and inputs, and name the input if the file is for one."));
}

} // namespace

std::vector<StatedLadder> laddersInMemory(const MemoryImage& image, const HardwareProfile& profile,
                                          std::size_t position) {
    if (image.words.empty()) {
        return {};
    }
    const bool fitCodes = std::ranges::max(image.words) <= profile.highestCode() && image.wordBits < profile.bits + 8;
    if (profile.frame && !fitCodes) {
        return laddersOfChips(chipsOfWords(image, profile), profile, position);
    }
    if (!fitCodes) {
        throw Error(Message("The file's words have over %1 bits, and the profile describes no frame.", profile.bits),
                    Message("Choose the profile that the file was written for."));
    }
    return laddersOfBareCodes(image, profile, position);
}

} // namespace mvt
