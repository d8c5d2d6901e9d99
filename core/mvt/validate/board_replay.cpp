#include "mvt/validate/board_replay.hpp"

namespace mvt {

std::vector<double> replayOnBoard(Pulses pulses, Reference reference, const BoardInUse& use, Target target) {
    const TargetKind& kind = kindOf(target);
    std::vector<double> errors(pulses.size());
    std::ranges::transform(pulses, errors.begin(), [&](const RecordedPulse& pulse) {
        const EdgeTimes edges =
            use.board.edges(use.board.series.frontEnd.crossingsOf(pulse), use.ladder, pulse.record());
        const Estimate estimate =
            use.readout.estimate(edges, use.needsWaveformFit ? std::optional(pulse.fit()) : std::nullopt);
        return kind.errorOf(estimate.values[target], kind.reference(pulse.measures(reference)));
    });
    return errors;
}

} // namespace mvt
