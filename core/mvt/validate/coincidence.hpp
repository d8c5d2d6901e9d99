#pragma once

#include "mvt/characterise/pulse_split.hpp"
#include "mvt/validate/replay.hpp"

namespace mvt {

struct CoincidenceResolution {
    /// The width is 2.355 times the standard deviation of the difference of the two channels' times.
    double fwhm = noValue;
    /// The 95% interval comes from resampling the events.
    Interval interval;
    /// The same width from the median absolute deviation, which chance coincidences hardly move.
    double coreFwhm = noValue;
    /// The differences are counted from their median.
    Histogram differences;
};

/// Compares two channels' scores of the same events. The result is NaN unless both answer 95% of them, since dropping
/// the hard ones would flatter it.
[[nodiscard]] CoincidenceResolution coincidenceResolution(const Score& first, const Score& second);

/// The three functions below time full waveforms where the rising edge passes a fraction of its height. They take two
/// channels' pulses of the same events, and read the files again.
[[nodiscard]] double bestConstantFraction(Pulses first, Pulses second, Progress& progress);
/// `fraction` must be one that bestConstantFraction() can give.
[[nodiscard]] double resolutionAtFraction(Pulses first, Pulses second, double fraction, Progress& progress);
/// Says when each pulse reached `own` according to `other`. The other detector's noise is independent, so an estimator
/// that learns these times learns the true ones. They are shifted to agree with the fitted onsets on average.
[[nodiscard]] ArrivalTimes arrivalTimesFrom(Pulses other, Pulses own, double fraction);

} // namespace mvt
