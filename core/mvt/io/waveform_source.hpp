#pragma once

#include "mvt/base/message.hpp"
#include "mvt/base/statistics.hpp"
#include "mvt/base/units.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/pulse/waveform.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace mvt {

enum class SampleType : std::uint8_t { Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float32, Float64 };

/// How samples are stored: value = gain x stored + offset.
struct SampleCoding {
    SampleType type = SampleType::Float64;
    double gain = 1;
    double offset = 0;

    [[nodiscard]] double decode(double stored) const { return gain * stored + offset; }
    bool operator==(const SampleCoding&) const = default;
};

/// Why a channel is taken to be in its unit.
enum class UnitBasis : std::uint8_t {
    Stated,
    Convention, ///< The values are taken as volts, as is usual for files of this kind.
    Missing     ///< Whole numbers are taken as counts, and others as volts.
};

struct ChannelInfo {
    std::string name;
    std::size_t records = 0;
    std::size_t samples = 0; ///< This is the length of the first record.
    /// The interval is the mean if the sampling is uneven, and is absent if the file does not state it.
    std::optional<double> interval;
    bool unevenSampling = false;
    Unit unit = Unit::Volt;
    SampleCoding coding;
    bool simulated = false;
    /// No record has more samples. A source may leave it at zero if none is longer than the first.
    std::size_t longestRecord = 0;
    /// The intervals of two files of one set-up may differ by this share, which is larger for printed times.
    double intervalTolerance = 1e-6;
    UnitBasis unitBasis = UnitBasis::Stated;
    /// What the rows and columns mean was judged from their values, so the user should see how they read.
    bool layoutGuessed = false;

    /// Whether volts per count may be given.
    [[nodiscard]] bool takesScale() const { return unit == Unit::Count || unitBasis != UnitBasis::Stated; }
};

[[nodiscard]] ChannelInfo countsChannel(std::string name, SampleType type, std::optional<double> interval = {});
/// Describes a channel whose numbers come with no unit.
[[nodiscard]] ChannelInfo unitlessChannel(std::string name, SampleType type);

/// What the simulator put into a record.
struct Truth {
    static constexpr std::array<const char*, 7> names{"A", "t0", "tau_d", "tau_r", "b", "energy_kev", "piled_up"};

    double amplitude = 0;
    double onset = 0;
    double decay = 0;
    double rise = 0;
    double baseline = 0;
    double energyKeV = 0;
    bool piledUp = false;

    /// A row holds the fields in the order of `names`.
    using Row = std::array<double, names.size()>;
    [[nodiscard]] Row row() const { return {amplitude, onset, decay, rise, baseline, energyKeV, piledUp ? 1.0 : 0.0}; }
    [[nodiscard]] static Truth fromRow(const Row& row) {
        return {row[0], row[1], row[2], row[3], row[4], row[5], row[6] != 0};
    }
    bool operator==(const Truth&) const = default;
};

/// One triggered trace, as recorded.
struct Record {
    Waveform waveform;
    /// The ends of the ADC's range. A sample that reaches one is clipped.
    double lowestValue = -infinity;
    double highestValue = infinity;
    std::optional<Truth> truth;
    /// Seconds to add to the times before they are compared with another channel's.
    double clockShift = 0;

    /// Sets the range from the lowest and highest codes of an integer type.
    void setRange(const SampleCoding& coding);
    /// For a record that its file reports as out of range: the range shrinks to its finite samples, and infinite
    /// ones move to its ends.
    void markClipped();
};

/// A channel that is there but cannot be read. In an array it must keep its place.
struct LostChannel {
    std::string name;
    Message cause;
};

/// Records that can be read one at a time, in any order, from any thread.
class WaveformSource {
public:
    virtual ~WaveformSource() = default;

    /// A source has at least one channel.
    [[nodiscard]] virtual std::vector<ChannelInfo> channels() const = 0;
    [[nodiscard]] virtual Record read(std::size_t channel, std::size_t index) const = 0;
    /// Reports damage that did not prevent reading.
    [[nodiscard]] virtual std::vector<Message> warnings() const { return {}; }
    [[nodiscard]] virtual std::vector<LostChannel> lostChannels() const { return {}; }
};

/// The name of a channel whose file gives it none.
inline constexpr const char* unnamedChannel = "waveform";

/// Returns an empty vector that can take this many samples without growing.
[[nodiscard]] std::vector<double> roomForSamples(std::size_t count);

[[nodiscard]] std::size_t bytesPerSample(SampleType type);
[[nodiscard]] constexpr bool isInteger(SampleType type) {
    return type != SampleType::Float32 && type != SampleType::Float64;
}

/// Calls `action` with a zero of the C++ type that holds such samples.
template <typename Action> auto withSampleType(SampleType type, Action action) {
    switch (type) {
    case SampleType::Int8: return action(std::int8_t{});
    case SampleType::UInt8: return action(std::uint8_t{});
    case SampleType::Int16: return action(std::int16_t{});
    case SampleType::UInt16: return action(std::uint16_t{});
    case SampleType::Int32: return action(std::int32_t{});
    case SampleType::UInt32: return action(std::uint32_t{});
    case SampleType::Int64: return action(std::int64_t{});
    case SampleType::UInt64: return action(std::uint64_t{});
    case SampleType::Float32: return action(float{});
    case SampleType::Float64: break;
    }
    return action(double{});
}

} // namespace mvt
