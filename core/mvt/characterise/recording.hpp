#pragma once

#include "mvt/characterise/spectrum.hpp"

#include <memory>

namespace mvt {

/// A data set after its one pass: all that later stages need. Pulses point into it, so it is shared and never moved.
struct Recording {
    Scan scan;
    Spectrum spectrum;

    /// The photopeak's window falls back on all pulses when there is no photopeak.
    [[nodiscard]] Window window(const WindowChoice& choice) const;
    /// Throws if no record holds a usable pulse.
    void requireUsablePulses() const;
    /// Returns the pulses in the window that are not held out, however few. Throws if there is none.
    [[nodiscard]] PulseList trainingPulses(const WindowChoice& choice) const;
    /// One record, such as an average, shows the shape but neither the noise nor any error.
    [[nodiscard]] bool isSingleTrace() const { return scan.pulses.size() == 1; }
};

[[nodiscard]] std::shared_ptr<const Recording> loadRecording(const DataSet& data, const ScanOptions& options,
                                                             Progress& progress);

[[nodiscard]] PulseList withinWindow(PulseList pulses, const Window& window);

} // namespace mvt
