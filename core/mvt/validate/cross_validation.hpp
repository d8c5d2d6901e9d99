#pragma once

#include "mvt/design/criterion.hpp"
#include "mvt/validate/trainer.hpp"

namespace mvt {

/// Scores ladders for one kind of estimator on the training pulses alone, each pulse by an estimator that has not seen
/// it. The same pulses are scored whatever the kind, so two lists of losses can be compared pulse by pulse.
///
/// With a real front end, each fold has a board of its own, which is taken as calibrated.
class CrossValidation {
public:
    CrossValidation(Trainer trainer, const EstimatorKind& kind, Target target);

    /// Returns the mean root of the target's loss, for each pulse of the window and its near copies. Without the root,
    /// a few outliers would decide between ladders.
    [[nodiscard]] std::vector<double> losses(const Ladder& ladder) const;
    /// Returns the error of each pulse of the window as it was recorded, and NaN for a failure.
    [[nodiscard]] std::vector<double> errors(const Ladder& ladder) const;

    /// Its value is minus the logarithm of the typical error: the square of the mean of losses().
    [[nodiscard]] std::unique_ptr<Criterion> criterion() const;

private:
    class Columns;

    [[nodiscard]] Ladder realLadderOfFold(const Ladder& ladder, std::size_t fold) const;

    /// Gives one error for each copy in the plan, and NaN for those that are not scored.
    [[nodiscard]] std::vector<double> errorsOfCopies(const Ladder& ladder) const;

    Trainer trainer_;
    const EstimatorKind* kind_;
    Target target_;
    TrainingPlan plan_;
    /// Each copy in the plan has a fold, and a place among the losses if it is scored.
    std::vector<std::size_t> folds_;
    std::vector<std::optional<std::size_t>> places_;
    std::vector<std::vector<std::size_t>> scoredByFold_;
    std::size_t scoredPulses_ = 0;
    double largestLoss_;
    double baseline_;
    std::shared_ptr<Columns> columns_;
};

/// Whether the first list of losses is lower than the second, pulse by pulse, by more than two standard errors.
[[nodiscard]] bool clearlyLower(std::span<const double> losses, std::span<const double> others);

/// Designs are compared by the mean of this. The root makes it follow the bulk of the errors, as the 68% error does.
[[nodiscard]] double comparedLoss(double error, double cap);

} // namespace mvt
