#pragma once

#include "mvt/base/statistics.hpp"

#include <optional>
#include <span>

namespace mvt {

/// A peak of a spectrum: a Gaussian on a background that falls smoothly, or that steps down at an edge under the peak.
struct FittedPeak {
    double centre = 0;
    double sigma = 0;
    /// The number of pulses under the Gaussian.
    double pulses = 0;
    /// The range that was fitted, and the background's pulses per unit towards its ends.
    double low = 0;
    double high = 0;
    double backgroundAtLow = 0;
    double backgroundAtHigh = 0;
    /// The background passes from one level to the other here, blurred as the peak is.
    std::optional<double> edge;
    /// The upper flank is wider than sigma by this share, and the lower one narrower, as on the Landau peak of muons.
    double skew = 0;
    /// Without an edge, the background sags in the middle by a quarter of this share of its fall.
    double bend = 0;

    [[nodiscard]] double fwhm() const { return fwhmPerSigma * sigma; }
    /// Returns the position so many sigma from the centre, counted with the width of that flank.
    [[nodiscard]] double at(double sigmas) const {
        return centre + sigmas * sigma * (sigmas > 0 ? 1 + skew : 1 - skew);
    }
    /// These return the two parts of the fitted density, in pulses per unit of position.
    [[nodiscard]] double gaussian(double position) const;
    [[nodiscard]] double background(double position) const;
    /// Returns the same peak on an axis whose zero lies at `zero`.
    [[nodiscard]] FittedPeak shifted(double zero) const;
};

/// Returns the share of a unit Gaussian that lies above `distance`.
[[nodiscard]] double shareAbove(double distance);

/// Fits the peak once more around its present centre, by Poisson likelihood, with the other peaks held as they are.
/// The positions must rise. `all` may hold `start` itself. With `keepsPulses`, the peak's count is not fitted.
[[nodiscard]] FittedPeak refitted(std::span<const double> sorted, const FittedPeak& start,
                                  std::span<const FittedPeak> all, bool keepsPulses = false);

} // namespace mvt
