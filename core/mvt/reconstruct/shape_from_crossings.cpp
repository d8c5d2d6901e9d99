#include "mvt/reconstruct/shape_from_crossings.hpp"

#include "mvt/base/error.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/reconstruct/model_estimator.hpp"

#include <cmath>
#include <vector>

namespace mvt {

NoiseModel assumedNoise(const Ladder& ladder) {
    const double span = ladder.size() > 1 ? ladder.levels().back() - ladder[0] : std::abs(ladder[0]);
    // These shares of the ladder's span only set how much less the high crossings weigh than the low ones.
    constexpr double thermalShare = 0.01;
    constexpr double kappaShare = 0.001;
    return {.thermal = thermalShare * span, .kappa = kappaShare * span};
}

Pulse shapeFromCrossings(std::span<const CrossingTimes> events, const Ladder& ladder, const NoiseModel& noise,
                         const PulseFamily& family, std::optional<double> baseline) {
    const double span = ladder.levels().back() - ladder[0];
    // An unknown baseline starts at zero, unless the ladder begins below zero or this many spans above it. The ladder
    // then sits on a pedestal, and the baseline starts about one gap under it.
    constexpr double pedestalSpans = 2;
    const double startBaseline = baseline.value_or(
        ladder[0] > 0 && ladder[0] < pedestalSpans * span ? 0 : ladder[0] - span / static_cast<double>(ladder.size()));
    CrossingKnowledge knowledge;
    knowledge.spread[family.baselineIndex()] = baseline ? 0 : infinity;

    std::vector<Pulse> fits;
    for (const CrossingTimes& times : events) {
        if (crossedCount(times) >= 2 && disorderOf(times) == 0) {
            if (const auto pulse = reconstruct(times, ladder, noise,
                                               guessFromCrossings(times, ladder, family, startBaseline), knowledge)
                                       .pulse) {
                fits.push_back(*pulse);
            }
        }
    }
    // Single fits scatter widely, so the median of fewer would be a poor shape to hold for every event.
    constexpr std::size_t fewest = 10;
    if (fits.size() < fewest) {
        throw Error(Message("Only %1 events cross enough thresholds to show the pulse's shape; %2 are needed.",
                            fits.size(), fewest),
                    withOptionHint(Message("Use a project, or more events."),
                                   "or give the shape, as in --pulse tau_d=40ns,tau_r=2ns,b=0"));
    }
    return medianShape(fits);
}

} // namespace mvt
