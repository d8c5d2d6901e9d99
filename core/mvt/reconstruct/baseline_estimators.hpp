#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

class ConstantEstimator final : public Estimator {
public:
    explicit ConstantEstimator(const TrainingEvents& training);
    ConstantEstimator(const nlohmann::json& saved, const Ladder& ladder);

    [[nodiscard]] Estimate estimate(const Event& /*event*/) const override { return {.values = answer_}; }
    [[nodiscard]] nlohmann::json save() const override;

private:
    PerTarget<double> answer_;
};

/// What one comparator can do, using the lowest: sizes from its time over threshold through a monotonic curve,
/// and the time from its leading edge with no correction for walk.
class SingleThresholdEstimator final : public Estimator {
public:
    explicit SingleThresholdEstimator(const TrainingEvents& training);
    SingleThresholdEstimator(const nlohmann::json& saved, const Ladder& ladder);

    [[nodiscard]] Estimate estimate(const Event& event) const override;
    [[nodiscard]] nlohmann::json save() const override;

private:
    /// The curve's knots are these times over threshold, which rise, and the response at each.
    std::vector<double> widths_;
    PerTarget<std::vector<double>> responses_;
};

[[nodiscard]] EstimatorKind constantAnswerKind();
[[nodiscard]] EstimatorKind timeOverThresholdKind();
[[nodiscard]] EstimatorKind leadingEdgeKind();

} // namespace mvt
