#pragma once

#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

using EventList = std::vector<const TrainingEvent*>;

/// Entry k holds the events that cross exactly the lowest k + 1 thresholds.
[[nodiscard]] std::vector<EventList> byCrossedCount(const TrainingEvents& training);

/// Kish's effective sample size, with all the copies of one record as one pulse.
[[nodiscard]] double independentPulses(const EventList& events);

[[nodiscard]] std::vector<double> weightsOf(const EventList& events);

/// What a regression learns: the logarithm of a size, or the onset counted from the first rise.
[[nodiscard]] double responseOf(const TrainingEvent& event, Target target);
/// The inverse, with the response's standard deviation carried along.
void setFromResponse(Estimate& estimate, Target target, double response, double sigma, const CrossingTimes& crossings);

} // namespace mvt
