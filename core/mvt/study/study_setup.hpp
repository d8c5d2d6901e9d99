#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/design/goal.hpp"
#include "mvt/hardware/dac_grid.hpp"
#include "mvt/settings/study_settings.hpp"
#include "mvt/validate/training.hpp"

namespace mvt {

/// A data set after its one pass: all that later stages need.
struct Recording {
    Scan scan;
    Spectrum spectrum;

    /// The photopeak's window falls back on all pulses when there is no photopeak.
    [[nodiscard]] Window window(const WindowChoice& choice) const;
    /// Throws if there is none.
    void requireUsablePulses() const;
    /// The usable ones in the window that are not held out. Throws if there is none.
    [[nodiscard]] std::vector<std::size_t> trainingPulses(const WindowChoice& choice) const;
    /// One record, such as an average, shows the shape but neither the noise nor any error.
    [[nodiscard]] bool isSingleTrace() const { return scan.pulses.size() == 1; }
};

[[nodiscard]] Recording loadRecording(const DataSet& data, const ScanOptions& options, Progress& progress);

/// What the pulses in the window say about the detector.
struct Calibration {
    Window window;
    std::size_t pulsesInWindow = 0;
    /// Even and odd record indices. Everything below, and every ladder and estimator, comes from `training` alone.
    std::vector<std::size_t> training;
    std::vector<std::size_t> heldOut;
    DesignPoint point;
    Constraints constraints;
    /// The top for designs that allow for partial triggering.
    double populationTop = 0;
    FrontEnd digitiser;
    double hysteresis = 0;
    /// The two halves of all usable pulses, in the window or not.
    std::vector<std::size_t> spectrumTraining;
    std::vector<std::size_t> spectrumHeldOut;
    /// Set by a Pairing.
    std::shared_ptr<const ArrivalTimes> arrivalTimes;

    /// Empty if ladders are designed for the typical pulse.
    std::vector<WeightedPulse> population;
    /// NaN if it is neither typed nor measured.
    double bandwidth = noValue;
    double pairGap = 0;
    /// Of the fits, if there are any.
    std::optional<Parameters> spread;
    /// Present with a hardware profile.
    std::optional<DacGrid> grid;

    /// As the board would have it. Throws if it cannot.
    [[nodiscard]] Ladder realLadder(const Ladder& wanted) const { return grid ? grid->rounded(wanted) : wanted; }

    [[nodiscard]] DesignGoal goal(const DesignSettings& design) const {
        return {point, population, design.pooling, design.relative,
                parameterSetOf(design.subset, point.pulse.family())};
    }
    [[nodiscard]] TrainingData trainingData(const Scan& scan) const {
        return {&scan, training, spectrumTraining, point.noise, digitiser, arrivalTimes};
    }

    /// Both halves, in record order.
    [[nodiscard]] std::vector<std::size_t> inWindow() const;
};

/// Throws if the window holds too few usable pulses, or if an override is not valid.
[[nodiscard]] Calibration calibrate(const Recording& recording, const StudySettings& settings);

/// Where pulses were recorded, as far as a board needs to know. All empty for a typed pulse.
struct SignalOrigin {
    std::optional<Polarity> polarity;
    std::string channel;
    std::filesystem::path file;
    std::string title;

    [[nodiscard]] static SignalOrigin of(const Scan& scan);
    /// For the comments of an export.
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

    bool operator==(const KnownPulse&) const = default;
};

/// A LYSO crystal on a SiPM, as values to type over.
[[nodiscard]] KnownPulse examplePulse();

/// Where only the pulse's shape is known: 90% of its height.
[[nodiscard]] inline double defaultTop(const Pulse& pulse) { return pulse.baseline() + 0.9 * pulse.height().value; }

/// Where a stored pulse stands in for its recording, drops the settings that need records, and says which.
std::vector<Message> dropWhatNeedsRecords(DesignSettings& design);

/// What ladders are designed from. Copies are cheap.
class PulseSource {
public:
    explicit PulseSource(std::shared_ptr<const Recording> recording) : recording_(std::move(recording)) {}
    explicit PulseSource(const KnownPulse& known) : known_(known) {}

    /// Null for a known pulse.
    [[nodiscard]] const std::shared_ptr<const Recording>& recording() const { return recording_; }
    /// Null unless there are pulses to measure an error on.
    [[nodiscard]] const Scan* pulses() const {
        return recording_ && !recording_->isSingleTrace() ? &recording_->scan : nullptr;
    }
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

    /// Without pulses, the lists of records and the window are empty.
    [[nodiscard]] Calibration calibrate(const StudySettings& settings) const;

    bool operator==(const PulseSource&) const = default;

private:
    std::shared_ptr<const Recording> recording_;
    std::optional<KnownPulse> known_;
};

} // namespace mvt
