#pragma once

#include "mvt/design/criterion.hpp"
#include "mvt/validate/trainer.hpp"

namespace mvt {

/// Scores ladders and estimators on the training pulses alone, each pulse by an estimator that has not seen it.
class CrossValidation {
public:
    CrossValidation(Trainer trainer, Target target);

    /// Returns the target's mean loss for each pulse of the window and its near copies.
    [[nodiscard]] std::vector<double> losses(const Ladder& ladder, const EstimatorKind& kind) const;

    /// Its value is minus the logarithm of the mean loss.
    [[nodiscard]] std::unique_ptr<Criterion> criterion(const EstimatorKind& kind) const;

private:
    class Columns;

    [[nodiscard]] std::vector<TrainingEvent> eventsAt(const Ladder& ladder) const;

    Trainer trainer_;
    Target target_;
    TrainingPlan plan_;
    /// Each copy in the plan has a fold, and a place among the losses if it is scored.
    std::vector<std::size_t> folds_;
    std::vector<std::optional<std::size_t>> places_;
    std::size_t scoredPulses_ = 0;
    double largestLoss_;
    std::shared_ptr<Columns> columns_;
};

/// Whether the first list of losses is lower than the second, pulse by pulse, by more than two standard errors.
[[nodiscard]] bool clearlyLower(std::span<const double> losses, std::span<const double> others);

} // namespace mvt
