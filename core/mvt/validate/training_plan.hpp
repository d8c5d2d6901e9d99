#pragma once

#include "mvt/characterise/pulse_split.hpp"
#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

/// A training pulse with its signal multiplied by `scale`. Such copies fill in every count of crossed thresholds, and
/// the heights beyond the ladder, from a few hundred pulses.
struct ScaledCopy {
    RecordedPulse pulse;
    double scale;
    double weight;
    bool original = false;
    /// The copy stands for a pulse of the window, and does not merely widen the range.
    bool inWindow = false;
};

/// The copies that an estimator learns from, in order of record.
using TrainingPlan = std::vector<ScaledCopy>;

/// Covers all heights from the lowest threshold to well above the highest.
[[nodiscard]] TrainingPlan fullPlan(const TrainingSet& training, const Ladder& ladder, Emphasis emphasis);
/// Covers the window only. It is smaller, and the same for every ladder, so that many can be compared. Its copies in
/// the window are there to be scored; with the spectrum's emphasis they have no weight.
[[nodiscard]] TrainingPlan comparisonPlan(const TrainingSet& training, Emphasis emphasis);

/// A copy of the pulse at this place in a list of heights.
struct RangeCopy {
    std::size_t place;
    double scale;
    double weight;
};

/// Makes the full plan with the spectrum's emphasis from heights alone, in order of place.
[[nodiscard]] std::vector<RangeCopy> spectrumPlan(std::span<const double> spectrum, std::span<const double> window,
                                                  const Ladder& ladder, double baseline);

} // namespace mvt
