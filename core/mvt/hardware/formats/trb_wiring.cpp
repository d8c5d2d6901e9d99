#include "mvt/hardware/formats/trb_wiring.hpp"

#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace mvt {
namespace {

constexpr std::size_t trbChipSelectLines = 16;
/// The loader's table has columns for a command, a channel and a value, which fill this many bits.
constexpr std::size_t trbUsedBits = 24;
/// The TRB shifts out this many bits for each DAC, the unused ones first.
constexpr std::size_t trbSentBits = 32;

bool skipsLeadingByte(const HardwareProfile& profile) {
    return profile.frame->bits == trbSentBits || upperCase(profile.part).starts_with("LTC26");
}

/// Parts of these families, such as the AD5676, can have the LTC2600's frame, but take exactly its 24 bits.
bool isOfAnotherFamily(const HardwareProfile& profile) {
    const std::string part = upperCase(profile.part);
    return std::ranges::any_of(std::array{"AD5", "DAC6", "DAC7", "DAC8", "MAX5", "MCP4"},
                               [&](const char* family) { return part.starts_with(family); });
}

} // namespace

void requireOwnTrbLines(const TrbChain& chain, std::span<const TrbChain> earlier) {
    const Message remedy("The chain is a mask with one bit for each chip-select line: write 1, 2, 4, 8 and so on for "
                         "the first, second, third and fourth.");
    if (chain.chain == 0 || chain.chain >> trbChipSelectLines != 0) {
        throw Error(Message("The mask of chain %1 is empty, or goes beyond the TRB's %2 chip-select lines.",
                            chain.text(), trbChipSelectLines),
                    remedy);
    }
    for (const TrbChain& other : earlier) {
        if (other.board == chain.board && (other.chain & chain.chain) != 0) {
            throw Error(Message("The masks of chains %1 and %2 overlap, so one would overwrite the other's DACs.",
                                other.text(), chain.text()),
                        remedy);
        }
    }
}

void requireTrbCanDrive(const HardwareProfile& profile) {
    const Message remedy("Choose the profile ltc2600, or another format.");
    const auto& frame = profile.frame;
    const auto fitsTheTable = [](SpiWord word) { return word >> trbUsedBits == 0; };
    if (!frame || frame->command != 0x300000 || frame->channelShift != 16 || frame->codeShift + profile.bits != 16 ||
        !std::ranges::all_of(profile.setup().words, fitsTheTable)) {
        throw Error(Message("A TRB sends the words of an LTC2600, which the %1 does not take.", profile.part), remedy);
    }
    if (!skipsLeadingByte(profile) && isOfAnotherFamily(profile)) {
        throw Error(Message("A TRB sends 32 bits to each DAC, as an LTC2600 takes them, but the %1 takes only %2.",
                            profile.part, frame->bits),
                    remedy);
    }
    const std::span chains(profile.trbChains);
    for (std::size_t i = 0; i < chains.size(); ++i) {
        requireOwnTrbLines(chains[i], chains.first(i));
    }
}

std::vector<Message> trbWarnings(const HardwareProfile& profile) {
    std::vector<Message> warnings;
    if (!skipsLeadingByte(profile)) {
        warnings.push_back(Message("A TRB sends 32 bits to each DAC. Check that the %1 ignores the first eight, as an "
                                   "LTC2600 does.",
                                   profile.part));
    }
    for (const TrbChain& chain : profile.trbChains) {
        if (!std::has_single_bit(chain.chain)) {
            warnings.push_back(Message("The mask of chain %1 selects %2 chip-select lines, whose DACs all get the same "
                                       "values.",
                                       chain.text(), std::popcount(chain.chain)));
        }
    }
    return warnings;
}

} // namespace mvt
