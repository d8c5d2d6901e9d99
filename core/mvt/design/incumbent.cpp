#include "mvt/design/incumbent.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/local_search.hpp"

namespace mvt {

Incumbent::Incumbent(const InformationCriterion& criterion, const FeasibleSet& feasible, std::vector<double> start,
                     IterateObserver observer)
    : criterion_(criterion), feasible_(feasible), observer_(std::move(observer)) {
    // A quota can crowd the even ladder under a small pulse's peak; spreading it from the bottom may still serve.
    for (int attempt = 0; attempt < 4 && !offer(start); ++attempt) {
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

double Incumbent::valueOf(const std::vector<double>& levels) const {
    return criterion_.value(feasible_.ladderOf(levels).levels());
}

bool Incumbent::offer(const std::vector<double>& levels) {
    const double value = valueOf(levels);
    // Finding the same optimum again is no progress.
    if (!(value > value_ + 1e-10)) {
        return false;
    }
    levels_ = levels;
    value_ = value;
    if (observer_) {
        observer_({feasible_.ladderOf(levels_), value_});
    }
    return true;
}

bool Incumbent::offerPolished(const std::vector<double>& levels) {
    const std::vector<double> start = feasible_.projected(levels);
    const bool startIsBetter = offer(start);
    return offer(localOptimum(criterion_, feasible_, start)) || startIsBetter;
}

} // namespace mvt
