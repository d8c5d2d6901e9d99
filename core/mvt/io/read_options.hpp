#pragma once

#include "mvt/base/error.hpp"
#include "mvt/io/index_set.hpp"
#include "mvt/io/waveform_source.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace mvt {

enum class PulsesIn : std::uint8_t { Rows, Columns };
/// What runs along one axis of an array of three dimensions.
enum class ArrayAxis : std::uint8_t { Pulses, Channels, Samples };
using AxisOrder = std::array<ArrayAxis, 3>;

/// What the user says of files that do not describe themselves. Those that do, ignore it.
struct FileLayout {
    /// If a type is given, every file is read as raw binary.
    std::optional<SampleType> rawType;
    std::endian byteOrder = std::endian::little;
    std::size_t fileHeaderBytes = 0;
    std::size_t recordHeaderBytes = 0;
    /// The length, in samples, cuts raw binary or one long column or vector into records.
    std::optional<std::size_t> recordLength;
    std::optional<PulsesIn> pulsesIn;
    /// Each row, or each column, is a channel rather than a pulse.
    std::optional<PulsesIn> channelsIn;
    std::optional<AxisOrder> axes;

    /// A set that is given, even an empty one, takes the place of what the content suggests. The rows of a text file
    /// are its lines.
    std::optional<IndexSet> skippedRows;
    std::optional<IndexSet> skippedColumns;
    std::optional<IndexSet> timeRows;
    std::optional<IndexSet> timeColumns;
    /// These columns say which channel the pulse in each row is of.
    std::optional<IndexSet> channelColumns;
    /// The stored times are in units of this many seconds.
    std::optional<double> timeUnit;

    /// These name arrays, variables or branches. An empty name leaves the choice to the reader; see also `noArray`.
    std::string waveformArray;
    std::string channelArray;
    std::string timeArray;
    /// As the name of the channels or the times, this says that the file has none.
    static constexpr std::string_view noArray = "none";

    /// No option sets this. It tells a reader that the file is one of many like it, and so perhaps a single trigger.
    bool amongMany = false;

    /// Returns a text that differs whenever one of the fields from `channelsIn` to `timeArray` does. It is empty if
    /// none is stated.
    [[nodiscard]] std::string statedRoles() const;
    bool operator==(const FileLayout&) const = default;
};

struct ReadOptions {
    /// A channel's name, or its last words ("2" for "board 7 channel 2"). Empty means the first channel.
    std::string channel;
    std::optional<double> interval;
    std::optional<double> voltsPerCount;
    FileLayout layout;

    bool operator==(const ReadOptions&) const = default;
};

/// The file may be readable once its FileLayout is stated.
class LayoutNeeded : public Error {
public:
    using Error::Error;
};

/// Reads "pulses,samples,channels", in any order. Throws Error.
[[nodiscard]] AxisOrder parseAxisOrder(std::string_view text);
[[nodiscard]] std::string axisOrderText(const AxisOrder& order);

struct SampleTypeName {
    std::string_view name;
    SampleType type;
};
[[nodiscard]] std::span<const SampleTypeName> sampleTypeNames();

/// The nominal scales of a digitiser whose files state none.
struct DigitiserPreset {
    std::string_view name;
    double interval;
    int bits;
    double span; ///< The span of the input is in volts.

    [[nodiscard]] double voltsPerCount() const { return span / (1 << bits); }
};
[[nodiscard]] std::span<const DigitiserPreset> digitiserPresets();

} // namespace mvt
