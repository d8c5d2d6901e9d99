#pragma once

#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/target.hpp"

#include <nlohmann/json_fwd.hpp>

#include <memory>

namespace mvt {

/// A pulse as an estimator meets it. The times may count from any origin.
struct Event {
    CrossingTimes crossings;
    /// Given only to a kind that `needsWaveformFit`.
    std::optional<Pulse> waveformFit;
};

enum class EstimateStatus : std::uint8_t { Ok, TooFewCrossings, Incomplete, Disordered, NotConverged, Implausible };

struct EstimateStatusKind {
    std::string_view name;
    Message description;
};

/// In the order of the enumeration.
[[nodiscard]] std::span<const EstimateStatusKind> estimateStatusKinds();
[[nodiscard]] const EstimateStatusKind& kindOf(EstimateStatus status);

struct Estimate {
    EstimateStatus status = EstimateStatus::Ok;
    PerTarget<double> values{{noValue, noValue, noValue, noValue}};
    /// One standard deviation, in the value's unit; NaN if the estimator gives none.
    PerTarget<double> sigmas{{noValue, noValue, noValue, noValue}};
    /// Present if the estimator recovers the whole shape.
    std::optional<Pulse> pulse;
    /// The times are unlike those that training saw. A few events always are.
    bool unfamiliar = false;

    [[nodiscard]] static Estimate failure(EstimateStatus status) { return {.status = status}; }
    [[nodiscard]] static Estimate of(const Pulse& pulse) { return {.values = targetsOf(pulse), .pulse = pulse}; }
    /// The same estimate on a clock that reads this much more.
    [[nodiscard]] Estimate delayed(double delay) const;
};

/// The estimate's own pulse or, if it has none, the typical shape at its charge and time. Absent if it failed.
[[nodiscard]] std::optional<Pulse> drawnPulse(const Estimate& estimate, const Pulse& typical);

/// Turns crossing times into a pulse's charge, amplitude, time and peak. Safe to share between threads.
class Estimator {
public:
    virtual ~Estimator() = default;
    [[nodiscard]] virtual Estimate estimate(const Event& event) const = 0;
    /// All that was learned, for its kind's `load`.
    [[nodiscard]] virtual nlohmann::json save() const = 0;
};

struct TrainingEvent {
    CrossingTimes crossings;
    Pulse fit;
    PerTarget<double> truth;
    double weight = 1;
    /// Events made from one record share its noise, so together they count as one pulse.
    std::size_t record = 0;
    /// A pulse of the window as it was recorded, and not a scaled copy.
    bool original = true;
};

struct TrainingEvents {
    Ladder ladder;
    NoiseModel noise;
    /// In order of record.
    std::vector<const TrainingEvent*> events;
    /// If given, an estimator may skip learning the other targets, and any sigma.
    std::optional<Target> onlyTarget;
};

enum class EstimatorRole : std::uint8_t {
    Constant,      ///< Ignores the crossings.
    NeedsWaveform, ///< Could not run in hardware, which has no waveform.
    EnergyBaseline,
    TimingBaseline,
    General,
};

struct EstimatorKind {
    std::string_view name;
    Message title;
    EstimatorRole role;
    std::unique_ptr<Estimator> (*train)(const TrainingEvents& training);
    /// Throws a JSON exception or std::invalid_argument if `saved` does not fit the ladder.
    std::unique_ptr<Estimator> (*load)(const nlohmann::json& saved, const Ladder& ladder);

    [[nodiscard]] bool usesLadder() const { return role != EstimatorRole::Constant; }
    [[nodiscard]] bool needsWaveformFit() const { return role == EstimatorRole::NeedsWaveform; }
    [[nodiscard]] bool seesOnlyCrossings() const { return usesLadder() && !needsWaveformFit(); }
    [[nodiscard]] bool suits(Target target) const {
        return role != (target == Target::Time ? EstimatorRole::EnergyBaseline : EstimatorRole::TimingBaseline);
    }
};

[[nodiscard]] std::span<const EstimatorKind> estimatorKinds();

/// Always answers the median of the training pulses. A ladder that cannot beat it has measured nothing.
[[nodiscard]] const EstimatorKind& constantEstimator();
/// The paper's: weighted Gauss-Newton, started from the waveform fit.
[[nodiscard]] const EstimatorKind& gaussNewtonEstimator();
/// The default.
[[nodiscard]] const EstimatorKind& calibratedEstimator();

/// Makes a row's `train` and `load` from a class's two constructors.
template <typename Type, auto... Options>
[[nodiscard]] EstimatorKind estimatorRow(std::string_view name, Message title, EstimatorRole role) {
    return {name, std::move(title), role,
            [](const TrainingEvents& training) -> std::unique_ptr<Estimator> {
                return std::make_unique<Type>(training, Options...);
            },
            [](const nlohmann::json& saved, const Ladder& ladder) -> std::unique_ptr<Estimator> {
                return std::make_unique<Type>(saved, ladder);
            }};
}

} // namespace mvt
