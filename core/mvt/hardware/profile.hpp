#pragma once

#include "mvt/base/error.hpp"
#include "mvt/frontend/front_end_model.hpp"
#include "mvt/pulse/polarity.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

using DacCode = std::uint32_t;
using SpiWord = std::uint32_t;

/// The write-and-update word: command + (address << channelShift) + (code << codeShift).
struct SpiFrame {
    std::size_t bits = 32;
    SpiWord command = 0;
    std::size_t channelShift = 0;
    std::size_t codeShift = 0;
    /// Each DAC channel has an address. The list is empty if each address is the channel's number.
    std::vector<std::size_t> addresses;

    [[nodiscard]] std::uint64_t word(std::size_t channel, DacCode code) const;

    bool operator==(const SpiFrame&) const = default;
};

/// One way to run a part, and the words that select it.
struct DacSetup {
    std::string reference;
    /// The list is empty if any full scale will do, as with an external reference.
    std::vector<double> fullScales;
    std::vector<SpiWord> words;

    bool operator==(const DacSetup&) const = default;
};

/// What lies between a detector channel and its comparators. Whatever is absent or empty is as for the whole board.
struct Wiring {
    std::optional<double> gain;
    /// The DAC voltage that matches a recorded level of zero.
    std::optional<double> offset;
    /// The DAC channel of each threshold.
    std::vector<std::size_t> channelMap;
    /// Each threshold's DAC must give this much more, to cancel its comparator's offset.
    std::vector<double> comparatorOffsets;

    bool operator==(const Wiring&) const = default;
};

struct BoardInput {
    /// The data's name for the channel that is wired here.
    std::string name;
    Wiring wiring;

    bool operator==(const BoardInput&) const = default;
};

/// A daisy chain of DACs on a TRB board.
struct TrbChain {
    std::uint32_t board = 0;
    std::uint32_t chain = 1;
    std::size_t length = 1;

    /// Reads "f300", "f300:1" or "f300:1:4".
    [[nodiscard]] static TrbChain parse(std::string_view text);
    [[nodiscard]] std::string text() const;

    bool operator==(const TrbChain&) const = default;
};

/// A DAC and the board around it. The DAC gives lowest + fullScale x code / 2^bits, and a threshold needs
/// offset + polarity x gain x level + its comparator's offset.
struct HardwareProfile {
    std::string name;
    std::string part;
    std::size_t bits = 12;
    std::size_t channels = 8;
    double fullScale = 2.5;
    /// The output at code 0 is negative for a bipolar DAC.
    double lowest = 0;
    /// Without a frame, memory files hold bare codes.
    std::optional<SpiFrame> frame;
    std::vector<DacSetup> setups;
    /// If no reference is named, the first set-up that gives the full scale is used.
    std::string reference;
    /// What has not been checked against the maker's documents.
    std::string unverified;

    /// Pulses point this way at the comparators. If it is absent, they point as they were recorded.
    std::optional<Polarity> polarity;
    Wiring wiring;
    /// The comparators' common-mode range.
    std::optional<std::array<double, 2>> comparatorRange;
    std::optional<double> tdcStep;
    /// This many neighbouring inputs share one chip, each with an equal run of its channels.
    std::size_t inputsPerDac = 1;
    /// The inputs are in wiring order. If none is listed, channels are wired in the order of their names.
    std::vector<BoardInput> inputs;
    std::vector<TrbChain> trbChains;
    /// Its levels are on the recorded signal's scale, before the wiring's gain.
    std::optional<FrontEndSpec> frontEnd;

    [[nodiscard]] DacCode highestCode() const { return (DacCode{1} << bits) - 1; }
    /// Returns the set-up in use, or throws if the part cannot give the full scale.
    [[nodiscard]] DacSetup setup() const;
    /// Returns the named input's position, or zero if the profile lists none. Throws if it lists only others.
    [[nodiscard]] std::size_t positionOf(std::string_view channel) const;
    /// Returns one line with all that decides which level a code stands for.
    [[nodiscard]] std::string summary() const;

    /// Throws for a part with a frame, in which the code's place goes with its length.
    void setBits(std::size_t count);
    void requireValid() const;

    bool operator==(const HardwareProfile&) const = default;
};

/// Returns no polarity for "auto".
[[nodiscard]] std::optional<Polarity> parsePolarity(std::string_view text);
/// Each reads a list with commas: "1.5mV,-2mV", "7,6,5" and "f300:1:4,f301:1:4".
[[nodiscard]] std::vector<double> parseComparatorOffsets(std::string_view text);
[[nodiscard]] std::vector<std::size_t> parseChannelMap(std::string_view text);
[[nodiscard]] std::vector<TrbChain> parseTrbChains(std::string_view text);

/// Reads digits in this base. Returns nothing for any other text, or for a number of over 32 bits.
[[nodiscard]] std::optional<std::uint32_t> parseWhole(std::string_view text, int base = 10);
/// Reads a decimal number, or a hexadecimal one after "0x".
[[nodiscard]] std::optional<std::uint32_t> parseCode(std::string_view text);
/// Writes upper-case hexadecimal, with as many digits as `bits` need.
[[nodiscard]] std::string formatHex(std::uint64_t value, std::size_t bits);

} // namespace mvt
