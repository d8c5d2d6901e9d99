#include "mvt/hardware/dac_grid.hpp"
#include "mvt/hardware/formats/ladder_import.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

namespace mvt {
namespace {

/// Maps each DAC channel of a chip to its code.
using ChipCodes = std::map<std::size_t, DacCode>;

std::optional<std::pair<std::size_t, DacCode>> decodedWrite(SpiWord word, const HardwareProfile& profile) {
    const auto code = static_cast<DacCode>(word >> profile.frame->codeShift & profile.highestCode());
    for (std::size_t channel = 0; channel < profile.channels; ++channel) {
        if (profile.frame->word(channel, code) == word) {
            return std::pair{channel, code};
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

std::map<std::size_t, ChipCodes> chipsOfWords(const MemoryImage& image, const HardwareProfile& profile) {
    const std::vector<SpiWord> initialisation = profile.setup().words;
    const auto padding = std::ranges::find_if(image.words.rbegin(), image.words.rend(), std::identity()).base();
    std::map<std::size_t, ChipCodes> chips;
    std::size_t chip = 0;
    for (auto word = image.words.begin(); word != image.words.end(); ++word) {
        const bool initialises = std::ranges::count(initialisation, *word) > 0;
        const auto write = initialises ? std::nullopt : decodedWrite(*word, profile);
        // Zeros fill the rest of a memory, though on some parts a zero also sets channel 0.
        if (word >= padding && (!write || chips.contains(chip))) {
            break;
        }
        if (!initialises && !write) {
            throw unknownWordError(*word, profile);
        }
        if (!image.chips.empty()) {
            chip = image.chips[static_cast<std::size_t>(word - image.words.begin())];
        } else if (chips.contains(chip) && (initialises || chips[chip].contains(write->first))) {
            ++chip;
        }
        if (write) {
            chips[chip][write->first] = write->second;
        }
    }
    return chips;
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
