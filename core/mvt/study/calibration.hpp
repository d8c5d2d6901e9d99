#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/design/criterion.hpp"
#include "mvt/study/settings.hpp"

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
    /// Even and odd record indices. Everything below, and every ladder and estimator, comes from `training` alone.
    std::vector<std::size_t> training;
    std::vector<std::size_t> heldOut;
    DesignPoint point;
    Constraints constraints;

    /// Both halves, in record order.
    [[nodiscard]] std::vector<std::size_t> inWindow() const;
};

/// Throws if the window holds too few usable pulses, or if an override is not valid.
[[nodiscard]] Calibration calibrate(const Recording& recording, const StudySettings& settings);

} // namespace mvt
