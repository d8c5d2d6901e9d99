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
    // Each knot is a median, which needs enough events; more knots than this would only follow their noise.
    constexpr std::size_t eventsPerKnot = 10;
    constexpr std::size_t mostKnots = 24;
    const std::size_t knots = std::min(mostKnots, events.size() / eventsPerKnot);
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
        for (const TargetKind& kind : targetKinds()) {
            std::vector<double>& curve = responses_[kind.target];
            // A leading edge has one delay for every width, since it is not corrected for walk.
            const double response =
                !kind.isSize() && !curve.empty()
                    ? curve.back()
                    : weightedMedianOf(kind.isSize() ? group : events,
                                       [&](const TrainingEvent& event) { return responseOf(event, kind); });
            curve.push_back(curve.empty() ? response : std::max(curve.back(), response));
        }
    }
}

SingleThresholdEstimator::SingleThresholdEstimator(const nlohmann::json& saved, const Ladder& /*ladder*/) {
    saved.at("widths_s").get_to(widths_);
    saved.at("responses").get_to(responses_);
    requireSaved(std::ranges::is_sorted(widths_) &&
                     allStored(
                         responses_, [&](const auto& curve) { return curve.size() == widths_.size(); },
                         [](const auto& curve) { return curve.empty(); }),
                 Message("the estimator's curve is not valid"));
}

nlohmann::json SingleThresholdEstimator::save() const { return {{"widths_s", widths_}, {"responses", responses_}}; }

Estimate SingleThresholdEstimator::estimate(const Event& event) const {
    if (!event.crossings.front() || widths_.empty()) {
        return Estimate::failure(EstimateStatus::TooFewCrossings);
    }
    Estimate result;
    for (const TargetKind& kind : targetKinds()) {
        if (const std::vector<double>& curve = responses_[kind.target]; !curve.empty()) {
            setFromResponse(result, kind, interpolate(widths_, curve, lowestWidth(event.crossings)), noValue,
                            event.crossings);
        }
    }
    return result;
}

EstimatorKind constantAnswerKind() {
    return {.name = "constant",
            .title = Message("Constant answer"),
            .make = makerOf<ConstantEstimator>(),
            .input = EstimatorInput::Nothing};
}

EstimatorKind timeOverThresholdKind() {
    return {.name = "time-over-threshold",
            .title = Message("Time over threshold"),
            .make = makerOf<SingleThresholdEstimator>(),
            .emphasis = Emphasis::Spectrum,
            .onlyFor = TargetScale::Size};
}

EstimatorKind leadingEdgeKind() {
    // Its result depends wholly on the lowest level, which differs from ladder to ladder.
    return {.name = "leading-edge",
            .title = Message("Leading edge"),
            .make = makerOf<SingleThresholdEstimator>(),
            .onlyFor = TargetScale::Instant,
            .triedWithEveryLadder = true};
}

} // namespace mvt
