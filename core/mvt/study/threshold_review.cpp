#include "mvt/study/threshold_review.hpp"

namespace mvt {
namespace {

constexpr int safeSigmas = 4;

Message warningFor(const Calibration& calibration, const Ladder& ladder, std::size_t index) {
    const auto& [pulse, noise] = calibration.point;
    const double level = ladder[index];
    if (level <= pulse.baseline()) {
        return Message("under the baseline");
    }
    if (level >= pulse.peakLevel()) {
        return Message("above the typical pulse");
    }
    if (level - pulse.baseline() < safeSigmas * noise.thermal) {
        return Message("within %1 sigma of the baseline", safeSigmas);
    }
    Constraints constraints = calibration.constraints;
    constraints.count = ladder.size();
    if (index > 0 && level - ladder[index - 1] < 0.99 * constraints.spacing()) {
        return Message("closer than %1 to threshold %2", formatQuantity(constraints.spacing(), constraints.unit, 3),
                       index);
    }
    return {};
}

} // namespace

std::vector<ThresholdReview> reviewThresholds(const Spectrum& spectrum, const Calibration& calibration,
                                              const Ladder& ladder) {
    const Window& window = calibration.window;
    std::vector<ThresholdReview> reviews;
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        const std::size_t reaching = spectrum.countIn({std::max(window.low, ladder[i]), window.high});
        reviews.push_back({static_cast<double>(reaching) / static_cast<double>(spectrum.countIn(window)),
                           warningFor(calibration, ladder, i)});
    }
    return reviews;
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
