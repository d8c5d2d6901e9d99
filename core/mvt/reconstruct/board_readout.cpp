#include "mvt/reconstruct/board_readout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mvt {
namespace {

double widestOf(const CrossingTimes& times) {
    double widest = 0;
    for (const auto& pair : times) {
        widest = pair ? std::max(widest, pair->fall - pair->rise) : widest;
    }
    return widest;
}

CrossingPair correctedPair(const EdgeCorrections::Comparator& comparator, std::span<const CrossingPair> written) {
    const CrossingPair& pair = written[comparator.place];
    return {pair.rise - comparator.riseDelay, pair.fall - comparator.fallDelay};
}

} // namespace

EdgeCorrections EdgeCorrections::nominal(std::size_t thresholds, const FrontEndModel& model, double tdcStep) {
    EdgeCorrections corrections;
    for (std::size_t place = 0; place < thresholds; ++place) {
        corrections.comparators.push_back({place, 0, model.fallDelay});
    }
    // Two edges are further apart than this on one board in a million.
    constexpr double sigmas = 5;
    // Where no skew is known, this much is taken for skew or for noise on the tail, and more for a fault.
    constexpr double shareForUnknownSkew = 0.25;
    corrections.allowedDisorder = sigmas * std::numbers::sqrt2 * std::hypot(model.skew, model.fallSkew, model.jitter);
    if (model.skew > 0 || model.fallSkew > 0) {
        corrections.allowedDisorder += tdcStep;
    } else {
        corrections.allowedShare = shareForUnknownSkew;
    }
    return corrections;
}

EdgeTimes EdgeCorrections::applied(const EdgeTimes& written) const {
    EdgeTimes corrected(comparators.size());
    std::ranges::transform(comparators, corrected.begin(),
                           [&](const Comparator& comparator) { return correctedPair(comparator, written); });
    return corrected;
}

CrossingTimes EdgeCorrections::undone(const CrossingTimes& times) const {
    CrossingTimes written(times.size());
    for (std::size_t i = 0; i < times.size(); ++i) {
        if (const Comparator& comparator = comparators[i]; times[i]) {
            written[comparator.place] = {times[i]->rise + comparator.riseDelay, times[i]->fall + comparator.fallDelay};
        }
    }
    return written;
}

CrossingTimes withoutNegativeWidths(CrossingTimes times) {
    for (auto& pair : times) {
        if (pair) {
            pair->fall = std::max(pair->fall, pair->rise);
        }
    }
    return times;
}

BoardReadout::BoardReadout(std::shared_ptr<const Estimator> estimator, EdgeCorrections corrections,
                           MakerWithout makeWithout)
    : estimator_(std::move(estimator)), corrections_(std::move(corrections)), makeWithout_(std::move(makeWithout)),
      substitutes_(std::make_shared<std::vector<Substitute>>(corrections_.comparators.size())) {}

const Estimator& BoardReadout::estimatorWithout(std::size_t threshold) const {
    Substitute& substitute = (*substitutes_)[threshold];
    std::call_once(substitute.made, [&] { substitute.estimator = makeWithout_(threshold); });
    return *substitute.estimator;
}

Estimate BoardReadout::estimate(const EdgeTimes& written, const std::optional<Pulse>& waveformFit) const {
    Event event{{}, waveformFit};
    return estimateIn(event, written);
}

Estimate BoardReadout::estimateIn(Event& event, std::span<const CrossingPair> written) const {
    const auto [estimator, status, flag] = screen(event, written);
    Estimate result = estimator != nullptr ? estimator->estimate(event) : Estimate::failure(status);
    if (result.status == EstimateStatus::Ok && flag != EstimateFlag::None) {
        result.flag = flag;
        for (double& sigma : result.sigmas.values) {
            sigma *= flaggedSigmaFactor;
        }
    }
    return result;
}

BoardReadout::Screened BoardReadout::screen(Event& event, std::span<const CrossingPair> written) const {
    const std::vector<EdgeCorrections::Comparator>& comparators = corrections_.comparators;
    event.crossings.resize(comparators.size());
    std::size_t missing = 0;
    std::size_t lacking = 0;
    for (std::size_t threshold = 0; threshold < comparators.size(); ++threshold) {
        const CrossingPair pair = correctedPair(comparators[threshold], written);
        if (std::isfinite(pair.rise) && std::isfinite(pair.fall)) {
            event.crossings[threshold] = pair;
            continue;
        }
        event.crossings[threshold].reset();
        if (std::isfinite(pair.rise) || std::isfinite(pair.fall)) {
            ++missing;
            lacking = threshold;
        }
    }
    const double disorder = disorderOf(event.crossings);
    if (disorder > 0 &&
        disorder > corrections_.allowedDisorder + corrections_.allowedShare * widestOf(event.crossings)) {
        return {.status = EstimateStatus::Disordered};
    }
    if (const CrossingPair& lowest = written[comparators.front().place]; lowest.fall == lowest.rise) {
        return {.status = EstimateStatus::Implausible};
    }
    if (missing > 1 || (missing == 1 && (!makeWithout_ || crossedCount(event.crossings) == 0))) {
        return {.status = EstimateStatus::Incomplete};
    }
    if (disorder > 0) {
        event.crossings = withoutNegativeWidths(std::move(event.crossings));
    }
    if (missing == 1) {
        event.crossings.erase(event.crossings.begin() + static_cast<std::ptrdiff_t>(lacking));
        return {.estimator = &estimatorWithout(lacking), .flag = EstimateFlag::EdgeMissing};
    }
    return {.estimator = estimator_.get(), .flag = disorder > 0 ? EstimateFlag::OutOfOrder : EstimateFlag::None};
}

Ladder ladderWithout(const Ladder& ladder, std::size_t threshold) {
    std::vector<double> levels = ladder.levels();
    levels.erase(levels.begin() + static_cast<std::ptrdiff_t>(threshold));
    return Ladder(std::move(levels));
}

} // namespace mvt
