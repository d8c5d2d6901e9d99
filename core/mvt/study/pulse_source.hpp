#pragma once

#include "mvt/characterise/recording.hpp"
#include "mvt/pulse/noise_model.hpp"

#include <filesystem>

namespace mvt {

/// Where pulses were recorded, as far as a board needs to know. A typed pulse leaves it all empty.
struct SignalOrigin {
    std::optional<Polarity> polarity;
    std::string channel;
    std::filesystem::path file;
    std::string title;

    [[nodiscard]] static SignalOrigin of(const Scan& scan);
    /// The description goes into the comments of an export.
    [[nodiscard]] std::string description() const {
        return polarity ? title + ", channel " + channel : "a typed pulse";
    }

    bool operator==(const SignalOrigin&) const = default;
};

/// A pulse known without a population of records: typed, from a project, or fitted to one trace.
struct KnownPulse {
    Pulse pulse;
    NoiseModel noise;
    std::optional<double> top;
    Unit unit = Unit::Volt;
    bool simulated = false;
    std::optional<double> bandwidth;
    SignalOrigin origin;
    /// Only a project knows this, from the pulses that it was made with.
    double noiseFloor = -infinity;

    bool operator==(const KnownPulse&) const = default;
};

/// Gives a LYSO crystal on a SiPM, as values to type over.
[[nodiscard]] KnownPulse examplePulse();

/// What ladders are designed from: a recording or a known pulse. Copies are cheap.
class PulseSource {
public:
    explicit PulseSource(std::shared_ptr<const Recording> recording) : recording_(std::move(recording)) {}
    explicit PulseSource(const KnownPulse& known) : known_(known) {}

    /// Exactly one of these two is there.
    [[nodiscard]] const std::shared_ptr<const Recording>& recording() const { return recording_; }
    [[nodiscard]] const std::optional<KnownPulse>& known() const { return known_; }
    /// Whether there are pulses to measure an error on.
    [[nodiscard]] bool hasPulses() const { return recording_ && !recording_->isSingleTrace(); }
    [[nodiscard]] Unit unit() const { return recording_ ? recording_->scan.unit() : known_->unit; }
    [[nodiscard]] bool simulated() const {
        return recording_ ? recording_->scan.data.channel().simulated : known_->simulated;
    }
    [[nodiscard]] const PulseFamily& family() const {
        return recording_ ? *recording_->scan.family : known_->pulse.family();
    }
    [[nodiscard]] SignalOrigin origin() const {
        return recording_ ? SignalOrigin::of(recording_->scan) : known_->origin;
    }

    bool operator==(const PulseSource&) const = default;

private:
    std::shared_ptr<const Recording> recording_;
    std::optional<KnownPulse> known_;
};

} // namespace mvt
