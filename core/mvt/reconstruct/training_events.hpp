#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

using EventList = std::vector<const TrainingEvent*>;

/// Entry k holds the events that cross exactly the lowest k + 1 thresholds.
[[nodiscard]] std::vector<EventList> byCrossedCount(const TrainingEvents& training);

/// Returns Kish's effective sample size, with all the copies of one record as one pulse.
[[nodiscard]] double independentPulses(const EventList& events);

[[nodiscard]] std::vector<double> weightsOf(const EventList& events);

[[nodiscard]] inline double responseOf(const TrainingEvent& event, const TargetKind& kind) {
    return kind.responseOf(event.truth[kind.target], event.crossings.front()->rise);
}

/// Turns a response back into the target's value, and carries its standard deviation along.
inline void setFromResponse(Estimate& estimate, const TargetKind& kind, double response, double sigma,
                            const CrossingTimes& crossings) {
    const double value = estimate.values[kind.target] = kind.valueOfResponse(response, crossings.front()->rise);
    estimate.sigmas[kind.target] = sigma * kind.errorDivisor(value);
}

} // namespace mvt
