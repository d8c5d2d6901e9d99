#include "mvt/calibrate/library_trainer.hpp"

#include "mvt/validate/training_plan.hpp"

#include <utility>

namespace mvt {
namespace {

std::vector<EmulatedBoard> trainingBoards(const BoardSeries& series, std::size_t thresholds, BoardKnowledge knowledge) {
    if (knowledge == BoardKnowledge::Calibrated) {
        return {series.nominal(thresholds)};
    }
    // Each row of the estimator then meets a new board with nearly every copy.
    constexpr std::size_t count = 256;
    // No board that is scored comes from this seed.
    constexpr std::uint64_t trainingSeed = 0x747261696eULL;
    std::vector<EmulatedBoard> boards;
    boards.reserve(count);
    for (std::size_t number = 0; number < count; ++number) {
        // No estimator can tell a board's gain from the pulse's size, so it would only add noise.
        boards.emplace_back(series.drawn(thresholds, trainingSeed, number)).gain = 1;
    }
    return boards;
}

} // namespace

std::shared_ptr<const RegressionEstimator> LibraryTrainer::train(const Ladder& levels, BoardKnowledge knowledge,
                                                                 std::optional<Target> onlyTarget) const {
    const std::vector<RangeCopy> plan =
        spectrumPlan(library->heights(), library->window(), levels, library->typical().baseline);
    const std::vector<EmulatedBoard> drawn = trainingBoards(boards, levels.size(), knowledge);
    const EdgeCorrections corrections = nominalCorrections(levels.size());
    // The regression never looks at an event's fit.
    const Pulse noFit(*pulseFamilies().front().family, {});
    std::vector<TrainingEvent> events;
    events.reserve(plan.size());
    TrainingEvents training{.ladder = levels, .onlyTarget = onlyTarget};
    for (const auto& [place, scale, weight] : plan) {
        const LibraryPulse& pulse = library->pulses()[place];
        const EdgeTimes edges = drawn[events.size() % drawn.size()].edges(pulse.seen(), levels, events.size(), scale);
        TrainingEvent& event = events.emplace_back(TrainingEvent{
            withoutNegativeWidths(wholePairsOf(corrections.applied(edges))), noFit, {}, weight, place, false});
        for (const TargetKind& kind : targetKinds()) {
            event.truth[kind.target] = kind.afterGain(pulse.references[kind.target], scale);
        }
        // The estimator is never asked about an event with half a pair, or with a gap.
        if (std::cmp_equal(std::ranges::count_if(edges, hasAnyEdge), crossedFromLowest(event.crossings))) {
            training.events.push_back(&event);
        }
    }
    return std::make_shared<const RegressionEstimator>(training);
}

BoardReadout::MakerWithout LibraryTrainer::substitutes(const Ladder& levels, BoardKnowledge knowledge) const {
    return [*this, levels, knowledge](std::size_t threshold) {
        return train(ladderWithout(levels, threshold), knowledge);
    };
}

BoardReadout LibraryTrainer::uncalibrated(const Ladder& ladder, std::optional<Target> onlyTarget) const {
    return {train(ladder, BoardKnowledge::Series, onlyTarget), nominalCorrections(ladder.size()),
            substitutes(ladder, BoardKnowledge::Series)};
}

BoardReadout LibraryTrainer::calibrated(const Ladder& levels, const EdgeCorrections& corrections,
                                        std::optional<Target> onlyTarget) const {
    return {train(levels, BoardKnowledge::Calibrated, onlyTarget), corrections,
            substitutes(levels, BoardKnowledge::Calibrated)};
}

} // namespace mvt
