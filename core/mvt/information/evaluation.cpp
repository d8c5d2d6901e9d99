#include "mvt/information/evaluation.hpp"

#include "mvt/information/fisher.hpp"

namespace mvt {
namespace {

Precision precisionOf(const Bounds& bounds, const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder) {
    Precision precision{.logDet = bounds.logDet(), .conditionNumber = bounds.conditionNumber()};
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        Parameters axis{};
        axis.at(i) = 1;
        precision.parameterSigma.at(i) = std::sqrt(bounds.variance(axis));
    }
    PerTarget<Differentiated> targets;
    for (const Target target : allTargets) {
        targets[target] = targetOf(pulse, target);
        precision.sigma[target] = std::sqrt(bounds.variance(targets[target].gradient));
        precision.error[target] = precision.sigma[target] / (hasRelativeError(target) ? targets[target].value : 1);
    }
    for (const double level : ladder.levels()) {
        const auto pair = pairSensitivity(pulse, noise, level);
        precision.share.push_back(pair ? bounds.share(*pair) : 0);
        for (const Target target : allTargets) {
            precision.targetShare[target].push_back(pair ? bounds.share(*pair, targets[target].gradient) : 0);
        }
    }
    return precision;
}

} // namespace

Message Evaluation::whyNotIdentifiable() const {
    const std::size_t crossed = crossedCount(crossings);
    if (crossed >= thresholdsToIdentify(pulse.family())) {
        return Message("not identifiable: the thresholds are too close together");
    }
    if (crossed <= 1) {
        return crossed == 0 ? Message("not identifiable: no threshold is crossed")
                            : Message("not identifiable: only 1 threshold is crossed");
    }
    return Message("not identifiable: only %1 thresholds are crossed", crossed);
}

Evaluation evaluate(const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder) {
    Evaluation evaluation{.pulse = pulse, .ladder = ladder, .crossings = crossingTimes(pulse, ladder)};
    if (const auto bounds = Bounds::of(pulse, noise, ladder.levels())) {
        evaluation.precision = precisionOf(*bounds, pulse, noise, ladder);
    }
    return evaluation;
}

std::optional<double> dEfficiency(const Evaluation& evaluation, const Evaluation& reference) {
    if (!evaluation.precision || !reference.precision) {
        return std::nullopt;
    }
    return std::exp((evaluation.precision->logDet - reference.precision->logDet) /
                    static_cast<double>(evaluation.pulse.parameterCount()));
}

std::vector<double> informationByLevel(const Pulse& pulse, const NoiseModel& noise, const Ladder& ladder,
                                       std::span<const double> probes) {
    std::vector<double> shares;
    if (const auto bounds = Bounds::of(pulse, noise, ladder.levels())) {
        for (const double level : probes) {
            const auto pair = pairSensitivity(pulse, noise, level);
            shares.push_back(pair ? bounds->share(*pair) : 0);
        }
    }
    return shares;
}

} // namespace mvt
