#include "mvt/design/best_ladder.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/local_search.hpp"

#include <cmath>

namespace mvt {

BestLadder::BestLadder(const InformationCriterion& criterion, const FeasibleSet& feasible, std::vector<double> start,
                       IterateObserver observer)
    : criterion_(criterion), feasible_(feasible), observer_(std::move(observer)) {
    // Each attempt moves the start nearer to the lowest ladder, so further ones would add little.
    constexpr int maxAttempts = 4;
    // A quota can crowd the even ladder under a small pulse's peak, where it identifies nothing. Spreading it towards
    // the bottom may cure that.
    for (int attempt = 0; attempt < maxAttempts && !offer(start); ++attempt) {
        for (std::size_t i = 0; i < start.size(); ++i) {
            start[i] = std::lerp(feasible.lowest()[i], start[i],
                                 static_cast<double>(i + 1) / static_cast<double>(start.size() + 1));
        }
        start = feasible.projected(start);
    }
    if (!std::isfinite(value_)) {
        throw Error(
            Message("These %1 thresholds cannot tell the pulse's parameters apart.", feasible.constraints().count),
            Message("Use more thresholds, a wider range or a simpler pulse family, or hold parameters fixed."));
    }
}

double BestLadder::valueOf(const std::vector<double>& levels) const {
    return criterion_.value(feasible_.ladderOf(levels).levels());
}

bool BestLadder::offer(const std::vector<double>& levels) {
    const double value = valueOf(levels);
    // A smaller gain is the same optimum found again, and is not reported as progress.
    constexpr double smallestGain = 1e-10;
    if (!(value > value_ + smallestGain)) {
        return false;
    }
    levels_ = levels;
    value_ = value;
    if (observer_) {
        observer_({feasible_.ladderOf(levels_), value_});
    }
    return true;
}

bool BestLadder::offerPolished(const std::vector<double>& levels) {
    const std::vector<double> start = feasible_.projected(levels);
    const bool startIsBetter = offer(start);
    return offer(localOptimum(criterion_, feasible_, start)) || startIsBetter;
}

} // namespace mvt
