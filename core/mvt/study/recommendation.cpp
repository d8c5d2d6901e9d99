#include "mvt/study/recommendation.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/validate/cross_validation.hpp"

namespace mvt {
namespace {

Recommended lowestScores(std::span<const Candidate> candidates, std::size_t thresholds,
                         const std::vector<double>& scores) {
    std::optional<std::size_t> overall;
    std::optional<std::size_t> uniform;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const auto consider = [&](std::optional<std::size_t>& best) {
            best = !best || std::fmin(scores[i], infinity) < std::fmin(scores[*best], infinity) ? i : *best;
        };
        // The board's current ladder may have more comparators than were asked for.
        if (candidates[i].estimator->seesOnlyCrossings() && candidates[i].ladder.size() == thresholds) {
            consider(overall);
            if (candidates[i].role == LadderRole::Uniform) {
                consider(uniform);
            }
        }
    }
    return {overall.value(), uniform.value()};
}

} // namespace

Recommended recommendByError(std::span<const Candidate> candidates, std::size_t thresholds, const Trainer& trainer,
                             Target target, Progress& progress) {
    const CrossValidation validation(trainer, target);
    std::vector<std::vector<double>> losses(candidates.size());
    std::vector<double> scores(losses.size());
    progress.begin(Message("Cross-validating"), losses.size());
    forEachIndex(losses.size(), progress, [&](std::size_t i) {
        if (candidates[i].estimator->seesOnlyCrossings()) {
            losses[i] = validation.losses(candidates[i].ladder, *candidates[i].estimator);
            scores[i] = mean(losses[i]);
        }
    });
    const auto [overall, uniform] = lowestScores(candidates, thresholds, scores);
    // A searched ladder has seen these pulses, so a narrow lead proves nothing.
    return {clearlyLower(losses[overall], losses[uniform]) ? overall : uniform, uniform};
}

Recommended recommendByCoincidence(std::span<const Candidate> candidates, std::size_t thresholds,
                                   const Pairing& pairing, Progress& progress) {
    std::vector<double> scores(candidates.size(), noValue);
    for (std::size_t i = 0; i < scores.size(); ++i) {
        if (const Candidate& candidate = candidates[i]; candidate.estimator->seesOnlyCrossings()) {
            scores[i] =
                pairing.trainingResolution({candidate.ladder, *candidate.estimator, *candidate.trained}, progress).fwhm;
        }
    }
    const auto [overall, uniform] = lowestScores(candidates, thresholds, scores);
    const bool better = std::isnan(scores[uniform]) ||
                        clearlyNarrower(scores[overall], scores[uniform], pairing.summary().heldOutEvents);
    return {better ? overall : uniform, uniform};
}

bool clearlyNarrower(double fwhm, double other, std::size_t events) {
    // A standard deviation from n events is uncertain by 1 / sqrt(2 n); this asks for two such errors.
    return fwhm < (1 - std::sqrt(2.0 / static_cast<double>(events))) * other;
}

} // namespace mvt
