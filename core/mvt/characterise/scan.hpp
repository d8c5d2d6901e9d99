#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/characterise/record_shape.hpp"
#include "mvt/io/data_set.hpp"
#include "mvt/pulse/crossing_envelope.hpp"
#include "mvt/pulse/polarity.hpp"

#include <array>

namespace mvt {

enum class PulseStatus : std::uint8_t { Ok, Empty, Clipped, PiledUp, CutOff, Spike, BadSamples, FitFailed };

struct PulseStatusKind {
    std::string_view name;
    PulseStatus status;
    Message description;
};

[[nodiscard]] std::span<const PulseStatusKind> pulseStatusKinds();
[[nodiscard]] const PulseStatusKind& kindOf(PulseStatus status);

/// A fit is probed on both edges at 1/9, 2/9, ... 8/9 of its height.
inline constexpr std::size_t edgeProbes = 8;
[[nodiscard]] constexpr double probeFraction(std::size_t probe) {
    return static_cast<double>(probe + 1) / (edgeProbes + 1);
}
/// Sample minus fit at each probe; NaN past the record's end.
using EdgeResiduals = std::array<float, edgeProbes>;

/// All that is kept of a record.
struct PulseSummary {
    PulseStatus status = PulseStatus::Ok;
    RecordShape shape;
    /// Always present when the status is Ok; clipped and piled-up pulses may have one too.
    std::optional<Pulse> fit;
    /// The largest distance between record and fit, averaged over an eighth of the pulse's width.
    double misfit = 0;
    /// The noise is estimated from these.
    EdgeResiduals riseResiduals{};
    EdgeResiduals fallResiduals{};
    CrossingEnvelope envelope;
    /// Add to a time in this record to compare it with another channel's.
    double clockShift = 0;
};

struct ScanOptions {
    /// Detected if absent.
    std::optional<Polarity> polarity;
    const PulseFamily* family = pulseFamilies().front().family;
    /// Replay needs the envelopes, which take most of the memory.
    bool keepEnvelopes = true;
};

/// The usable records, split in two. Alternate records share any drift of the run.
struct Halves {
    std::vector<std::size_t> training;
    std::vector<std::size_t> heldOut;
};

struct Scan {
    DataSet data;
    Polarity polarity;
    /// One per record, in order.
    std::vector<PulseSummary> pulses;
    const PulseFamily* family = pulseFamilies().front().family;

    [[nodiscard]] Unit unit() const { return data.channel().unit; }
    [[nodiscard]] std::vector<std::size_t> usable() const;
    /// By even and odd index or, if the trigger itself alternates, by a higher bit.
    [[nodiscard]] Halves halves() const;
    [[nodiscard]] std::size_t count(PulseStatus status) const;
    /// Goes back to the file.
    [[nodiscard]] Waveform waveform(std::size_t index) const;

    /// `value` of each of these pulses.
    template <typename Getter>
    [[nodiscard]] std::vector<double> collect(std::span<const std::size_t> indices, Getter value) const {
        std::vector<double> values(indices.size());
        std::ranges::transform(indices, values.begin(), [&](std::size_t index) { return value(pulses[index]); });
        return values;
    }
};

/// Streams every record through classification and the fit. The result does not depend on the thread count.
[[nodiscard]] Scan scanRecords(const DataSet& data, const ScanOptions& options, Progress& progress);

} // namespace mvt
