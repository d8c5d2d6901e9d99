#include "mvt/study/recommendation.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/validate/cross_validation.hpp"

#include <map>

namespace mvt {
namespace {

/// Returns the highest that a recommended ladder's lowest threshold may be.
double highestLowest(std::span<const Candidate> candidates, const Eligibility& eligibility) {
    double lowest = infinity;
    for (const Candidate& candidate : candidates) {
        lowest = eligibility.admits(candidate) ? std::min(lowest, candidate.ladder[0]) : lowest;
    }
    return std::max(lowest, eligibility.coverageLevel);
}

Recommended lowestScores(std::span<const Candidate> candidates, const Eligibility& eligibility,
                         const std::vector<double>& scores) {
    std::optional<std::size_t> overall;
    std::optional<std::size_t> uniform;
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const auto consider = [&](std::optional<std::size_t>& best) {
            best = !best || std::fmin(scores[i], infinity) < std::fmin(scores[*best], infinity) ? i : *best;
        };

        if (eligibility.admits(candidates[i])) {
            if (candidates[i].ladder[0] <= highestLowest(candidates, eligibility)) {
                consider(overall);
            }
            if (candidates[i].role == LadderRole::Uniform) {
                consider(uniform);
            }
        }
    }
    return {overall.value(), uniform.value()};
}

} // namespace

Recommended recommendByError(std::span<const Candidate> candidates, const Eligibility& eligibility,
                             const Trainer& trainer, Target target, Progress& progress) {
    std::map<const EstimatorKind*, CrossValidation> validations;
    for (const Candidate& candidate : candidates) {
        if (eligibility.admits(candidate)) {
            validations.try_emplace(candidate.estimator, trainer, *candidate.estimator, target);
        }
    }
    std::vector<std::vector<double>> losses(candidates.size());
    std::vector<double> scores(losses.size());
    progress.begin(Message("Cross-validating"), losses.size());
    forEachIndex(losses.size(), progress, [&](std::size_t i) {
        if (eligibility.admits(candidates[i])) {
            losses[i] = validations.at(candidates[i].estimator).losses(candidates[i].ladder);
            scores[i] = mean(losses[i]);
        }
    });
    const auto [overall, uniform] = lowestScores(candidates, eligibility, scores);
    // A searched ladder has seen these pulses, so a narrow lead proves nothing.
    const bool uniformCovers = candidates[uniform].ladder[0] <= highestLowest(candidates, eligibility);
    return {!uniformCovers || clearlyLower(losses[overall], losses[uniform]) ? overall : uniform, uniform};
}

Recommended recommendByCoincidence(std::span<const Candidate> candidates, const Eligibility& eligibility,
                                   const Pairing& pairing, Progress& progress) {
    std::vector<double> scores(candidates.size(), noValue);
    for (std::size_t i = 0; i < scores.size(); ++i) {
        if (const Candidate& candidate = candidates[i]; eligibility.admits(candidate)) {
            scores[i] =
                pairing.trainingResolution({candidate.ladder, *candidate.estimator, *candidate.trained}, progress).fwhm;
        }
    }
    const auto [overall, uniform] = lowestScores(candidates, eligibility, scores);
    const bool better = std::isnan(scores[uniform]) ||
                        candidates[uniform].ladder[0] > highestLowest(candidates, eligibility) ||
                        clearlyNarrower(scores[overall], scores[uniform], pairing.trainingEvents());
    return {better ? overall : uniform, uniform};
}

bool clearlyNarrower(double fwhm, double other, std::size_t events) {
    // A standard deviation from n events is uncertain by 1 / sqrt(2 n); this asks for two such errors.
    return fwhm < (1 - std::sqrt(2.0 / static_cast<double>(events))) * other;
}

} // namespace mvt
