#include "mvt/hardware/profile.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/base/units.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

namespace mvt {
namespace {

/// Codes, shifted into their frame, must fit a word of 32 bits; no threshold DAC comes near this.
constexpr std::size_t mostDacBits = 24;
/// More outputs than this on one chip are taken for a typing mistake.
constexpr std::size_t mostDacChannels = 256;
/// A longer step is picoseconds or nanoseconds typed as seconds.
constexpr double longestTdcStep = 1e-6;
/// Full scales this close differ only by the rounding of their unit.
constexpr double sameFullScaleVolts = 1e-9;

/// More than this is millivolts typed as volts.
constexpr double mostBoardVolts = 100;

void requireOfProfile(bool holds, const Message& cause, const Message& remedy) {
    if (!holds) {
        throw Error(cause, remedy);
    }
}

void requireBoardVolts(double value, const Message& what) {
    requireOfProfile(std::abs(value) < mostBoardVolts, Message("The %1 is %2 V.", what, formatExact(value)),
                     Message("A bare number is volts: write 2.5 or 2500mV."));
}

void requireValidFrame(const HardwareProfile& profile) {
    const SpiFrame& frame = *profile.frame;
    const Message remedy("Check the frame's bits, command and shifts against the data sheet.");
    requireOfProfile(
        frame.bits <= 32 && frame.channelShift < frame.bits && frame.codeShift < frame.bits &&
            frame.codeShift + profile.bits <= frame.bits,
        Message("The code or the address does not fit into a word of %1 bits; 32 is the most.", frame.bits), remedy);
    requireOfProfile(frame.addresses.empty() || frame.addresses.size() == profile.channels,
                     Message("The frame has %1 addresses for %2 channels.", frame.addresses.size(), profile.channels),
                     remedy);
    const std::uint64_t codeField = std::uint64_t{profile.highestCode()} << frame.codeShift;
    std::set<std::uint64_t> heads;
    for (std::size_t channel = 0; channel < profile.channels; ++channel) {
        const std::uint64_t head = frame.word(channel, 0);
        const bool clearOfCommand = ((head - frame.command) & frame.command) == 0;
        requireOfProfile(
            head >> frame.bits == 0 && (head & codeField) == 0 && clearOfCommand && heads.insert(head).second,
            Message("In the word for DAC channel %1, the command, the address and the code overlap.", channel), remedy);
    }
    for (const DacSetup& setup : profile.setups) {
        for (const std::uint64_t word : setup.words) {
            requireOfProfile(word >> frame.bits == 0,
                             Message("The word %1 has over %2 bits.", formatHex(word, frame.bits), frame.bits), remedy);
        }
    }
}

void requireValidWiring(const Wiring& wiring, std::size_t channels, double fullScale) {
    requireOfProfile(std::isnormal(wiring.gain.value_or(1)) && wiring.gain.value_or(1) > 0,
                     Message("The gain is not above zero."),
                     Message("Give its size, and the profile's polarity for a front end that inverts."));
    requireBoardVolts(wiring.offset.value_or(0), Message("offset"));
    for (const double offset : wiring.comparatorOffsets) {
        requireOfProfile(std::abs(offset) < fullScale / 2,
                         Message("A comparator's offset is %1 V, over half the full scale.", formatExact(offset)),
                         Message("A bare number is volts: write 0.003 or 3mV."));
    }
    std::set<std::size_t> taken;
    for (const std::size_t channel : wiring.channelMap) {
        requireOfProfile(channel < channels, Message("The channel map names DAC channel %1.", channel),
                         Message("Use channels from 0 to %1.", channels - 1));
        requireOfProfile(taken.insert(channel).second, Message("The channel map names DAC channel %1 twice.", channel),
                         Message("Give each threshold a channel of its own."));
    }
}

} // namespace

std::uint64_t SpiFrame::word(std::size_t channel, DacCode code) const {
    const std::uint64_t address = addresses.empty() ? channel : addresses.at(channel);
    return command + (address << channelShift) + (std::uint64_t{code} << codeShift);
}

TrbChain TrbChain::parse(std::string_view text) {
    constexpr std::uint32_t longestChain = 16;
    const std::vector<std::string_view> parts = splitAt(text, ':');
    const std::string_view address = parts[0].substr(parts[0].starts_with("0x") ? 2 : 0);
    const auto board = parseWhole(address, 16);
    const auto chain = parts.size() > 1 ? parseCode(parts[1]) : 1U;
    const auto length = parts.size() > 2 ? parseWhole(parts[2]) : 1U;
    if (parts.size() > 3 || address.size() != 4 || !board || !chain || !length || *length < 1 ||
        *length > longestChain) {
        throw Error(Message("\"%1\" is not a chain of DACs.", text),
                    Message("Write BOARD:CHAIN:LENGTH, as in f300:1:4, with at most %1 DACs.", longestChain));
    }
    return {*board, *chain, *length};
}

std::string TrbChain::text() const { return fmt::format("{:04x}:{}:{}", board, chain, length); }

DacSetup HardwareProfile::setup() const {
    std::vector<std::string> choices;
    for (const DacSetup& setup : setups) {
        const auto isOurs = [&](double scale) { return std::abs(scale - fullScale) <= sameFullScaleVolts; };
        if ((reference.empty() || reference == setup.reference) &&
            (setup.fullScales.empty() || std::ranges::any_of(setup.fullScales, isOurs))) {
            return setup;
        }
        choices.push_back(setup.fullScales.empty()
                              ? setup.reference
                              : fmt::format("{} at {} V", setup.reference, fmt::join(setup.fullScales, " or ")));
    }
    if (setups.empty()) {
        return {.reference = reference};
    }
    throw Error(reference.empty()
                    ? Message("The %1 has no set-up for a full scale of %2 V.", part, formatExact(fullScale))
                    : Message("The %1 has no set-up for a full scale of %2 V with the reference \"%3\".", part,
                              formatExact(fullScale), reference),
                Message(R"(Choose from: %1; or give the words under "setups" in a profile.)", commaSeparated(choices)));
}

std::size_t HardwareProfile::positionOf(std::string_view channel) const {
    const auto found = std::ranges::find(inputs, channel, &BoardInput::name);
    if (found == inputs.end() && !inputs.empty()) {
        throw Error(
            Message(R"(The profile "%1" has no input for channel "%2".)", name, channel),
            Message(
                R"(Add it to the profile's inputs, which run from "%1" to "%2", or choose one of those as the input.)",
                inputs.front().name, inputs.back().name));
    }
    return static_cast<std::size_t>(found - inputs.begin());
}

std::string HardwareProfile::summary() const {
    std::string text = fmt::format("{}, {} bits, full scale {} V", part, bits, fullScale);
    if (lowest != 0) {
        text += fmt::format(" from {} V", lowest);
    }
    if (const std::string chosen = setup().reference; !chosen.empty()) {
        text += fmt::format(", {} reference", chosen);
    }
    text += fmt::format(", gain {}, offset {} V", wiring.gain.value_or(1), wiring.offset.value_or(0));
    if (polarity) {
        text += fmt::format(", {} pulses", nameOf(*polarity));
    }
    if (!wiring.channelMap.empty()) {
        text += fmt::format(", channel map {}", fmt::join(wiring.channelMap, " "));
    }
    if (!wiring.comparatorOffsets.empty()) {
        text += fmt::format(", comparator offsets {} V", fmt::join(wiring.comparatorOffsets, " "));
    }
    if (inputsPerDac > 1) {
        text += fmt::format(", {} inputs to a DAC", inputsPerDac);
    }
    return inputs.empty() ? text : fmt::format("{}, {} named inputs", text, inputs.size());
}

void HardwareProfile::setBits(std::size_t count) {
    requireOfProfile(!frame || count == bits, Message("The %1 has %2 bits, not %3.", part, bits, count),
                     Message("Choose the part's own profile, the generic one, or a profile with another frame."));
    bits = count;
}

void HardwareProfile::requireValid() const {
    requireOfProfile(bits >= 1 && bits <= mostDacBits, Message("A DAC cannot have %1 bits.", bits),
                     Message("Use from 1 to 24."));
    requireOfProfile(channels >= 1 && channels <= mostDacChannels, Message("A DAC cannot have %1 channels.", channels),
                     Message("Use from 1 to 256."));
    requireOfProfile(fullScale > 0, Message("The full scale is not above zero."), Message("Give a positive value."));
    requireBoardVolts(fullScale, Message("full scale"));
    requireBoardVolts(lowest, Message("lowest output"));
    requireOfProfile(inputsPerDac >= 1 && inputsPerDac <= channels,
                     Message("%1 inputs cannot share a DAC of %2 channels.", inputsPerDac, channels),
                     Message("Use from 1 to %1.", channels));
    requireOfProfile(!tdcStep || (*tdcStep > 0 && *tdcStep < longestTdcStep),
                     Message("The TDC's step is not between zero and a microsecond."),
                     Message("A bare number is seconds: write 1e-11 or 10ps."));
    requireOfProfile(!comparatorRange || comparatorRange->front() < comparatorRange->back(),
                     Message("The comparators' range is empty."), Message("Give its lower end first."));
    if (frame) {
        requireValidFrame(*this);
    }
    requireOfProfile(setup().words.empty() || frame.has_value(), Message("There are words to send, but no frame."),
                     Message("Describe the part's frame too."));
    requireValidWiring(wiring, channels / inputsPerDac, fullScale);
    std::set<std::string> names;
    for (const BoardInput& input : inputs) {
        requireOfProfile(!input.name.empty() && names.insert(input.name).second,
                         Message("The input \"%1\" has no name of its own.", input.name),
                         Message("Name each input after the channel that is wired to it."));
        requireValidWiring(input.wiring, channels, fullScale);
    }
    std::set<std::pair<std::uint32_t, std::uint32_t>> chains;
    for (const TrbChain& chain : trbChains) {
        requireOfProfile(chains.emplace(chain.board, chain.chain).second,
                         Message("The chain %1 is given twice.", chain.text()), Message("Give each chain once."));
    }
}

std::optional<Polarity> parsePolarity(std::string_view text) {
    const std::string choice = lowerCase(withoutPadding(text));
    for (const Polarity polarity : {Polarity::Positive, Polarity::Negative}) {
        if (choice == nameOf(polarity)) {
            return polarity;
        }
    }
    requireOfProfile(choice == "auto", Message("\"%1\" is not one of the choices.", text),
                     Message("Choose from: %1.", "auto, positive, negative"));
    return std::nullopt;
}

std::vector<double> parseComparatorOffsets(std::string_view text) {
    std::vector<double> offsets;
    for (const std::string_view piece : splitAt(text, ',')) {
        offsets.push_back(parseQuantity(piece, Unit::Volt));
        // In "0.5,0.3,0.2mV" the first two would be volts.
        requireOfProfile(piece.ends_with('V') || text.find('V') == std::string_view::npos || offsets.back() == 0,
                         Message("Some offsets have no unit and would be read as volts."),
                         Message("Put the unit on each one, as in 1.5mV,-2mV."));
    }
    return offsets;
}

std::vector<std::size_t> parseChannelMap(std::string_view text) {
    std::vector<std::size_t> map;
    for (const std::string_view piece : splitAt(text, ',')) {
        const auto channel = parseWhole(piece);
        if (!channel) {
            throw Error(Message("\"%1\" is not a DAC channel.", piece),
                        Message("List one for each threshold, counting from 0: 7,6,5,4."));
        }
        map.push_back(*channel);
    }
    return map;
}

std::vector<TrbChain> parseTrbChains(std::string_view text) {
    std::vector<TrbChain> chains;
    std::ranges::transform(splitAt(text, ','), std::back_inserter(chains), TrbChain::parse);
    return chains;
}

std::optional<std::uint32_t> parseWhole(std::string_view text, int base) {
    std::uint32_t value = 0;
    const auto [rest, status] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    return status == std::errc() && rest == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::optional<std::uint32_t> parseCode(std::string_view text) {
    return text.starts_with("0x") || text.starts_with("0X") ? parseWhole(text.substr(2), 16) : parseWhole(text);
}

std::string formatHex(std::uint64_t value, std::size_t bits) { return fmt::format("{:0{}X}", value, (bits + 3) / 4); }

} // namespace mvt
