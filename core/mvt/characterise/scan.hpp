#pragma once

#include "mvt/base/progress.hpp"
#include "mvt/characterise/gate.hpp"
#include "mvt/characterise/record_shape.hpp"
#include "mvt/io/data_set.hpp"
#include "mvt/pulse/crossing_envelope.hpp"
#include "mvt/pulse/polarity.hpp"
#include "mvt/pulse/target_kind.hpp"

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
/// Each entry is sample minus fit at one probe, or NaN past the record's end.
using EdgeResiduals = std::array<float, edgeProbes>;

/// All that is kept of a record.
struct PulseSummary {
    PulseStatus status = PulseStatus::Ok;
    /// The edge of another pulse was seen too near to be trimmed away. That verdict owes nothing to the fit.
    bool secondEdge = false;
    /// A record with several pulses is trimmed to these samples, which hold the triggering one. All else is of them.
    std::optional<SampleRange> kept;
    RecordShape shape;
    /// The fit is always present when the status is Ok; clipped and piled-up pulses may have one too.
    std::optional<Pulse> fit;
    /// This is the largest distance between record and fit, averaged over an eighth of the pulse's width.
    double misfit = 0;
    /// The noise is estimated from these.
    EdgeResiduals riseResiduals{};
    EdgeResiduals fallResiduals{};
    /// This is the area within the scan's gate, and NaN if the scan has none.
    double area = noValue;
    CrossingEnvelope envelope;
    /// This is added to a time in this record to compare it with another channel's.
    double clockShift = 0;
};

struct Scan;

/// One pulse of a scan, which must outlive it. It gives access to that pulse alone, so code that is handed a list of
/// these can see no others.
class RecordedPulse {
public:
    RecordedPulse(const Scan& scan, std::size_t record);

    [[nodiscard]] std::size_t record() const { return record_; }
    [[nodiscard]] const PulseSummary& summary() const { return *summary_; }
    [[nodiscard]] const RecordShape& shape() const { return summary_->shape; }
    /// Only a usable pulse is sure to have a fit.
    [[nodiscard]] const Pulse& fit() const { return *summary_->fit; }
    [[nodiscard]] WaveformMeasures measures(Reference reference) const {
        return reference == Reference::Fit ? WaveformMeasures{fit()}
                                           : WaveformMeasures{fit(), summary_->area, shape().landmarks->height};
    }
    /// Reads the record from its file again, without any other pulse that it holds.
    [[nodiscard]] Waveform waveform() const;
    [[nodiscard]] double sampleInterval() const;
    [[nodiscard]] std::size_t samplesPerRecord() const;

private:
    const Scan* scan_;
    const PulseSummary* summary_;
    std::size_t record_;
};

using PulseList = std::vector<RecordedPulse>;
using Pulses = std::span<const RecordedPulse>;

/// Returns `value` of each pulse's summary.
template <typename Getter> [[nodiscard]] std::vector<double> collect(Pulses pulses, Getter value) {
    std::vector<double> values(pulses.size());
    std::ranges::transform(pulses, values.begin(), [&](const RecordedPulse& pulse) { return value(pulse.summary()); });
    return values;
}

[[nodiscard]] std::vector<double> peaksOf(Pulses pulses);
[[nodiscard]] std::vector<double> heightsOf(Pulses pulses);
[[nodiscard]] std::vector<std::size_t> recordsOf(Pulses pulses);

/// How a recording comes by its family.
enum class FamilyRule : std::uint8_t {
    /// It takes the one given, and measures a template that is given unmeasured.
    Given,
    /// It keeps the bi-exponential unless that clearly fails, and then measures a template.
    Automatic,
    /// It takes the one given, which was chosen automatically before, and says why if it would choose it again.
    Restored,
};

struct ScanOptions {
    /// The polarity is detected unless it is given.
    std::optional<Polarity> polarity;
    const PulseFamily* family = pulseFamilies().front().family;
    /// Areas are measured only with a gate. A recording finds one if it is not given.
    std::optional<Gate> gate;
    /// Replay needs the envelopes, which take most of the memory.
    bool keepEnvelopes = true;
    /// This is called on the scanning thread now and then, with the records done so far. Not all are yet set aside.
    std::function<void(const Scan&)> onPartial;
    /// Only a recording follows this rule. A scan alone needs a family that is known.
    FamilyRule familyRule = FamilyRule::Given;
};

/// The usable pulses, split in two. Alternate records share any drift of the run.
struct Halves {
    PulseList training;
    PulseList heldOut;
};

/// What one pass over a data set keeps of it.
struct Scan {
    DataSet data;
    Polarity polarity;
    /// There is one summary per record, in order.
    std::vector<PulseSummary> pulses;
    const PulseFamily* family = pulseFamilies().front().family;
    std::optional<Gate> gate;

    [[nodiscard]] Unit unit() const { return data.channel().unit; }
    [[nodiscard]] PulseList usable() const;
    /// Splits by even and odd index or, if the trigger itself alternates, by a higher bit.
    [[nodiscard]] Halves halves() const;
    [[nodiscard]] std::size_t count(PulseStatus status) const;
    /// Counts the usable pulses whose records were trimmed of other pulses.
    [[nodiscard]] std::size_t trimmedCount() const;
    /// Reads the record from its file again, and trims it as the scan did.
    [[nodiscard]] Waveform waveform(std::size_t index) const;
    [[nodiscard]] Waveform wholeRecord(std::size_t index) const;
};

/// Streams every record through classification and the fit. The result does not depend on the thread count.
[[nodiscard]] Scan scanRecords(const DataSet& data, const ScanOptions& options, Progress& progress);

} // namespace mvt
