#pragma once

#include "mvt/io/data_set.hpp"
#include "mvt/simulate/detector_model.hpp"

#include <cstdint>
#include <string>

namespace mvt {

struct SimulationOptions {
    DetectorModel model = detectorPresets().front().model;
    std::size_t pulses = 2000;
    /// The samples span the model's record length, so more of them mean a shorter interval.
    std::size_t samples = 5000;
    std::uint64_t seed = 1;
    double pileUpChance = 0;
    /// If set, two detectors, channels "a" and "b", are each hit by one photon of the same annihilation.
    bool pairs = false;
    /// More than one channel makes an array of independent detectors, named "ch0", "ch1" and so on.
    std::size_t channels = 1;
    /// The standard deviation of the logarithm of each channel's gain.
    double gainSpread = 0;
    /// If set, the light of every pulse is drawn from one Gaussian line at 511 keV, of this relative FWHM. It replaces
    /// the model's radiation and intrinsic resolution.
    std::optional<double> lineWidth;
};

/// Returns a data set whose records are made when they are read. Each depends only on the seed and its own index.
[[nodiscard]] DataSet simulate(const SimulationOptions& options, std::string title = "simulation");

/// Returns the data set that the programs show when given no file.
[[nodiscard]] DataSet demoData();

} // namespace mvt
