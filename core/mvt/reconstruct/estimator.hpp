#pragma once

#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/target.hpp"

#include <memory>

namespace mvt {

/// A pulse as an estimator meets it.
struct Event {
    CrossingTimes crossings;
    /// The truth when training. When estimating, it is given only to a kind that `needsWaveformFit`.
    std::optional<Pulse> waveformFit;
};

enum class EstimateStatus : std::uint8_t { Ok, TooFewCrossings, NotConverged };

struct Estimate {
    EstimateStatus status = EstimateStatus::Ok;
    PerTarget<double> values;
    /// Present if the estimator recovers the whole shape.
    std::optional<Pulse> pulse;

    [[nodiscard]] static Estimate failure(EstimateStatus status) { return {.status = status}; }
    [[nodiscard]] static Estimate of(const Pulse& pulse) { return {.values = targetsOf(pulse), .pulse = pulse}; }
};

/// Turns crossing times into a pulse's charge, amplitude, time and peak. Safe to share between threads.
class Estimator {
public:
    virtual ~Estimator() = default;
    [[nodiscard]] virtual Estimate estimate(const Event& event) const = 0;
};

struct TrainingSet {
    Ladder ladder;
    NoiseModel noise;
    std::vector<Event> events;
};

struct EstimatorKind {
    std::string_view name;
    Message title;
    /// False for a baseline that ignores the crossings.
    bool usesLadder;
    /// True if it could not run in hardware, which has no waveform.
    bool needsWaveformFit;
    std::unique_ptr<Estimator> (*train)(const TrainingSet& training);
};

[[nodiscard]] std::span<const EstimatorKind> estimatorKinds();

/// Always answers the median of the training pulses. A ladder that cannot beat it has measured nothing.
[[nodiscard]] const EstimatorKind& constantEstimator();
/// The paper's: weighted Gauss-Newton, started from the waveform fit.
[[nodiscard]] const EstimatorKind& gaussNewtonEstimator();

} // namespace mvt
