#include "mvt/reconstruct/shape_from_crossings.hpp"

#include "mvt/base/error.hpp"
#include "mvt/reconstruct/model_estimator.hpp"

namespace mvt {

NoiseModel assumedNoise(const Ladder& ladder) {
    const double span = ladder.size() > 1 ? ladder.levels().back() - ladder[0] : std::abs(ladder[0]);
    return {.thermal = 0.01 * span, .kappa = 0.001 * span};
}

Pulse shapeFromCrossings(std::span<const CrossingTimes> events, const Ladder& ladder, const NoiseModel& noise,
                         const PulseFamily& family, std::optional<double> baseline) {
    // Zero, unless the ladder sits on a pedestal.
    const double span = ladder.levels().back() - ladder[0];
    const double startBaseline = baseline.value_or(
        ladder[0] > 0 && ladder[0] < 2 * span ? 0 : ladder[0] - span / static_cast<double>(ladder.size()));
    CrossingKnowledge knowledge;
    knowledge.spread[parameter::baseline] = baseline ? 0 : infinity;

    std::vector<Pulse> fits;
    for (const CrossingTimes& times : events) {
        if (crossedCount(times) >= 2 && inPulseOrder(times)) {
            if (const auto pulse = reconstruct(times, ladder, noise,
                                               guessFromCrossings(times, ladder, family, startBaseline), knowledge)
                                       .pulse) {
                fits.push_back(*pulse);
            }
        }
    }
    constexpr std::size_t fewest = 10;
    if (fits.size() < fewest) {
        throw Error(Message("Only %1 events cross enough thresholds to show the pulse's shape; %2 are needed.",
                            fits.size(), fewest),
                    Message("Use a project, or give the shape, as in --pulse tau_d=40ns,tau_r=2ns,b=0."));
    }
    return medianShape(fits);
}

} // namespace mvt
