#include "mvt/present/threshold_review.hpp"

namespace mvt {
namespace {

constexpr int safeSigmas = 4;

/// The widest range that any design may use.
Constraints limitsFor(const Calibration& calibration, const Ladder& ladder, bool measured) {
    Constraints constraints = calibration.constraints;
    constraints.count = ladder.size();
    constraints.minSpacing = measured ? constraints.measuredSpacing() : constraints.spacing();
    constraints.top = std::max(constraints.top, calibration.populationTop);
    return constraints;
}

Message warningFor(const Calibration& calibration, const Constraints& limits, const Ladder& ladder, std::size_t index) {
    const Pulse& pulse = calibration.point.pulse;
    const double level = ladder[index];
    if (level <= pulse.baseline()) {
        return Message("under the baseline");
    }
    if (level >= pulse.peakLevel() && calibration.population.empty()) {
        return Message("above the typical pulse");
    }
    if (level - pulse.baseline() < safeSigmas * calibration.point.noise.thermal) {
        return Message("within %1 sigma of the baseline", safeSigmas);
    }
    return limits.breachAt(ladder, index);
}

} // namespace

std::vector<ThresholdReview> reviewThresholds(const Spectrum* spectrum, const Calibration& calibration,
                                              const Ladder& ladder) {
    const Window& window = calibration.window;
    const Constraints limits = limitsFor(calibration, ladder, !calibration.heldOut.empty());
    const Constraints theoryLimits = limitsFor(calibration, ladder, false);
    std::vector<ThresholdReview> reviews;
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        const auto above = [&](double level) { return static_cast<double>(spectrum->countIn({level, window.high})); };
        reviews.push_back({spectrum != nullptr ? above(std::max(window.low, ladder[i])) / above(window.low) : noValue,
                           warningFor(calibration, limits, ladder, i)});
        if (reviews.back().warning.empty() && !theoryLimits.breachAt(ladder, i).empty()) {
            reviews.back().remark = Message("close spacing: trust the measured error");
        }
    }
    return reviews;
}

std::vector<Message> typedBreaches(const Calibration& calibration, const StudySettings& settings,
                                   const Ladder& ladder) {
    Constraints constraints = limitsFor(calibration, ladder, false);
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

double middleOfWidestGap(const Ladder& ladder, const Constraints& constraints) {
    std::vector edges{constraints.bottom};
    std::ranges::copy_if(ladder.levels(), std::back_inserter(edges),
                         [&](double level) { return level > constraints.bottom && level < constraints.top; });
    edges.push_back(constraints.top);
    std::size_t widest = 1;
    for (std::size_t i = 2; i < edges.size(); ++i) {
        widest = edges[i] - edges[i - 1] > edges[widest] - edges[widest - 1] ? i : widest;
    }
    return (edges[widest - 1] + edges[widest]) / 2;
}

} // namespace mvt
