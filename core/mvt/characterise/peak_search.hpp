#pragma once

#include "mvt/base/statistics.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// A line of a spectrum: a Gaussian on a straight background.
struct FittedPeak {
    double centre = 0;
    double sigma = 0;
    /// The number of pulses under the Gaussian.
    double pulses = 0;
    /// The range that was fitted, and the background's pulses per unit at its ends.
    double low = 0;
    double high = 0;
    double backgroundAtLow = 0;
    double backgroundAtHigh = 0;

    [[nodiscard]] double fwhm() const { return fwhmPerSigma * sigma; }
    /// These return the two parts of the fitted density, in pulses per unit of position.
    [[nodiscard]] double gaussian(double position) const;
    [[nodiscard]] double background(double position) const;
};

/// Returns the lines that stand clear of the continuum on both sides, in rising order. Positions count from the
/// spectrum's zero, and `step` is the ADC step to which they are rounded.
[[nodiscard]] std::vector<FittedPeak> findPeaks(std::vector<double> positions, double step);

/// Returns the position of the line that carries the most energy, among those that stand clear on both sides.
[[nodiscard]] std::optional<double> findPhotopeak(std::vector<double> positions, double step);

} // namespace mvt
