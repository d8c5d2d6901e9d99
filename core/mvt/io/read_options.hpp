#pragma once

#include "mvt/base/error.hpp"
#include "mvt/io/waveform_source.hpp"

#include <bit>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace mvt {

enum class PulsesIn : std::uint8_t { Rows, Columns };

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
