#pragma once

#include "mvt/io/data_set.hpp"
#include "mvt/simulate/detector_model.hpp"

#include <cstdint>

namespace mvt {

struct SimulationOptions {
    DetectorModel model = detectorPresets().front().model;
    std::size_t pulses = 2000;
    /// Spread over the model's record length, so more samples mean a shorter interval.
    std::size_t samples = 5000;
    std::uint64_t seed = 1;
    double pileUpChance = 0;
    /// Two detectors, channels "a" and "b", each hit by one photon of the same annihilation.
    bool pairs = false;
    /// More than one makes an array of independent detectors, "ch0", "ch1", ...
    std::size_t channels = 1;
    /// The standard deviation of the logarithm of each channel's gain.
    double gainSpread = 0;
};

/// Records are made when they are read; each depends only on the seed and its own index.
[[nodiscard]] DataSet simulate(const SimulationOptions& options, std::string title = "simulation");

/// What the programs show when given no file.
[[nodiscard]] DataSet demoData();

} // namespace mvt
