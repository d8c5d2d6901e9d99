#include "mvt/validate/replay.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {

TrainingSet trainingSet(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder,
                        const NoiseModel& noise) {
    TrainingSet training{.ladder = ladder, .noise = noise};
    for (const std::size_t index : pulses) {
        training.events.push_back({scan.pulses[index].envelope.crossings(ladder), scan.pulses[index].fit});
    }
    return training;
}

Replay replay(const Scan& scan, std::span<const std::size_t> pulses, const Ladder& ladder, const EstimatorKind& kind,
              const Estimator& estimator, Progress& progress) {
    Replay result{.pulses = {pulses.begin(), pulses.end()}, .estimates = std::vector<Estimate>(pulses.size())};
    result.errors.values.fill(std::vector<double>(pulses.size(), noValue));
    progress.begin(Message("Replaying pulses"), pulses.size());
    forEachIndex(pulses.size(), progress, [&](std::size_t i) {
        const PulseSummary& pulse = scan.pulses[pulses[i]];
        const Estimate& estimate = result.estimates[i] =
            estimator.estimate({pulse.envelope.crossings(ladder), kind.needsWaveformFit ? pulse.fit : std::nullopt});
        if (estimate.status == EstimateStatus::Ok) {
            const PerTarget<double> reference = targetsOf(*pulse.fit);
            for (const Target target : allTargets) {
                result.errors[target][i] = errorOf(estimate.values[target], reference[target], target);
            }
        }
    });
    for (const Target target : allTargets) {
        result.statistics[target] = summariseErrors(result.errors[target], target);
    }
    return result;
}

} // namespace mvt
