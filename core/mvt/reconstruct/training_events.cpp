#include "mvt/reconstruct/training_events.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

std::vector<EventList> byCrossedCount(const TrainingEvents& training) {
    std::vector<EventList> lists(training.ladder.size());
    for (const TrainingEvent* event : training.events) {
        if (const std::size_t count = crossedFromLowest(event->crossings); count > 0) {
            lists[count - 1].push_back(event);
        }
    }
    return lists;
}

double independentPulses(const EventList& events) {
    double total = 0;
    double squares = 0;
    double ofRecord = 0;
    for (std::size_t i = 0; i < events.size(); ++i) {
        total += events[i]->weight;
        ofRecord += events[i]->weight;
        if (i + 1 == events.size() || events[i + 1]->record != events[i]->record) {
            squares += square(ofRecord);
            ofRecord = 0;
        }
    }
    return squares > 0 ? square(total) / squares : 0;
}

std::vector<double> weightsOf(const EventList& events) {
    std::vector<double> weights(events.size());
    std::ranges::transform(events, weights.begin(), &TrainingEvent::weight);
    return weights;
}

} // namespace mvt
