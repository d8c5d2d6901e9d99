#include "mvt/validate/trainer.hpp"

#include "mvt/base/parallel.hpp"

namespace mvt {

std::vector<CrossingTimes> Trainer::crossingsOf(const TrainingPlan& plan, const Ladder& ladder) const {
    // Each task takes whole records, so that none is read twice, and enough copies to be worth a thread.
    constexpr std::size_t copiesPerTask = 32;
    // A copy that is scaled down further than this lacks enough noise to be worth reading its record again.
    constexpr double lacksNoiseUnder = 0.7;
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < plan.size(); ++i) {
        if (i == 0 || (i >= starts.back() + copiesPerTask && plan[i].pulse.record() != plan[i - 1].pulse.record())) {
            starts.push_back(i);
        }
    }
    starts.push_back(plan.size());
    std::vector<CrossingTimes> all(plan.size());
    Progress unreported;
    forEachIndex(starts.size() - 1, unreported, [&](std::size_t task) {
        LastRecord last;
        for (std::size_t i = starts[task]; i < starts[task + 1]; ++i) {
            // The summaries lie far apart in memory, so each is asked for some copies before it is needed.
            constexpr std::size_t copiesAhead = 4;
            const PulseSummary& coming = plan[std::min(i + copiesAhead, plan.size() - 1)].pulse.summary();
            __builtin_prefetch(&coming.envelope);
            __builtin_prefetch(&coming.shape.baseline);
            const ScaledCopy& copy = plan[i];
            const bool lacksNoise = copy.scale < lacksNoiseUnder && !copy.inWindow;
            all[i] = frontEnd.switchingTimes({copy.pulse, copy.scale, lacksNoise ? std::optional(i) : std::nullopt},
                                             ladder, last);
            if (frontEnd.tdcStep > 0) {
                // Each copy meets the TDC's steps at its own phase.
                const double origin = clockOriginOf(i + 1);
                all[i] = delayed(frontEnd.stamped(std::move(all[i]), origin), -origin);
            }
        }
    });
    return all;
}

std::vector<TrainingEvent> Trainer::eventsOf(const TrainingPlan& plan, const Ladder& ladder) const {
    std::vector<CrossingTimes> crossings = crossingsOf(plan, ladder);
    std::vector<TrainingEvent> events;
    events.reserve(plan.size());
    const std::span<const TargetKind> targets = targetKinds();
    PerTarget<double> references;
    for (const ScaledCopy& copy : plan) {
        const Pulse& fit = copy.pulse.fit();
        if (events.empty() || events.back().record != copy.pulse.record()) {
            references = pulses.references(copy.pulse, reference);
        }
        TrainingEvent& event = events.emplace_back(
            TrainingEvent{.crossings = std::move(crossings[events.size()]),
                          .fit = fit.with(parameter::amplitude, copy.scale * fit[parameter::amplitude]),
                          .weight = copy.weight,
                          .record = copy.pulse.record(),
                          .original = copy.original});
        for (const TargetKind& kind : targets) {
            event.truth[kind.target] = kind.afterGain(references[kind.target], copy.scale);
        }
    }
    return events;
}

std::shared_ptr<const Estimator> Trainer::train(const Ladder& ladder, const EstimatorKind& kind) const {
    const std::vector<TrainingEvent> events =
        eventsOf(kind.needsWaveformFit() ? TrainingPlan() : fullPlan(pulses, ladder, kind.emphasis), ladder);
    TrainingEvents training{.ladder = ladder, .noise = noise};
    for (const TrainingEvent& event : events) {
        training.events.push_back(&event);
    }
    return kind.make.train(training);
}

} // namespace mvt
