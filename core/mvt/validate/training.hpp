#pragma once

#include "mvt/characterise/scan.hpp"
#include "mvt/frontend/front_end.hpp"
#include "mvt/reconstruct/estimator.hpp"

#include <map>

namespace mvt {

using ArrivalTimes = std::map<std::size_t, double>;

/// The pulses that an estimator may learn from. All are usable, and the lists rise.
struct TrainingData {
    const Scan* scan;
    /// Those on which it should do best: the window's.
    std::vector<std::size_t> focus;
    /// All of them, from which it learns to stay sensible elsewhere.
    std::vector<std::size_t> spectrum;
    NoiseModel noise;
    FrontEnd digitiser;
    /// By record: a better arrival time to learn than the fitted onset. Null, or complete for both lists.
    std::shared_ptr<const ArrivalTimes> arrivalTimes;
};

/// A record with its signal multiplied by `scale`.
///
/// A detector is nearly linear, so a scaled record is a fair pulse of another energy. Such copies fill in every
/// count of crossed thresholds, and the heights beyond the ladder, from a few hundred pulses.
struct ScaledCopy {
    std::size_t record;
    double scale;
    double weight;
    bool original = false;
    /// It stands for a pulse of the window, and does not merely widen the range.
    bool inFocus = false;
};

/// In order of record.
using TrainingPlan = std::vector<ScaledCopy>;

enum class Emphasis : std::uint8_t {
    Window,  ///< The focus counts most, which pulls estimates a little towards it.
    Spectrum ///< Every height counts alike, so that a peak keeps its width.
};

/// Covers all heights from the lowest threshold to well above the highest.
[[nodiscard]] TrainingPlan fullPlan(const TrainingData& data, const Ladder& ladder,
                                    Emphasis emphasis = Emphasis::Window);
/// Smaller, covering the focus only, and the same for every ladder: for comparing many.
[[nodiscard]] TrainingPlan comparisonPlan(const TrainingData& data);

/// One entry per copy. A threshold's crossings do not depend on the other thresholds.
[[nodiscard]] std::vector<CrossingTimes> crossingsOfPlan(const TrainingData& data, const TrainingPlan& plan,
                                                         const Ladder& ladder);
[[nodiscard]] std::vector<TrainingEvent> digitisePlan(const TrainingData& data, const TrainingPlan& plan,
                                                      const Ladder& ladder);

[[nodiscard]] std::shared_ptr<const Estimator> train(const TrainingData& data, const Ladder& ladder,
                                                     const EstimatorKind& kind, Emphasis emphasis = Emphasis::Window);

/// An arbitrary reading of the TDC's clock at the record's time zero, the same at every call.
[[nodiscard]] double clockOriginOf(std::size_t record);

/// The recorded pulse's crossings, before the TDC. Only the latest fall spares reading the file again.
[[nodiscard]] CrossingTimes crossingsOf(const Scan& scan, std::size_t record, const Ladder& ladder,
                                        const FrontEnd& digitiser);

} // namespace mvt
