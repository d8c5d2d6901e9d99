#pragma once

#include "mvt/reconstruct/regression.hpp"
#include "mvt/reconstruct/training_events.hpp"

namespace mvt {

/// The estimator that users know as "calibrated": a table look-up, a clamp,  a dot product and an exponential, with
/// no model of the pulse.
///
/// With k thresholds crossed, the features are the k times over threshold, the k - 1 delays of the rises after
/// the first, and the square of the highest time over threshold. The row is chosen by k and by the sum of the
/// times over threshold, so that each row is linear over only a short range of heights.
class RegressionEstimator final : public Estimator {
public:
    struct Row {
        /// The row serves from this sum of times over threshold up to the next row's.
        double from = 0;
        /// Features are clamped to what training saw, so that one stray edge cannot give a wild answer.
        std::vector<double> lowest;
        std::vector<double> highest;
        PerTarget<LinearModel> models;
    };

    explicit RegressionEstimator(const TrainingEvents& training);
    RegressionEstimator(const nlohmann::json& saved, const Ladder& ladder);

    [[nodiscard]] Estimate estimate(const Event& event) const override;
    [[nodiscard]] nlohmann::json save() const override;
    [[nodiscard]] const std::vector<std::vector<Row>>& rowsByCount() const { return rows_; }

private:
    /// The index is k - 1. A count that training hardly saw has no rows, and is served by the next lower one.
    std::vector<std::vector<Row>> rows_;
};

[[nodiscard]] EstimatorKind regressionKind();

} // namespace mvt
