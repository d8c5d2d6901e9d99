#include "mvt/reconstruct/estimator.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/reconstruct/baseline_estimators.hpp"
#include "mvt/reconstruct/model_estimator.hpp"
#include "mvt/reconstruct/regression_estimator.hpp"

namespace mvt {

std::span<const EstimatorKind> estimatorKinds() {
    using enum EstimatorRole;
    static const std::array table{
        estimatorRow<ConstantEstimator>("constant", Message("Constant answer"), Constant),
        estimatorRow<PaperEstimator>("gauss-newton", Message("Paper's Gauss-Newton"), NeedsWaveform),
        estimatorRow<SingleThresholdEstimator>("time-over-threshold", Message("Time over threshold"), EnergyBaseline),
        estimatorRow<SingleThresholdEstimator>("leading-edge", Message("Leading edge"), TimingBaseline),
        estimatorRow<ModelEstimator, ModelOptions{ShapeMode::Free}>("gauss-newton-free", Message("Fit, shape free"),
                                                                    General),
        estimatorRow<ModelEstimator, ModelOptions{ShapeMode::Fixed}>("gauss-newton-fixed", Message("Fit, shape fixed"),
                                                                     General),
        estimatorRow<ModelEstimator, ModelOptions{ShapeMode::Prior}>("gauss-newton-prior", Message("Fit with a prior"),
                                                                     General),
        estimatorRow<ModelEstimator, ModelOptions{ShapeMode::Prior, true}>("gauss-newton-debiased",
                                                                           Message("Fit, bias removed"), General),
        estimatorRow<ModelEstimator, ModelOptions{ShapeMode::Prior, true, true}>(
            "gauss-newton-covariance", Message("Fit, full covariance"), General),
        estimatorRow<RegressionEstimator>("calibrated", Message("Calibrated"), General),
    };
    return table;
}

const EstimatorKind& constantEstimator() { return rowNamed(estimatorKinds(), "constant"); }
const EstimatorKind& gaussNewtonEstimator() { return rowNamed(estimatorKinds(), "gauss-newton"); }
const EstimatorKind& calibratedEstimator() { return rowNamed(estimatorKinds(), "calibrated"); }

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
    later.values[Target::Time] += delay;
    if (pulse) {
        later.pulse = pulse->with(parameter::onset, pulse->onset() + delay);
    }
    return later;
}

} // namespace mvt
