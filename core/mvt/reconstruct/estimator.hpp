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
    /// The fit is given only to a kind that `needsWaveformFit`.
    std::optional<Pulse> waveformFit;
};

enum class EstimateStatus : std::uint8_t { Ok, TooFewCrossings, Incomplete, Disordered, NotConverged, Implausible };

struct EstimateStatusKind {
    std::string_view name;
    Message description;
};

/// The rows are in the order of the enumeration.
[[nodiscard]] std::span<const EstimateStatusKind> estimateStatusKinds();
[[nodiscard]] const EstimateStatusKind& kindOf(EstimateStatus status);

/// Why an answer deserves less trust than others.
enum class EstimateFlag : std::uint8_t { None, OutOfOrder, EdgeMissing, Uncalibrated };

/// The rows are in the order of the enumeration.
[[nodiscard]] std::span<const EstimateStatusKind> estimateFlagKinds();
[[nodiscard]] const EstimateStatusKind& kindOf(EstimateFlag flag);

struct Estimate {
    EstimateStatus status = EstimateStatus::Ok;
    PerTarget<double> values = PerTarget<double>::filledWith(noValue);
    /// Each sigma is in its value's unit, and is NaN if the estimator gives none.
    PerTarget<double> sigmas = PerTarget<double>::filledWith(noValue);
    /// The pulse is present if the estimator recovers the whole shape.
    std::optional<Pulse> pulse;
    /// The times are unlike those that training saw. A few events always are.
    bool unfamiliar = false;
    EstimateFlag flag = EstimateFlag::None;

    [[nodiscard]] static Estimate failure(EstimateStatus status) { return {.status = status}; }
    [[nodiscard]] static Estimate of(const Pulse& pulse) { return {.values = targetsOf(pulse), .pulse = pulse}; }
    /// Gives the same estimate on a clock that reads this much more.
    [[nodiscard]] Estimate delayed(double delay) const;
};

/// Gives the estimate's own pulse or, if it has none, the typical shape at its charge and time. A failure has no pulse.
[[nodiscard]] std::optional<Pulse> drawnPulse(const Estimate& estimate, const Pulse& typical);

/// Turns crossing times into a value of each target. Threads may share one.
class Estimator {
public:
    virtual ~Estimator() = default;
    [[nodiscard]] virtual Estimate estimate(const Event& event) const = 0;
    /// Gives one estimate for each event. Some kinds are several times faster this way.
    [[nodiscard]] virtual std::vector<Estimate> estimateAll(std::span<const Event> events) const;
    /// Returns all that was learned, for its kind's `load`.
    [[nodiscard]] virtual nlohmann::json save() const = 0;
};

struct TrainingEvent {
    CrossingTimes crossings;
    Pulse fit;
    PerTarget<double> truth;
    double weight = 1;
    /// Events made from one record share its noise, so together they count as one pulse.
    std::size_t record = 0;
    /// The event is a pulse of the window as it was recorded, and not a scaled copy.
    bool original = true;
};

/// What an estimator learns from: training pulses, digitised with one ladder.
struct TrainingEvents {
    Ladder ladder;
    NoiseModel noise;
    /// The events are in order of record.
    std::vector<const TrainingEvent*> events;
    /// With this given, an estimator may skip learning the other targets, and any sigma.
    std::optional<Target> onlyTarget;
};

enum class EstimatorInput : std::uint8_t {
    Nothing,
    Crossings,
    /// Such an estimator could not run in hardware, which has no waveform.
    CrossingsAndFit,
};

/// Which heights count most when an estimator is trained.
enum class Emphasis : std::uint8_t {
    /// This suits an estimator that learns only a shape and its corrections. One that learns a size this way would pull
    /// its answers towards the window, and so shrink a peak.
    Window,
    /// Every height counts alike, so that the answer is linear and a peak keeps its width.
    Spectrum,
};

struct EstimatorMaker {
    std::unique_ptr<Estimator> (*train)(const TrainingEvents& training);
    /// Throws a JSON exception or std::invalid_argument if `saved` does not fit the ladder.
    std::unique_ptr<Estimator> (*load)(const nlohmann::json& saved, const Ladder& ladder);
};

/// Makes both functions from a class's two constructors.
template <typename Type, auto... Options> [[nodiscard]] EstimatorMaker makerOf() {
    return {[](const TrainingEvents& training) -> std::unique_ptr<Estimator> {
                return std::make_unique<Type>(training, Options...);
            },
            [](const nlohmann::json& saved, const Ladder& ladder) -> std::unique_ptr<Estimator> {
                return std::make_unique<Type>(saved, ladder);
            }};
}

/// What an estimator says of itself. Each estimator's own file makes its row.
struct EstimatorKind {
    std::string_view name;
    Message title;
    EstimatorMaker make;
    EstimatorInput input = EstimatorInput::Crossings;
    Emphasis emphasis = Emphasis::Window;
    /// A study leaves the estimator out for targets of another scale.
    std::optional<TargetScale> onlyFor;
    /// A study tries every estimator with the uniform ladder, but only the strong ones and the references with all.
    bool triedWithEveryLadder = false;
    /// An estimator that exports is a RegressionEstimator, whose rows can be written as C.
    bool exports = false;

    [[nodiscard]] bool usesLadder() const { return input != EstimatorInput::Nothing; }
    [[nodiscard]] bool needsWaveformFit() const { return input == EstimatorInput::CrossingsAndFit; }
    [[nodiscard]] bool seesOnlyCrossings() const { return input == EstimatorInput::Crossings; }
    /// `thoroughly` is for the uniform ladder, and for the estimator that the user chose.
    [[nodiscard]] bool worthTrying(Target target, bool thoroughly) const {
        const TargetScale scale = kindOf(target).scale;
        return usesLadder() && onlyFor.value_or(scale) == scale && (thoroughly || triedWithEveryLadder);
    }
};

[[nodiscard]] std::span<const EstimatorKind> estimatorKinds();
/// Lists all but the constant answer.
[[nodiscard]] std::span<const EstimatorKind> choosableEstimators();

/// This always answers the median of the training pulses. A ladder that cannot beat it has measured nothing.
[[nodiscard]] const EstimatorKind& constantEstimator();
/// This is the paper's estimator: weighted Gauss-Newton, started from the waveform fit.
[[nodiscard]] const EstimatorKind& gaussNewtonEstimator();
[[nodiscard]] const EstimatorKind& defaultEstimator();
/// Returns the chosen estimator if it exports, and otherwise the default, which does.
[[nodiscard]] const EstimatorKind& exportedEstimator(const EstimatorKind& chosen);

} // namespace mvt
