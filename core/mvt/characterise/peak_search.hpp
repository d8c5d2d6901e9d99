#pragma once

#include "mvt/characterise/peak_fit.hpp"

#include <optional>
#include <vector>

namespace mvt {

// Positions count from the spectrum's zero, and `step` is the ADC step to which they are rounded.

/// If the lowest hump of a spectrum is only what a trigger has left of a continuum, this returns where its rise ends,
/// and otherwise zero. `noise` is that of the baseline, which blurs the cut.
[[nodiscard]] double triggerCut(std::vector<double> positions, double step, double noise);

/// Returns the peaks, narrow or broad, in rising order. Neither a Compton edge nor a trigger's cut is one. A cut that
/// is blurred, by noise or on another axis than the height, can be told from a peak only as `knownCut`.
[[nodiscard]] std::vector<FittedPeak> findPeaks(std::vector<double> positions, double step, double knownCut = 0);

struct Photopeak {
    /// The smoothed spectrum is highest here, which is under the fit's centre if the peak has a tail.
    double mode = 0;
    FittedPeak fit;

    /// A broad peak is wider at half height than the paper's window of plus and minus 10%.
    [[nodiscard]] bool isBroad() const;
};

/// Returns the peak that carries the most energy.
[[nodiscard]] std::optional<Photopeak> findPhotopeak(std::vector<double> positions, double step, double knownCut = 0);

/// Fits a peak that is known from another spectrum of the same pulses. `members` are the positions of some that lie in
/// it. There is no result if the positions show no peak there.
[[nodiscard]] std::optional<FittedPeak> fitKnownPeak(std::vector<double> positions, const std::vector<double>& members);

/// Fits the peak of `known` in other values of the same pulses, where it must hold as many. A free fit could pass the
/// tails of those values off as background, and find the peak narrower than it is.
[[nodiscard]] std::optional<FittedPeak> fitSamePeak(std::vector<double> positions, const std::vector<double>& members,
                                                    const FittedPeak& known);

} // namespace mvt
