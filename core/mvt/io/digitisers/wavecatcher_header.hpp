#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace mvt {

/// The largest WaveCatcher has 64 inputs and a few for triggers, so a number from here up is no channel's.
inline constexpr unsigned waveCatcherChannelLimit = 256;

/// What the lines of text in a WaveCatcher file have stated so far. They stand at its top, or in old files with each
/// event.
struct WaveCatcherHeader {
    std::optional<std::size_t> samples;
    std::optional<double> interval;
    std::optional<std::size_t> channels;
    /// Whether each trace comes with the board's own measurements of it.
    std::optional<bool> measurements;
    /// This is what the samples are said to be in, as a scale to volts.
    std::optional<double> voltsPerValue;

    /// Takes what a line in lower case states. Throws if that is no possible value.
    void read(std::string_view line);
};

/// Returns the whole number that follows `key` in the line, after any spaces, colons and equals signs.
[[nodiscard]] std::optional<std::size_t> wholeNumberAfter(std::string_view line, std::string_view key);

} // namespace mvt
