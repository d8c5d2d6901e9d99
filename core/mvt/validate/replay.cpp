#include "mvt/validate/replay.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {

Score replay(Pulses pulses, const FrontEnd& frontEnd, Reference reference, const Readout& readout, Progress& progress) {
    const auto blanks = PerTarget<std::vector<double>>::filledWith(std::vector<double>(pulses.size()));
    Score score{.records = recordsOf(pulses),
                .peaks = peaksOf(pulses),
                .clockShifts = collect(pulses, [](const PulseSummary& pulse) { return pulse.clockShift; }),
                .crossed = std::vector<std::size_t>(pulses.size()),
                .estimates = std::vector<Estimate>(pulses.size()),
                .references = blanks,
                .errors = blanks};
    // Longer batches leave fewer of an estimator's vector lanes idle at their ends, but delay a cancellation.
    constexpr std::size_t batchSize = 64;
    const std::size_t batches = (pulses.size() + batchSize - 1) / batchSize;
    const auto originOf = [&](const RecordedPulse& pulse) {
        return readout.kind.usesLadder() ? clockOriginOf(pulse.record()) : 0;
    };
    progress.begin(Message("Replaying pulses"), batches);
    forEachIndex(batches, progress, [&](std::size_t batch) {
        const std::size_t first = batch * batchSize;
        const std::size_t end = std::min(pulses.size(), first + batchSize);
        std::vector<Event> events(end - first);
        for (std::size_t i = first; i < end; ++i) {
            const RecordedPulse& pulse = pulses[i];
            Event& event = events[i - first];
            event.crossings = frontEnd.stamped(frontEnd.switchingTimes(pulse, readout.ladder), originOf(pulse));
            if (readout.kind.needsWaveformFit()) {
                event.waveformFit = pulse.fit().with(parameter::onset, pulse.fit().onset() + originOf(pulse));
            }
            score.crossed[i] = crossedCount(event.crossings);
        }
        const std::vector<Estimate> estimates = readout.estimator.estimateAll(events);
        for (std::size_t i = first; i < end; ++i) {
            score.estimates[i] = estimates[i - first].delayed(-originOf(pulses[i]));
            const WaveformMeasures measures = pulses[i].measures(reference);
            for (const TargetKind& kind : targetKinds()) {
                const double truth = score.references[kind.target][i] = kind.reference(measures);
                score.errors[kind.target][i] = kind.errorOf(score.estimates[i].values[kind.target], truth);
            }
        }
    });
    for (const Target target : allTargets) {
        score.statistics[target] = summariseErrors(score.errors[target], target);
    }
    return score;
}

} // namespace mvt
