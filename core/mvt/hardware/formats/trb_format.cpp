// The table that the TRB's dac_program.pl loads: board, chain, chain length, DAC, channel, command, value.

#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/memory_text.hpp"
#include "mvt/hardware/formats/trb_wiring.hpp"
#include "mvt/io/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

namespace mvt {
namespace {

/// A full scale this close to whole millivolts differs from them only by rounding.
constexpr double sameReferenceVolts = 1e-9;

constexpr std::uint32_t trbSteps = 65536;

/// The loader cuts the fraction off, where a code would be rounded.
std::uint32_t trbLoadedValue(std::uint32_t value, std::uint32_t reference) {
    return static_cast<std::uint32_t>(static_cast<double>(value) / reference * trbSteps);
}

std::string trbAddress(const HardwareProfile& profile, std::size_t chip) {
    std::size_t place = chip;
    for (const TrbChain& chain : profile.trbChains) {
        if (place < chain.length) {
            return fmt::format("{:04x} {} {} {}", chain.board, chain.chain, chain.length, place);
        }
        place -= chain.length;
    }
    throw Error(Message("DAC %1 has no TRB address.", chip),
                Message("List the TRB chains as BOARD:CHAIN:LENGTH, for example f300:1:4."));
}

template <typename ValueText>
std::string trbTable(const Board& board, const std::string& directive, ValueText valueText) {
    std::string text = memoryComments(board, "#") + "# Board Chain ChainLen DAC Channel Command Value\n" + directive;
    for (const MemoryWord& word : board.memory) {
        text += fmt::format("{} {} {:x} {}\n", trbAddress(*board.design.profile, word.chip), word.value >> 16U & 0xFU,
                            word.value >> 20U, valueText(word.value % trbSteps));
    }
    return text;
}

std::uint32_t takeTrbNumber(MemoryTokens& tokens) {
    const std::string_view text = tokens.take();
    const auto number = parseCode(text);
    if (!number) {
        throw tokens.failure(Message("\"%1\" is not a whole number.", text.substr(0, longestExcerpt)),
                             Message("The loader takes only those; correct the file."));
    }
    return *number;
}

/// The chains and chips that a file has named so far.
struct SeenTrbChips {
    std::vector<TrbChain> chains;
    std::map<std::array<std::uint32_t, 3>, std::size_t> places;
};

/// Returns the chip's place in the profile's chains or, if it lists none, in the order of the file.
std::size_t takeTrbChip(MemoryTokens& tokens, const HardwareProfile& profile, SeenTrbChips& seen) {
    const std::uint32_t board = tokens.takeNumber(16);
    const std::uint32_t chain = takeTrbNumber(tokens);
    const std::uint32_t length = tokens.takeNumber(10);
    const std::uint32_t place = tokens.takeNumber(10);
    if (place >= length) {
        throw tokens.failure(Message("The row is for DAC %1 of a chain of %2, which count from 0.", place, length),
                             Message("Correct the file."));
    }
    const auto isThisChain = [&](const TrbChain& one) { return one.board == board && one.chain == chain; };
    if (std::ranges::none_of(seen.chains, isThisChain)) {
        try {
            requireOwnTrbLines({board, chain, length}, seen.chains);
        } catch (const Error& error) {
            throw tokens.failure(error.cause(), error.remedy());
        }
        seen.chains.push_back({board, chain, length});
    }
    if (profile.trbChains.empty()) {
        return seen.places.emplace(std::array{board, chain, place}, seen.places.size()).first->second;
    }
    std::size_t before = 0;
    for (const TrbChain& listed : profile.trbChains) {
        if (isThisChain(listed) && place < listed.length) {
            return before + place;
        }
        before += listed.length;
    }
    throw tokens.failure(Message("The row is for a DAC that is in none of the profile's chains."),
                         Message("Add its chain to the profile."));
}

} // namespace

Rendering renderTrbCodes(const Board& board) {
    return {trbTable(board, {}, [](std::uint32_t value) { return "0x" + formatHex(value, 16); }),
            trbWarnings(*board.design.profile)};
}

Rendering renderTrbMillivolts(const Board& board) {
    const HardwareProfile& profile = *board.design.profile;
    const auto reference = static_cast<std::uint32_t>(std::lround(profile.fullScale / 1_mV));
    const auto millivolts = [&](std::uint32_t value) {
        return static_cast<std::uint32_t>(std::lround(static_cast<double>(value) * reference / trbSteps));
    };
    const Message remedy("Export codes, with the format \"db\".");
    if (std::abs(reference * 1_mV - profile.fullScale) > sameReferenceVolts) {
        throw Error(Message("The full scale is no whole number of millivolts."), remedy);
    }
    double largestShift = 0;
    for (const InputSetting& input : board.inputs) {
        std::set<std::uint32_t> taken;
        for (const ThresholdSetting& threshold : input.thresholds) {
            const std::uint32_t value = millivolts(threshold.word % trbSteps);
            if (value >= reference || !taken.insert(value).second) {
                throw Error(Message("In whole millivolts, a threshold falls on another or on the full scale."), remedy);
            }
            const double loaded = profile.fullScale * trbLoadedValue(value, reference) / trbSteps;
            largestShift = std::max(largestShift, std::abs(loaded - threshold.dacVolts));
        }
    }
    std::vector<Message> warnings = trbWarnings(profile);
    warnings.push_back(Message("In whole millivolts, the DAC's outputs lie up to %1 from those of the codes.",
                               formatQuantity(largestShift, Unit::Volt, 3)));
    return {trbTable(board, fmt::format("!Reference {}\n", reference), millivolts), std::move(warnings)};
}

MemoryImage readTrb(std::string_view text, const HardwareProfile& profile) {
    requireTrbCanDrive(profile);
    MemoryTokens tokens(text, {.line = "#"}, "");
    MemoryImage image{.wordBits = profile.frame->bits};
    SeenTrbChips seen;
    std::uint32_t reference = trbSteps;
    while (!tokens.atEnd()) {
        if (tokens.skip("!reference")) {
            reference = takeTrbNumber(tokens);
            if (reference != trbSteps && std::abs(reference * 1_mV - profile.fullScale) > 1_mV) {
                throw tokens.failure(Message("The file's reference is %1 mV, but the profile's full scale is %2.",
                                             reference, formatQuantity(profile.fullScale, Unit::Volt)),
                                     Message("Give the board's full scale."));
            }
            continue;
        }
        image.chips.push_back(takeTrbChip(tokens, profile, seen));
        const std::uint32_t channel = tokens.takeNumber(10);
        const std::uint32_t command = tokens.takeNumber(16);
        const std::uint32_t value = takeTrbNumber(tokens);
        if (channel > 15 || command > 15 || value >= reference) {
            throw tokens.failure(Message("The row's channel, command or value is out of range."),
                                 Message("Correct the file."));
        }
        // A part with fewer bits ignores the lowest ones.
        const std::size_t ignored = profile.frame->codeShift;
        image.words.push_back(command << 20U | channel << 16U | trbLoadedValue(value, reference) >> ignored << ignored);
    }
    return image;
}

} // namespace mvt
