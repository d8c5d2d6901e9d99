#include "mvt/validate/scorer.hpp"

#include "mvt/validate/coincidence.hpp"

#include <algorithm>
#include <iterator>

namespace mvt {

Score Scorer::score(const Readout& readout, Progress& progress) const {
    return replay(heldOut(), frontEnd_, reference_, readout, progress);
}

std::vector<CheckEvent> Scorer::checkEvents(const Ladder& ladder) const {
    constexpr std::size_t mostKept = 128;
    std::vector<CheckEvent> events;
    for (const RecordedPulse& pulse : spreadSample(heldOut(), mostKept)) {
        const double origin = clockOriginOf(pulse.record());
        const CrossingTimes times = frontEnd_.stamped(frontEnd_.switchingTimes(pulse, ladder), origin);
        if (const auto first = times.front()) {
            CheckEvent event{delayed(times, -first->rise), referencesOf(pulse.measures(reference_))};
            for (const TargetKind& kind : targetKinds()) {
                event.truth[kind.target] = kind.afterDelay(event.truth[kind.target], origin - first->rise);
            }
            events.push_back(std::move(event));
        }
    }
    return events;
}

double Scorer::constantFractionResolution(const Scorer& partner, double fraction, Progress& progress) const {
    return resolutionAtFraction(heldOut(), partner.heldOut(), fraction, progress);
}

Mismatch Scorer::mismatch(const TrainingSet& training, const Ladder& ladder, const DesignPoint& point,
                          Progress& progress) const {
    PulseList both;
    std::ranges::merge(training.window(), heldOut(), std::back_inserter(both), {}, &RecordedPulse::record,
                       &RecordedPulse::record);
    return measureMismatch(both, frontEnd_, ladder, point, progress);
}

} // namespace mvt
