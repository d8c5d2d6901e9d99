#pragma once

#include "mvt/validate/scorer.hpp"

namespace mvt {

struct CoincidenceResolution {
    /// 2.355 times the standard deviation of the difference of the two channels' times.
    double fwhm = noValue;
    /// 95%, from resampling the events.
    Interval interval;
};

/// Between two replays of the same events. NaN unless both answer 95% of them: dropping the hard ones would flatter it.
[[nodiscard]] CoincidenceResolution coincidenceResolution(const Scan& first, const Score& firstReplay,
                                                          const Scan& second, const Score& secondReplay);

struct ConstantFractionTiming {
    double fraction = noValue;
    double resolution = noValue;
};

/// The same figure from the full waveforms, timed where the rising edge passes a share of its height. The share is
/// the best on the `training` events, and the resolution is that of the `heldOut` ones. It reads the files again.
[[nodiscard]] ConstantFractionTiming bestConstantFraction(const Scan& first, const Scan& second,
                                                          std::span<const std::size_t> training,
                                                          std::span<const std::size_t> heldOut, Progress& progress);

/// For each of these events, when the pulse reached `own` according to `other`'s waveform at that fraction. The
/// other detector's noise is independent, so an estimator that learns these times learns the true ones. They are
/// shifted to agree with the fitted onsets on average.
[[nodiscard]] ArrivalTimes arrivalTimesFrom(const Scan& other, const Scan& own, std::span<const std::size_t> events,
                                            double fraction);

} // namespace mvt
