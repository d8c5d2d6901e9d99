#pragma once

#include "mvt/design/criterion.hpp"
#include "mvt/information/design_point.hpp"
#include "mvt/pulse/target.hpp"

#include <memory>

namespace mvt {

/// Whom a ladder is to serve.
struct DesignGoal {
    DesignPoint point;
    /// Empty for the point's own pulse. A pulse profits only from the thresholds that it crosses.
    std::vector<WeightedPulse> population;
    Pooling pooling = Pooling::WeightedMean;
    /// Pool a target's relative variances. The paper pools absolute ones.
    bool relative = false;
    /// The parameters of interest, for the subset criterion.
    ParameterSet subset;

    /// At least one, with weights that sum to one.
    [[nodiscard]] std::vector<WeightedPulse> bins() const;
};

class Measure;

struct CriterionKind {
    std::string_view name;
    Message title;
    /// What the value is, for the axis of a convergence chart.
    Message valueLabel;
    /// For one pulse of the goal. Throws if the criterion has nothing to measure.
    std::unique_ptr<Measure> (*measure)(const DesignPoint& point, const DesignGoal& goal);
    /// Present if it is the bound on one target.
    std::optional<Target> target;
};

/// The first is the default.
[[nodiscard]] std::span<const CriterionKind> criterionKinds();
[[nodiscard]] const CriterionKind& criterionFor(Target target);

/// What one more threshold at each probe level would add to the criterion, as a share of what the ladder has.
/// An optimal ladder sits on the crests of this curve, as far as the constraints let it. Empty if the ladder is not
/// identifiable.
[[nodiscard]] std::vector<double> informationByLevel(const CriterionKind& kind, const DesignGoal& goal,
                                                     std::span<const double> levels, std::span<const double> probes);

} // namespace mvt
