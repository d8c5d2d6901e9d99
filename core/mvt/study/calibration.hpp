#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/design/criterion.hpp"
#include "mvt/study/settings.hpp"
#include "mvt/validate/training.hpp"

namespace mvt {

/// A data set after its one pass: all that later stages need.
struct Recording {
    Scan scan;
    Spectrum spectrum;

    /// The photopeak's window falls back on all pulses when there is no photopeak.
    [[nodiscard]] Window window(const WindowChoice& choice) const;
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
    Digitiser digitiser;
    double hysteresis = 0;
    /// The two halves of all usable pulses, in the window or not.
    std::vector<std::size_t> spectrumTraining;
    std::vector<std::size_t> spectrumHeldOut;
    /// Set by a Pairing.
    std::shared_ptr<const ArrivalTimes> arrivalTimes;

    [[nodiscard]] TrainingData trainingData(const Scan& scan) const {
        return {&scan, training, spectrumTraining, point.noise, digitiser, arrivalTimes};
    }

    /// Both halves, in record order.
    [[nodiscard]] std::vector<std::size_t> inWindow() const;
};

/// Throws if the window holds too few usable pulses, or if an override is not valid.
[[nodiscard]] Calibration calibrate(const Recording& recording, const StudySettings& settings);

} // namespace mvt
