#pragma once

#include "mvt/io/crossings/event_block.hpp"
#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

/// The numbers that a table of events has for each, in the order of its columns.
enum class EventValue : std::uint8_t {
    Amplitude,
    Time,
    Decay,
    Rise,
    Baseline,
    Charge,
    Peak,
    AmplitudeSigma,
    TimeSigma,
    ChargeSigma,
    PeakSigma
};

inline constexpr std::array eventValueNames{"A",    "t0",      "tau_d",    "tau_r",        "b",         "charge",
                                            "peak", "sigma_A", "sigma_t0", "sigma_charge", "sigma_peak"};

/// The estimates of a block of events, column by column.
struct BlockEstimates {
    std::vector<EstimateStatus> statuses;
    std::vector<EstimateFlag> flags;
    std::array<std::vector<double>, eventValueNames.size()> values;
    /// So many answered events are unlike those that training saw.
    std::size_t unfamiliar = 0;
    /// A sink that writes text keeps the block's rows here until their turn comes.
    std::string text;

    [[nodiscard]] const std::vector<double>& operator[](EventValue value) const {
        return values[static_cast<std::size_t>(value)];
    }
    /// Makes room for so many events, each of which must then be set.
    void reset(std::size_t events);
    void set(std::size_t event, const Estimate& estimate);
};

/// Where estimated events go.
class EventSink {
public:
    virtual ~EventSink() = default;

    /// Takes the headings of the columns that go along with each event.
    virtual void begin(const std::vector<std::string>& /*otherHeadings*/) {}
    /// Does what needs no order. Several threads call it at once, each with a block of its own.
    virtual void prepare(const EventBlock& /*events*/, BlockEstimates& /*estimates*/) const {}
    /// The blocks come in order, one at a time.
    virtual void write(const EventBlock& events, const BlockEstimates& estimates) = 0;
    /// Returns a warning for whatever could not be kept.
    virtual std::vector<Message> finish() { return {}; }
};

} // namespace mvt
