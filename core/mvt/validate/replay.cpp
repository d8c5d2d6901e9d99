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
    progress.begin(Message("Replaying pulses"), pulses.size());
    forEachIndex(pulses.size(), progress, [&](std::size_t i) {
        const RecordedPulse& pulse = pulses[i];
        const double origin = readout.kind.usesLadder() ? clockOriginOf(pulse.record()) : 0;
        Event event{.crossings = frontEnd.stamped(frontEnd.switchingTimes(pulse, readout.ladder), origin)};
        if (readout.kind.needsWaveformFit()) {
            event.waveformFit = pulse.fit().with(parameter::onset, pulse.fit().onset() + origin);
        }
        score.crossed[i] = crossedCount(event.crossings);
        score.estimates[i] = readout.estimator.estimate(event).delayed(-origin);
        const WaveformMeasures measures = pulse.measures(reference);
        for (const TargetKind& kind : targetKinds()) {
            const double truth = score.references[kind.target][i] = kind.reference(measures);
            score.errors[kind.target][i] = kind.errorOf(score.estimates[i].values[kind.target], truth);
        }
    });
    for (const Target target : allTargets) {
        score.statistics[target] = summariseErrors(score.errors[target], target);
    }
    return score;
}

} // namespace mvt
