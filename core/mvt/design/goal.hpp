#pragma once

#include "mvt/design/criterion.hpp"
#include "mvt/information/design_point.hpp"
#include "mvt/pulse/target.hpp"

#include <functional>
#include <memory>

namespace mvt {

/// The pulses that a ladder is to serve, and how their figures are combined.
struct DesignGoal {
    DesignPoint point;
    /// Without a population, the point's own pulse is served. A pulse profits only from the thresholds that it crosses.
    std::vector<WeightedPulse> population;
    Pooling pooling = Pooling::WeightedMean;
    /// Pool a target's relative variances. The paper pools absolute ones.
    bool relative = false;
    /// The subset criterion counts only these parameters.
    ParameterSet subset;

    /// Returns at least one pulse, with weights that sum to one.
    [[nodiscard]] std::vector<WeightedPulse> bins() const;
};

class Measure;

struct CriterionKind {
    std::string_view name;
    Message title;
    /// This labels the axis of a convergence chart.
    Message valueLabel;
    /// Makes the measure for one pulse of the goal. Throws if the criterion has nothing to measure.
    std::function<std::unique_ptr<Measure>(const DesignPoint& point, const DesignGoal& goal)> measure;
    /// This is present if the criterion is the bound on one target.
    std::optional<Target> target;
    bool usesSubset = false;
};

/// The first is the default.
[[nodiscard]] std::span<const CriterionKind> criterionKinds();
[[nodiscard]] const CriterionKind& criterionFor(Target target);

/// Returns what one more threshold at each probe level would add to the criterion, as a share of what the ladder has.
/// An optimal ladder sits on the crests of this curve, as far as the constraints let it. The list is empty if the
/// ladder does not identify the pulse.
[[nodiscard]] std::vector<double> informationByLevel(const CriterionKind& kind, const DesignGoal& goal,
                                                     std::span<const double> levels, std::span<const double> probes);

} // namespace mvt
