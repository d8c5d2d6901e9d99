#pragma once

#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/target.hpp"

namespace mvt {

/// The best that any unbiased estimator can do with a ladder, if the model holds.
struct Precision {
    double logDet = 0;
    double conditionNumber = 0;
    Parameters parameterSigma{};
    PerTarget<double> sigma;
    /// As a fraction of the target's value; in seconds for the time. Comparable with a measured error.
    PerTarget<double> error;
    /// Each threshold's share of the information on all parameters, and on each target. Each list sums to one.
    std::vector<double> share;
    PerTarget<std::vector<double>> targetShare;
};

struct Evaluation {
    Pulse pulse;
    Ladder ladder;
    CrossingTimes crossings;
    /// Absent if the parameters are not identifiable.
    std::optional<Precision> precision;

    [[nodiscard]] Message whyNotIdentifiable() const;
};

[[nodiscard]] Evaluation evaluate(const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder);

/// (det I / det I_reference)^(1/M): the reference needs only this share of the pulses for the same precision.
[[nodiscard]] std::optional<double> dEfficiency(const Evaluation& evaluation, const Evaluation& reference);

/// The share of information that one more pair would hold at each probe level, given the ladder.
/// Empty if the ladder is not identifiable.
[[nodiscard]] std::vector<double> informationByLevel(const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder,
                                                     std::span<const double> probes);

} // namespace mvt
