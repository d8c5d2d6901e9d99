#include "mvt/study/usable_range.hpp"

#include "mvt/frontend/front_end.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Whether a comparator at this level switches before the pulse begins, in more than a few of the records.
bool noiseTriggers(Pulses pulses, double level) {
    constexpr double toleratedShare = 0.01;
    const auto early = std::ranges::count_if(pulses, [&](const RecordedPulse& pulse) {
        const Landmarks& edge = *pulse.shape().landmarks;
        const auto pair = FrontEnd().switchingTimes(pulse, level);
        return pair ? pair->rise < edge.rise20 - 2 * (edge.rise80 - edge.rise20) : level < pulse.shape().peak;
    });
    return static_cast<double>(early) > toleratedShare * static_cast<double>(pulses.size());
}

double noiseFloorOf(Pulses window, const DesignPoint& point) {
    // Gaussian noise reaches this in one sample of three million.
    constexpr double gaussianSigmas = 5;
    // Periodic pick-up is bounded, and never gets that far. So the floor comes down to a margin above what noise
    // reaches in the records. With Gaussian noise, that margin is above five sigma anyway.
    constexpr double margin = 1.5;
    constexpr double stepSigmas = 0.25;
    constexpr std::size_t enoughPulses = 500;
    const PulseList sample = spreadSample(window, enoughPulses);
    const double baseline = median(collect(sample, [](const PulseSummary& pulse) { return pulse.shape.baseline; }));
    double sigmas = gaussianSigmas;
    while (sigmas > margin && !noiseTriggers(sample, baseline + (sigmas - stepSigmas) / margin * point.noise.thermal)) {
        sigmas -= stepSigmas;
    }
    return baseline + sigmas * point.noise.thermal;
}

} // namespace

UsableRange usableRangeOf(Pulses window, const DesignPoint& point) {
    const double baseline = point.pulse.baseline();
    const std::vector<double> peaks = peaksOf(window);
    // The paper ends the range at the smallest pulse. In a wide window that would let a few small ones squeeze every
    // threshold to the bottom, so the top keeps near the smallest tenth, and to a fair part of the typical pulse.
    constexpr double shareOfSmallTenth = 0.85;
    constexpr double shareOfMedian = 0.4;
    const double top = std::max({std::ranges::min(peaks), std::lerp(baseline, quantile(peaks, 0.1), shareOfSmallTenth),
                                 std::lerp(baseline, median(peaks), shareOfMedian)});
    // A threshold that under a tenth of the pulses reach would be wasted.
    constexpr double populationQuantile = 0.9;
    // Noise lifts a record's highest sample, so even the lowest of them can lie above the model's peak.
    return {noiseFloorOf(window, point), std::min(top, point.pulse.peakLevel()), quantile(peaks, populationQuantile)};
}

double levelReachedBy(Pulses spectrum, double share) {
    // Only half of the allowed loss is spent, so that other pulses than these keep the share too.
    return share > 0 ? quantile(peaksOf(spectrum), (1 - share) / 2) : infinity;
}

} // namespace mvt
