#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/target.hpp"

namespace mvt {

/// The best that any unbiased estimator can do with a ladder, if the model holds.
struct Precision {
    double logDet = 0;
    double conditionNumber = 0;
    /// Zero for what is held fixed.
    Parameters parameterSigma{};
    PerTarget<double> sigma;
    /// As a fraction of the target's value; in seconds for the time. Comparable with a measured error.
    PerTarget<double> error;
    /// Each threshold's share of the information on all parameters, and on each target. Each list sums to one.
    std::vector<double> share;
    PerTarget<std::vector<double>> targetShare;
    /// How far each nuisance parameter can mimic a unit change of the target. NaN for the target's own parameter
    /// and for those held fixed.
    PerTarget<Parameters> gamma;

    /// A threshold's information on the target once the nuisance parameters are projected out.
    [[nodiscard]] double projectedInformation(Target target, std::size_t threshold) const {
        return targetShare[target][threshold] / square(sigma[target]);
    }
};

struct Evaluation {
    DesignPoint point;
    Ladder ladder;
    CrossingTimes crossings;
    /// Absent if the parameters are not identifiable.
    std::optional<Precision> precision;

    [[nodiscard]] Message whyNotIdentifiable() const;
};

[[nodiscard]] Evaluation evaluate(const DesignPoint& point, const Ladder& ladder);

/// (det I / det I_reference)^(1/M): the reference needs only this share of the pulses for the same precision.
[[nodiscard]] std::optional<double> dEfficiency(const Evaluation& evaluation, const Evaluation& reference);

} // namespace mvt
