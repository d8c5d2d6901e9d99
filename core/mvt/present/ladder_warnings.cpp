#include "mvt/present/ladder_warnings.hpp"

#include "mvt/design/physical_limits.hpp"
#include "mvt/present/threshold_review.hpp"

#include <algorithm>

namespace mvt {
namespace {

std::optional<Message> correlationWarning(const Evaluation& evaluation, const DesignSettings& design) {
    if (!design.bandwidth || !evaluation.point.correlation.independent()) {
        return std::nullopt;
    }
    // A ladder that is spaced by the slew meets the time exactly, and must not be flagged for its rounding.
    constexpr double slack = 0.99;
    const double time = correlationTimeOf(*design.bandwidth);
    const CrossingTimes& pairs = evaluation.crossings;
    for (std::size_t i = 1; i < pairs.size(); ++i) {
        if (pairs[i - 1] && pairs[i] && pairs[i]->rise - pairs[i - 1]->rise < slack * time) {
            return Message(
                "Thresholds %1 and %2 are crossed within %3, so they share their noise and the bounds are too "
                "low. Take the correlation from the bandwidth, or space them by the slew.",
                i, i + 1, formatQuantity(time, Unit::Second, 3));
        }
    }
    return std::nullopt;
}

std::optional<Message> parkingWarning(const std::vector<BinEvaluation>& bins, Unit unit) {
    // Any real pulse varies by more than this share of its height.
    constexpr double parkedShare = 0.005;
    for (const BinEvaluation& bin : bins) {
        const Pulse& pulse = bin.evaluation.point.pulse;
        const double peak = pulse.peakLevel();
        const auto parked = [&](double level) {
            return level < peak && peak - level < parkedShare * (peak - pulse.baseline());
        };
        if (std::ranges::any_of(bin.evaluation.ladder.levels(), parked)) {
            return Message("A threshold sits just under the peak at %1, which a slightly smaller pulse would miss. A "
                           "pair gap keeps it clear.",
                           formatQuantity(peak, unit));
        }
    }
    return std::nullopt;
}

std::optional<Message> uselessWarning(const std::vector<BinEvaluation>& bins, double populationTop, Unit unit) {
    const Ladder& ladder = bins.front().evaluation.ladder;
    const auto crossesTop = [](const BinEvaluation& bin) { return bin.evaluation.crossings.back().has_value(); };
    // Up to the top of the population, recorded pulses do cross it.
    if (std::ranges::any_of(bins, crossesTop) || ladder.levels().back() <= populationTop) {
        return std::nullopt;
    }
    return Message("The threshold at %1 is above the model's peak, and adds nothing to the bounds.",
                   formatQuantity(ladder.levels().back(), unit));
}

std::optional<Message> singularWarning(const Evaluation& evaluation) {
    // Beyond this, the inverse keeps under five digits.
    constexpr double hopeless = 1e11;
    if (!evaluation.precision || evaluation.precision->conditionNumber < hopeless) {
        return std::nullopt;
    }
    return Message("Some parameters can hardly be told apart: the condition number is %1. Hold some fixed, or choose a "
                   "simpler pulse family.",
                   formatNumber(evaluation.precision->conditionNumber, 2));
}

} // namespace

std::optional<Message> clusterWarning(const DesignPoint& point, const Ladder& ladder) {
    // Thresholds closer than this share of the height act as one. That matters once it spoils the conditioning.
    constexpr double sameGroupShare = 0.02;
    constexpr double worseConditioning = 5;
    const double height = point.pulse.height().value;
    std::size_t groups = 1;
    for (std::size_t i = 1; i < ladder.size(); ++i) {
        groups += ladder[i] - ladder[i - 1] > sameGroupShare * height ? 1 : 0;
    }
    if (groups == ladder.size()) {
        return std::nullopt;
    }
    const Ladder even = Ladder::uniform(point.pulse.baseline(), point.pulse.peakLevel(), ladder.size());
    const auto own = evaluate(point, ladder).precision;
    const auto reference = evaluate(point, even).precision;
    if (!own || !reference || own->conditionNumber < worseConditioning * reference->conditionNumber) {
        return std::nullopt;
    }
    return Message(
        "The thresholds cluster so closely that a fit of all parameters may fail: the condition number is %1 "
        "times the uniform ladder's. A larger spacing parts them.",
        formatNumber(own->conditionNumber / reference->conditionNumber, 3));
}

std::vector<Message> warningsOf(const PredictedPerformance& predicted, const DesignProblem& problem) {
    const Ladder& ladder = predicted.typical.ladder;
    const Unit unit = problem.constraints().unit;
    std::vector<Message> warnings;
    for (const auto& warning :
         {noiseWarning(problem.point(), ladder), clusterWarning(problem.point(), ladder),
          singularWarning(predicted.typical), uselessWarning(predicted.bins, problem.populationTop(), unit),
          correlationWarning(predicted.typical, problem.settings()), parkingWarning(predicted.bins, unit)}) {
        if (warning) {
            warnings.push_back(*warning);
        }
    }
    return warnings;
}

} // namespace mvt
