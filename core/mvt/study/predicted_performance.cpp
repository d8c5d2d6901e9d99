#include "mvt/study/predicted_performance.hpp"

#include "mvt/design/physical_limits.hpp"
#include "mvt/present/threshold_review.hpp"

namespace mvt {
namespace {

std::optional<Message> correlationWarning(const Evaluation& evaluation, const DesignSettings& design) {
    if (!design.bandwidth || !evaluation.point.correlation.independent()) {
        return std::nullopt;
    }
    const double time = correlationTimeOf(*design.bandwidth);
    const CrossingTimes& pairs = evaluation.crossings;
    for (std::size_t i = 1; i < pairs.size(); ++i) {
        if (pairs[i - 1] && pairs[i] && pairs[i]->rise - pairs[i - 1]->rise < 0.99 * time) {
            return Message(
                "Thresholds %1 and %2 are crossed within %3, so they share their noise and the bounds are too "
                "low. Take the correlation from the bandwidth, or space them by the slew.",
                i, i + 1, formatQuantity(time, Unit::Second, 3));
        }
    }
    return std::nullopt;
}

std::optional<Message> parkingWarning(const std::vector<BinEvaluation>& bins, Unit unit) {
    for (const BinEvaluation& bin : bins) {
        const Pulse& pulse = bin.evaluation.point.pulse;
        const double peak = pulse.peakLevel();
        const auto parked = [&](double level) {
            return level < peak && peak - level < 0.005 * (peak - pulse.baseline());
        };
        if (std::ranges::any_of(bin.evaluation.ladder.levels(), parked)) {
            return Message("A threshold sits just under the peak at %1, which a slightly smaller pulse would miss. A "
                           "pair gap keeps it clear.",
                           formatQuantity(peak, unit));
        }
    }
    return std::nullopt;
}

std::optional<Message> uselessWarning(const std::vector<BinEvaluation>& bins, Unit unit) {
    const Ladder& ladder = bins.front().evaluation.ladder;
    const auto crossesTop = [](const BinEvaluation& bin) { return bin.evaluation.crossings.back().has_value(); };
    if (std::ranges::any_of(bins, crossesTop)) {
        return std::nullopt;
    }
    return Message("The threshold at %1 is above the model's peak, and adds nothing to the bounds.",
                   formatQuantity(ladder.levels().back(), unit));
}

std::optional<Message> singularWarning(const Evaluation& evaluation) {
    constexpr double hopeless = 1e11;
    if (!evaluation.precision || evaluation.precision->conditionNumber < hopeless) {
        return std::nullopt;
    }
    return Message("Some parameters can hardly be told apart: the condition number is %1. Hold some fixed, or choose a "
                   "simpler pulse family.",
                   formatNumber(evaluation.precision->conditionNumber, 2));
}

} // namespace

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

std::optional<Message> clusterWarning(const DesignPoint& point, const Ladder& ladder) {
    const double height = point.pulse.height().value;
    std::size_t groups = 1;
    for (std::size_t i = 1; i < ladder.size(); ++i) {
        groups += ladder[i] - ladder[i - 1] > 0.02 * height ? 1 : 0;
    }
    if (groups == ladder.size()) {
        return std::nullopt;
    }
    const Ladder even = Ladder::uniform(point.pulse.baseline(), point.pulse.peakLevel(), ladder.size());
    const auto own = evaluate(point, ladder).precision;
    const auto reference = evaluate(point, even).precision;
    if (!own || !reference || own->conditionNumber < 5 * reference->conditionNumber) {
        return std::nullopt;
    }
    return Message(
        "The %1 thresholds cluster in %2 groups, and the information matrix is nearly singular: its condition "
        "number is %3 times the uniform ladder's. A fit of all parameters may fail. Enlarge the spacing, or "
        "use the D criterion.",
        ladder.size(), groups, formatNumber(own->conditionNumber / reference->conditionNumber, 3));
}

PredictedPerformance predictPerformance(const Calibration& calibration, const StudySettings& settings,
                                        const Ladder& ladder) {
    const DesignPoint& point = calibration.point;
    const double amplitude = point.pulse[parameter::amplitude];
    const double upstream = settings.audit.upstream.of(amplitude) / amplitude;
    PredictedPerformance result{.typical = evaluate(point, ladder)};
    for (const auto& [pulse, weight] : calibration.goal(settings.design).bins()) {
        result.bins.push_back({weight, evaluate(point.with(pulse), ladder)});
        const auto& precision = result.bins.back().evaluation.precision;
        result.meanLogDet += weight * (precision ? precision->logDet : noValue);
        for (const Target target : allTargets) {
            const double added = hasRelativeError(target) ? upstream : 0;
            result.meanSigma[target] += weight * (precision ? square(precision->sigma[target]) : noValue);
            result.fwhm[target] += weight * (precision ? square(precision->error[target]) + square(added) : noValue);
        }
    }
    for (const Target target : allTargets) {
        result.meanSigma[target] = std::sqrt(result.meanSigma[target]);
        result.fwhm[target] = fwhmPerSigma * std::sqrt(result.fwhm[target]);
    }
    for (const auto& warning :
         {noiseWarning(point, ladder), clusterWarning(point, ladder), singularWarning(result.typical),
          uselessWarning(result.bins, calibration.constraints.unit),
          correlationWarning(result.typical, settings.design),
          parkingWarning(result.bins, calibration.constraints.unit)}) {
        if (warning) {
            result.warnings.push_back(*warning);
        }
    }
    return result;
}

} // namespace mvt
