#include "mvt/present/threshold_review.hpp"

namespace mvt {
namespace {

/// Noise alone reaches this level in about one sample of 30,000.
constexpr int safeSigmas = 4;

/// By height, the sorted spectrum answers without a pass over the pulses, which a drag could not wait for.
std::vector<double> sharesReaching(const StudySetup& setup, const Ladder& ladder) {
    const Window& window = setup.split->window;
    const bool byHeight = setup.split->selection.axis == SpectrumAxis::Height;
    // A sample of this size gives a share to 1%.
    constexpr std::size_t enoughPulses = 2500;
    std::vector<double> sample =
        byHeight ? std::vector<double>() : peaksOf(spreadSample(setup.split->training.window(), enoughPulses));
    std::ranges::sort(sample);
    const std::vector<double>& peaks = byHeight ? setup.source.recording()->spectrum.peaks : sample;
    std::vector<double> shares;
    for (const double level : ladder.levels()) {
        shares.push_back(std::max(0.0, countBetween(peaks, std::max(window.low, level), window.high)) /
                         countBetween(peaks, window.low, window.high));
    }
    return shares;
}

/// Gives the widest range that any design may use.
Constraints limitsFor(const DesignProblem& problem, const Ladder& ladder, bool measured) {
    Constraints constraints = problem.constraints();
    constraints.count = ladder.size();
    constraints.minSpacing = measured ? constraints.measuredSpacing() : constraints.spacing();
    constraints.top = std::max(constraints.top, problem.populationTop());
    return constraints;
}

/// With recorded pulses, a level above the typical one still serves the larger ones.
bool servesLargerPulses(const DesignProblem& problem, double level) {
    return level >= problem.pulse().peakLevel() && level <= problem.populationTop();
}

Message warningFor(const DesignProblem& problem, const Constraints& limits, const Ladder& ladder, std::size_t index) {
    const Pulse& pulse = problem.point().pulse;
    const double level = ladder[index];
    if (level <= pulse.baseline()) {
        return Message("under the baseline");
    }
    if (level >= pulse.peakLevel() && problem.goal().population.empty() && !servesLargerPulses(problem, level)) {
        return Message("above the typical pulse");
    }
    if (level - pulse.baseline() < safeSigmas * problem.point().noise.thermal) {
        return Message("within %1 sigma of the baseline", safeSigmas);
    }
    return limits.breachAt(ladder, index);
}

} // namespace

std::vector<ThresholdReview> reviewThresholds(const StudySetup& setup, const Ladder& ladder) {
    const DesignProblem& problem = setup.problem;
    const Constraints limits = limitsFor(problem, ladder, setup.split.has_value());
    const Constraints theoryLimits = limitsFor(problem, ladder, false);
    const std::vector<double> shares =
        setup.split ? sharesReaching(setup, ladder) : std::vector(ladder.size(), noValue);
    std::vector<ThresholdReview> reviews;
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        reviews.push_back({shares[i], warningFor(problem, limits, ladder, i)});
        if (reviews.back().warning.empty() && servesLargerPulses(problem, ladder[i])) {
            reviews.back().remark = Message("serves the larger pulses");
        } else if (reviews.back().warning.empty() && !theoryLimits.breachAt(ladder, i).empty()) {
            reviews.back().remark = Message("close spacing: trust the measured error");
        }
    }
    return reviews;
}

std::vector<Message> typedBreaches(const DesignProblem& problem, const StudySettings& settings, const Ladder& ladder) {
    Constraints constraints = limitsFor(problem, ladder, false);
    if (!settings.top && !settings.minSpacing && settings.design.spacing == SpacingRule::Coverage) {
        constraints.minSpacing = 0;
    }
    constraints.top = settings.top.value_or(infinity);
    std::vector<Message> breaches;
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        if (const Message breach = constraints.breachAt(ladder, i); !breach.empty()) {
            breaches.push_back(Message("Threshold %1: %2.", i + 1, breach));
        }
    }
    return breaches;
}

std::optional<Message> noiseWarning(const DesignPoint& point, const Ladder& ladder) {
    const double sigmas = (ladder[0] - point.pulse.baseline()) / point.noise.thermal;
    if (!(sigmas < safeSigmas)) {
        return std::nullopt;
    }
    return Message("The lowest threshold is only %1 sigma above the baseline, so noise alone will trigger it. A larger "
                   "spacing raises it.",
                   formatNumber(sigmas, 2));
}

} // namespace mvt
