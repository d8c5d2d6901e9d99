#include "mvt/study/threshold_scan.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/validate/cross_validation.hpp"

namespace mvt {
namespace {

/// A single quantile jumps from level to level. The mean of those around it draws a curve that the eye can follow.
double smoothError68(std::vector<double> errors) {
    for (double& error : errors) {
        error = std::fmin(std::abs(error), infinity);
    }
    std::ranges::sort(errors);
    const std::size_t first = errors.size() * 58 / 100;
    return mean(std::span(errors).subspan(first, errors.size() * 78 / 100 - first + 1));
}

} // namespace

ThresholdScan scanThreshold(const Trainer& trainer, const DesignProblem& problem, const EstimatorKind& estimator,
                            Target target, const std::vector<double>& heldLevels, Progress& progress) {
    // More of either would smooth the curve, and keep the user waiting with a line in hand.
    constexpr std::size_t levelCount = 32;
    constexpr std::size_t mostPulses = 600;
    Trainer sampled = trainer;
    sampled.pulses = trainer.pulses.sample(mostPulses);
    const CrossValidation validation(sampled, estimator, target);
    const double baseline = problem.pulse().baseline();
    const double top = std::max(
        {problem.populationTop(), problem.pulse().peakLevel(), heldLevels.empty() ? baseline : heldLevels.back()});
    ThresholdScan scan;
    for (std::size_t i = 0; i < levelCount; ++i) {
        // The levels crowd towards the baseline, where the error changes fastest.
        const double share = static_cast<double>(i + 1) / levelCount;
        const double level = std::lerp(baseline, top, share * std::sqrt(share));
        if (std::ranges::count(heldLevels, level) == 0) {
            scan.levels.push_back(level);
        }
    }
    scan.errors.resize(scan.levels.size());
    progress.begin(Message("Trying other levels"), scan.levels.size());
    forEachIndex(scan.levels.size(), progress, [&](std::size_t i) {
        std::vector<double> levels = heldLevels;
        levels.insert(std::ranges::upper_bound(levels, scan.levels[i]), scan.levels[i]);
        scan.errors[i] = smoothError68(validation.errors(Ladder(std::move(levels))));
    });
    return scan;
}

} // namespace mvt
