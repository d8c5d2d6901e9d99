#pragma once

#include "mvt/design/criterion.hpp"
#include "mvt/validate/training.hpp"

namespace mvt {

/// Scores ladders and estimators on the training pulses alone, each pulse by an estimator that has not seen it.
class CrossValidation {
public:
    CrossValidation(TrainingData data, Target target);

    /// The mean size of error for each pulse of the focus and its near copies. A failure counts as a large error.
    [[nodiscard]] std::vector<double> losses(const Ladder& ladder, const EstimatorKind& kind) const;

    /// Minus the logarithm of the mean loss.
    [[nodiscard]] std::unique_ptr<Criterion> criterion(const EstimatorKind& kind) const;

private:
    class Columns;

    /// The plan's events at this ladder.
    [[nodiscard]] std::vector<TrainingEvent> eventsAt(const Ladder& ladder) const;

    TrainingData data_;
    Target target_;
    TrainingPlan plan_;
    /// For each copy in the plan: its fold, and its place among the losses if it is scored.
    std::vector<std::size_t> folds_;
    std::vector<std::optional<std::size_t>> places_;
    std::size_t scoredPulses_ = 0;
    double largestLoss_;
    std::shared_ptr<Columns> columns_;
};

/// Whether the first list of losses is lower than the second, pulse by pulse, by more than `sigmas` standard errors.
[[nodiscard]] bool clearlyLower(std::span<const double> losses, std::span<const double> others, double sigmas);

/// The loss that stands for a failure, and at which larger errors are capped.
[[nodiscard]] double largestLoss(const Pulse& typical, Target target);

} // namespace mvt
