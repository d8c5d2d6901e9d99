#include "mvt/reconstruct/estimator.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/reconstruct/baseline_estimators.hpp"
#include "mvt/reconstruct/model_estimator.hpp"
#include "mvt/reconstruct/regression_estimator.hpp"

namespace mvt {

std::vector<Estimate> Estimator::estimateAll(std::span<const Event> events) const {
    std::vector<Estimate> estimates;
    estimates.reserve(events.size());
    for (const Event& event : events) {
        estimates.push_back(estimate(event));
    }
    return estimates;
}

std::span<const EstimatorKind> estimatorKinds() {
    static const std::array table{
        constantAnswerKind(), paperEstimatorKind(), timeOverThresholdKind(), leadingEdgeKind(),   freeShapeFitKind(),
        fixedShapeFitKind(),  priorFitKind(),       debiasedFitKind(),       covarianceFitKind(), regressionKind(),
    };
    return table;
}

std::span<const EstimatorKind> choosableEstimators() { return estimatorKinds().subspan(1); }

const EstimatorKind& constantEstimator() { return estimatorKinds().front(); }

const EstimatorKind& gaussNewtonEstimator() { return rowNamed(estimatorKinds(), paperEstimatorKind().name); }

const EstimatorKind& defaultEstimator() { return rowNamed(estimatorKinds(), regressionKind().name); }

const EstimatorKind& exportedEstimator(const EstimatorKind& chosen) {
    return chosen.exports ? chosen : defaultEstimator();
}

std::span<const EstimateStatusKind> estimateFlagKinds() {
    static const std::array table{
        EstimateStatusKind{"", Message()},
        EstimateStatusKind{"out-of-order", Message("answered with edges out of order")},
        EstimateStatusKind{"edge-missing", Message("answered with an edge missing")},
        EstimateStatusKind{"uncalibrated", Message("answered on a channel that is not calibrated")},
    };
    return table;
}

const EstimateStatusKind& kindOf(EstimateFlag flag) { return estimateFlagKinds()[static_cast<std::size_t>(flag)]; }

std::span<const EstimateStatusKind> estimateStatusKinds() {
    static const std::array table{
        EstimateStatusKind{"ok", Message("answered")},
        EstimateStatusKind{"too-few-crossings", Message("too few thresholds crossed")},
        EstimateStatusKind{"incomplete", Message("an edge is missing")},
        EstimateStatusKind{"disordered", Message("times out of order")},
        EstimateStatusKind{"not-converged", Message("the fit did not converge")},
        EstimateStatusKind{"implausible", Message("no pulse gives these times")},
    };
    return table;
}

const EstimateStatusKind& kindOf(EstimateStatus status) {
    return estimateStatusKinds()[static_cast<std::size_t>(status)];
}

std::optional<Pulse> drawnPulse(const Estimate& estimate, const Pulse& typical) {
    if (estimate.pulse || estimate.status != EstimateStatus::Ok) {
        return estimate.pulse;
    }
    return typical.with(parameter::onset, estimate.values[Target::Time])
        .with(parameter::amplitude,
              typical[parameter::amplitude] * estimate.values[Target::Charge] / typical.charge().value);
}

Estimate Estimate::delayed(double delay) const {
    Estimate later = *this;
    for (const TargetKind& kind : targetKinds()) {
        later.values[kind.target] = kind.afterDelay(values[kind.target], delay);
    }
    if (pulse) {
        later.pulse = pulse->with(parameter::onset, pulse->onset() + delay);
    }
    return later;
}

} // namespace mvt
