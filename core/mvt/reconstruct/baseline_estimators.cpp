#include "mvt/reconstruct/baseline_estimators.hpp"

#include "mvt/reconstruct/saved_values.hpp"
#include "mvt/reconstruct/training_events.hpp"

namespace mvt {
namespace {

double lowestWidth(const CrossingTimes& times) { return times.front()->fall - times.front()->rise; }

template <typename Getter> double weightedMedianOf(const EventList& events, Getter value) {
    std::vector<double> values(events.size());
    std::ranges::transform(events, values.begin(), [&](const TrainingEvent* event) { return value(*event); });
    return weightedQuantile(values, weightsOf(events), 0.5);
}

} // namespace

ConstantEstimator::ConstantEstimator(const TrainingEvents& training) {
    EventList originals = training.events;
    std::erase_if(originals, [](const TrainingEvent* event) { return !event->original; });
    for (const Target target : allTargets) {
        answer_[target] = weightedMedianOf(originals, [&](const TrainingEvent& event) { return event.truth[target]; });
    }
}

ConstantEstimator::ConstantEstimator(const nlohmann::json& saved, const Ladder& /*ladder*/) {
    saved.at("answer").get_to(answer_);
}

nlohmann::json ConstantEstimator::save() const { return {{"answer", answer_}}; }

SingleThresholdEstimator::SingleThresholdEstimator(const TrainingEvents& training) {
    EventList events = training.events;
    std::erase_if(events, [](const TrainingEvent* event) { return !event->crossings.front(); });
    const auto width = [](const TrainingEvent& event) { return lowestWidth(event.crossings); };
    std::ranges::stable_sort(events, {}, [&](const TrainingEvent* event) { return width(*event); });
    const double delay =
        weightedMedianOf(events, [](const TrainingEvent& event) { return responseOf(event, Target::Time); });

    const std::size_t knots = std::min<std::size_t>(24, events.size() / 10);
    for (std::size_t knot = 0; knot < knots; ++knot) {
        const auto boundary = [&](std::size_t k) {
            return events.begin() + static_cast<std::ptrdiff_t>(k * events.size() / knots);
        };
        const EventList group(boundary(knot), boundary(knot + 1));
        const double centre = weightedMedianOf(group, width);
        if (!widths_.empty() && centre <= widths_.back()) {
            continue;
        }
        widths_.push_back(centre);
        for (const Target target : allTargets) {
            std::vector<double>& curve = responses_[target];
            const double response =
                target == Target::Time
                    ? delay
                    : weightedMedianOf(group, [&](const TrainingEvent& event) { return responseOf(event, target); });
            curve.push_back(curve.empty() ? response : std::max(curve.back(), response));
        }
    }
}

SingleThresholdEstimator::SingleThresholdEstimator(const nlohmann::json& saved, const Ladder& /*ladder*/) {
    saved.at("widths_s").get_to(widths_);
    saved.at("responses").get_to(responses_);
    requireSaved(
        std::ranges::is_sorted(widths_) &&
            std::ranges::all_of(responses_.values, [&](const auto& curve) { return curve.size() == widths_.size(); }),
        Message("the estimator's curve is not valid"));
}

nlohmann::json SingleThresholdEstimator::save() const { return {{"widths_s", widths_}, {"responses", responses_}}; }

Estimate SingleThresholdEstimator::estimate(const Event& event) const {
    if (!event.crossings.front() || widths_.empty()) {
        return Estimate::failure(EstimateStatus::TooFewCrossings);
    }
    Estimate result;
    for (const Target target : allTargets) {
        setFromResponse(result, target, interpolate(widths_, responses_[target], lowestWidth(event.crossings)), noValue,
                        event.crossings);
    }
    return result;
}

} // namespace mvt
