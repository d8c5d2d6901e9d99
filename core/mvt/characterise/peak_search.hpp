#pragma once

#include "mvt/base/statistics.hpp"

#include <optional>

namespace mvt {

/// A line of a spectrum: a Gaussian on a straight background.
struct FittedPeak {
    double centre = 0;
    double sigma = 0;
    /// Under the Gaussian.
    double pulses = 0;
    /// The range that was fitted, and the background's pulses per unit at its ends.
    double low = 0;
    double high = 0;
    double backgroundAtLow = 0;
    double backgroundAtHigh = 0;

    [[nodiscard]] double fwhm() const { return fwhmPerSigma * sigma; }
    /// Both are in pulses per unit.
    [[nodiscard]] double gaussian(double position) const;
    [[nodiscard]] double background(double position) const;
};

/// The lines that stand clear of the continuum on both sides, in rising order. Positions count from the spectrum's
/// zero, and `step` is the ADC's, to which they are rounded.
[[nodiscard]] std::vector<FittedPeak> findPeaks(std::vector<double> positions, double step);

/// The position of the line that carries the most energy, among those that stand clear on both sides.
[[nodiscard]] std::optional<double> findPhotopeak(std::vector<double> positions, double step);

} // namespace mvt
