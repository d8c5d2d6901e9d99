#pragma once

#include "mvt/design/feasible_set.hpp"
#include "mvt/design/information_criterion.hpp"
#include "mvt/design/solver.hpp"

#include <vector>

namespace mvt {

/// The best ladder that a search has met. The criterion and the set must outlive it.
class BestLadder {
public:
    /// Throws if the start does not identify every pulse.
    BestLadder(const InformationCriterion& criterion, const FeasibleSet& feasible, std::vector<double> start,
               IterateObserver observer);

    [[nodiscard]] const InformationCriterion& criterion() const { return criterion_; }
    [[nodiscard]] const FeasibleSet& feasible() const { return feasible_; }
    /// Returns the levels of the free thresholds, without the locked ones.
    [[nodiscard]] const std::vector<double>& levels() const { return levels_; }
    /// Returns log psi (see Measure), so that a difference of two values is the logarithm of an efficiency.
    [[nodiscard]] double logMeasure() const { return value_ / criterion_.degree(); }
    [[nodiscard]] double valueOf(const std::vector<double>& levels) const;

    /// Keeps these feasible free levels if they beat the best so far, and returns whether they did.
    bool offer(const std::vector<double>& levels);
    /// Offers the local optimum nearest to these levels, which need not be feasible.
    bool offerPolished(const std::vector<double>& levels);

    [[nodiscard]] DesignResult result(StopReason reason, std::size_t iterations) const {
        return {feasible_.ladderOf(levels_), value_, reason, iterations};
    }

private:
    const InformationCriterion& criterion_;
    const FeasibleSet& feasible_;
    IterateObserver observer_;
    std::vector<double> levels_;
    double value_ = -infinity;
};

} // namespace mvt
