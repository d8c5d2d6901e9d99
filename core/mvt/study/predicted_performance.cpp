#include "mvt/study/predicted_performance.hpp"

#include <algorithm>

namespace mvt {

double boundWithKnownShape(DesignPoint point, const Ladder& ladder, Target target) {
    for (std::size_t i = parameter::firstOfShape; i < point.pulse.parameterCount(); ++i) {
        point.fixed.set(i);
    }
    const auto precision = evaluate(point, ladder).precision;
    return precision ? precision->error[target] : noValue;
}

double pooledError(const DesignGoal& goal, const Ladder& ladder, Target target) {
    double variance = 0;
    for (const auto& [pulse, weight] : goal.bins()) {
        const auto precision = evaluate(goal.point.with(pulse), ladder).precision;
        if (!precision) {
            return noValue;
        }
        const double own = square(precision->error[target]);
        variance = goal.pooling == Pooling::WorstBin ? std::max(variance, own) : variance + weight * own;
    }
    return std::sqrt(variance);
}

PredictedPerformance predictPerformance(const DesignProblem& problem, const Amount& upstreamSigma,
                                        const Ladder& ladder) {
    const DesignPoint& point = problem.point();
    const double amplitude = point.pulse[parameter::amplitude];
    const double upstream = upstreamSigma.of(amplitude) / amplitude;
    PredictedPerformance result{.typical = evaluate(point, ladder)};
    for (const auto& [pulse, weight] : problem.goal().bins()) {
        result.bins.push_back({weight, evaluate(point.with(pulse), ladder)});
        const auto& precision = result.bins.back().evaluation.precision;
        result.meanLogDet += weight * (precision ? precision->logDet : noValue);
        for (const Target target : allTargets) {
            const double added = kindOf(target).isSize() ? upstream : 0;
            result.meanSigma[target] += weight * (precision ? square(precision->sigma[target]) : noValue);
            result.fwhm[target] += weight * (precision ? square(precision->error[target]) + square(added) : noValue);
        }
    }
    for (const Target target : allTargets) {
        result.meanSigma[target] = std::sqrt(result.meanSigma[target]);
        result.fwhm[target] = fwhmPerSigma * std::sqrt(result.fwhm[target]);
    }
    return result;
}

} // namespace mvt
