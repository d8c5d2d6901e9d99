#include "mvt/information/evaluation.hpp"

#include "mvt/information/bounds.hpp"

namespace mvt {
namespace {

Precision precisionOf(const Bounds& bounds, const DesignPoint& point, std::size_t thresholds) {
    const Pulse& pulse = point.pulse;
    Precision precision{.logDet = bounds.logDet(),
                        .conditionNumber = bounds.conditionNumber(),
                        .share = std::vector<double>(thresholds)};
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        Parameters axis{};
        axis.at(i) = 1;
        precision.parameterSigma.at(i) = std::sqrt(bounds.variance(axis));
    }
    for (const EdgeSensitivity& edge : bounds.edges()) {
        precision.share[edge.threshold] += bounds.share(edge);
    }
    for (const Target target : allTargets) {
        const auto [value, gradient] = targetOf(pulse, target);
        const double variance = bounds.variance(gradient);
        precision.sigma[target] = std::sqrt(variance);
        precision.error[target] = precision.sigma[target] / kindOf(target).errorDivisor(value);
        precision.targetShare[target].resize(thresholds);
        for (const EdgeSensitivity& edge : bounds.edges()) {
            precision.targetShare[target][edge.threshold] += bounds.share(edge, gradient);
        }
        const Parameters covariance = bounds.covariance(gradient);
        for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
            const bool nuisance = i != kindOf(target).ownParameter && !point.fixed[i];
            precision.gamma[target].at(i) = nuisance ? -covariance.at(i) / variance : noValue;
        }
    }
    return precision;
}

} // namespace

Message Evaluation::whyNotIdentifiable() const {
    const std::size_t crossed = crossedCount(crossings);
    if (crossed >= point.thresholdsNeeded()) {
        return Message("not identifiable: these thresholds cannot tell the parameters apart");
    }
    if (crossed <= 1) {
        return crossed == 0 ? Message("not identifiable: no threshold is crossed")
                            : Message("not identifiable: only 1 threshold is crossed");
    }
    return Message("not identifiable: only %1 thresholds are crossed", crossed);
}

Evaluation evaluate(const DesignPoint& point, const Ladder& ladder) {
    Evaluation evaluation{.point = point, .ladder = ladder, .crossings = crossingTimes(point.pulse, ladder)};
    if (const auto bounds = Bounds::of(point, ladder.levels())) {
        evaluation.precision = precisionOf(*bounds, point, ladder.size());
    }
    return evaluation;
}

std::optional<double> dEfficiency(const Evaluation& evaluation, const Evaluation& reference) {
    if (!evaluation.precision || !reference.precision) {
        return std::nullopt;
    }
    return std::exp((evaluation.precision->logDet - reference.precision->logDet) /
                    static_cast<double>(evaluation.point.unknowns()));
}

} // namespace mvt
