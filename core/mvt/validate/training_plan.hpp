#pragma once

#include "mvt/characterise/pulse_split.hpp"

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

enum class Emphasis : std::uint8_t {
    /// The window counts most, which pulls estimates a little towards it.
    Window,
    /// Every height counts alike, so that a peak keeps its width.
    Spectrum,
};

/// Covers all heights from the lowest threshold to well above the highest.
[[nodiscard]] TrainingPlan fullPlan(const TrainingSet& training, const Ladder& ladder, Emphasis emphasis);
/// Covers the window only. It is smaller, and the same for every ladder, so that many can be compared.
[[nodiscard]] TrainingPlan comparisonPlan(const TrainingSet& training);

} // namespace mvt
