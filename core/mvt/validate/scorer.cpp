#include "mvt/validate/scorer.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {

Score replay(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder, const FrontEnd& digitiser,
             const EstimatorKind& kind, const Estimator& estimator, Progress& progress) {
    Score result{.pulses = {pulses.begin(), pulses.end()},
                 .crossed = std::vector<std::size_t>(pulses.size()),
                 .estimates = std::vector<Estimate>(pulses.size())};
    result.errors.values.fill(std::vector<double>(pulses.size()));
    progress.begin(Message("Replaying pulses"), pulses.size());
    forEachIndex(pulses.size(), progress, [&](std::size_t i) {
        const Pulse& fit = *scan.pulses[pulses[i]].fit;
        const double origin = kind.usesLadder() ? clockOriginOf(pulses[i]) : 0;
        Event event{.crossings = crossingsOf(scan, pulses[i], ladder, digitiser)};
        digitiser.stamp(event.crossings, origin);
        if (kind.needsWaveformFit()) {
            event.waveformFit = fit.with(parameter::onset, fit.onset() + origin);
        }
        result.crossed[i] = crossedCount(event.crossings);
        result.estimates[i] = estimator.estimate(event).delayed(-origin);
        const PerTarget<double> reference = targetsOf(fit);
        for (const Target target : allTargets) {
            result.errors[target][i] = errorOf(result.estimates[i].values[target], reference[target], target);
        }
    });
    for (const Target target : allTargets) {
        result.statistics[target] = summariseErrors(result.errors[target], target);
    }
    return result;
}

} // namespace mvt
