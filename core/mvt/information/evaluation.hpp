#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/target.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// The best that any unbiased estimator can do with a ladder, if the model holds.
struct Precision {
    double logDet = 0;
    double conditionNumber = 0;
    /// The bound on each parameter is zero if that parameter is held fixed.
    Parameters parameterSigma{};
    PerTarget<double> sigma;
    /// The sigma in the form of a measured error: a fraction of the target's value, or seconds for the time.
    PerTarget<double> error;
    /// Each threshold's share of the information on all parameters, and on each target. Each list sums to one.
    std::vector<double> share;
    PerTarget<std::vector<double>> targetShare;
    /// Gamma says how far each nuisance parameter can mimic a unit change of the target. It is NaN for the target's own
    /// parameter and for those held fixed.
    PerTarget<Parameters> gamma;

    /// Returns a threshold's information on the target once the nuisance parameters are projected out.
    [[nodiscard]] double projectedInformation(Target target, std::size_t threshold) const {
        return targetShare[target][threshold] / square(sigma[target]);
    }
};

struct Evaluation {
    DesignPoint point;
    Ladder ladder;
    CrossingTimes crossings;
    /// There is no precision if the ladder does not identify the parameters.
    std::optional<Precision> precision;

    [[nodiscard]] Message whyNotIdentifiable() const;
};

[[nodiscard]] Evaluation evaluate(const DesignPoint& point, const Ladder& ladder);

/// Returns (det I / det I_reference)^(1/M) for M unknowns. The reference needs only this share of the pulses to reach
/// the same precision.
[[nodiscard]] std::optional<double> dEfficiency(const Evaluation& evaluation, const Evaluation& reference);

} // namespace mvt
