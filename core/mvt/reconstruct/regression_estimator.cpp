#include "mvt/reconstruct/regression_estimator.hpp"

#include "mvt/base/selection_kernels.hpp"
#include "mvt/reconstruct/saved_values.hpp"

#include <Eigen/Core>

namespace mvt {
namespace {

using FeatureBuffer = std::array<double, 2 * maxThresholds>;

/// A count of crossed thresholds with fewer events is served better by the next lower one.
constexpr std::size_t fewestCases = 12;
/// A row spans this much in the logarithm of the height: a factor of 1.22. On the simulated detectors, wider rows leave
/// the curve between times and size in the error, and narrower ones gain little and need more copies.
constexpr double rowSpan = 0.2;

std::span<double> featuresOf(const CrossingTimes& times, std::size_t count, FeatureBuffer& buffer) {
    for (std::size_t i = 0; i < count; ++i) {
        buffer[i] = times[i]->fall - times[i]->rise;
    }
    for (std::size_t i = 1; i < count; ++i) {
        buffer[count + i - 1] = times[i]->rise - times[0]->rise;
    }
    // Just under its peak a pulse is a parabola, so the height goes with this square.
    buffer.at(2 * count - 1) = square(buffer.at(count - 1));
    return std::span(buffer).first(2 * count);
}

double totalTimeOver(const CrossingTimes& times, std::size_t count) {
    double total = 0;
    for (std::size_t i = 0; i < count; ++i) {
        total += times[i]->fall - times[i]->rise;
    }
    return total;
}

RegressionEstimator::Row trainRow(const EventList& events, std::size_t count, double from,
                                  std::optional<Target> onlyTarget) {
    RegressionCases cases{.width = 2 * count,
                          .weights = weightsOf(events),
                          .independentCount = independentPulses(events),
                          .needsSigma = !onlyTarget};
    cases.features.resize(cases.width * events.size());
    FeatureBuffer buffer{};
    for (std::size_t i = 0; i < events.size(); ++i) {
        featuresOf(events[i]->crossings, count, buffer);
        for (std::size_t feature = 0; feature < cases.width; ++feature) {
            cases.features[feature * events.size() + i] = buffer[feature];
        }
    }
    std::vector<double> values;
    RegressionEstimator::Row row{.from = from};
    for (std::size_t feature = 0; feature < cases.width; ++feature) {
        // A few hundred cases are enough to place the limits, which leave out the stray ones at either end.
        constexpr std::size_t casesForLimits = 300;
        constexpr double strayShare = 0.03;
        const std::span column = std::span(cases.features).subspan(feature * events.size(), events.size());
        const std::size_t stride = 1 + events.size() / casesForLimits;
        values.resize((events.size() + stride - 1) / stride);
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = column[i * stride];
        }
        const auto [low, high] = outerQuantiles(values, strayShare);
        const double lowest = row.lowest.emplace_back(low - (high - low));
        const double highest = row.highest.emplace_back(high + (high - low));
        Eigen::Map<Eigen::ArrayXd> limited(column.data(), std::ssize(column));
        limited = limited.max(lowest).min(highest);
    }
    std::vector<double> responses(events.size());
    for (const TargetKind& kind : targetKinds()) {
        if (onlyTarget.value_or(kind.target) == kind.target) {
            std::ranges::transform(events, responses.begin(),
                                   [&](const TrainingEvent* event) { return responseOf(*event, kind); });
            row.models[kind.target] = robustRidge(cases, responses);
        }
    }
    return row;
}

/// Counts the events in each row's span of heights, from the lowest up. One row is centred on the bulk of the weight,
/// so a photopeak is not split.
std::vector<std::size_t> casesByRow(const EventList& events) {
    std::vector<double> heights(events.size());
    std::ranges::transform(events, heights.begin(),
                           [](const TrainingEvent* event) { return event->truth[Target::Peak]; });
    const double bulk = weightedQuantile(heights, weightsOf(events), 0.5);
    // The outermost rows take in all that is further from the bulk than any detector's range.
    constexpr double rowsEachWay = 100;
    std::vector<std::size_t> cases(2 * static_cast<std::size_t>(rowsEachWay) + 1);
    for (const double height : heights) {
        const double row = rowsEachWay + 0.5 + std::log(height / bulk) / rowSpan;
        ++cases[row > 0 ? static_cast<std::size_t>(std::min(row, 2 * rowsEachWay)) : 0];
    }
    std::erase(cases, 0);
    return cases;
}

/// Finds where the rows of one count begin, among the events' total times over threshold.
std::vector<double> rowStarts(const EventList& events, const std::vector<double>& totals, std::size_t count) {
    // A row needs two cases for each of its slopes, and some more to tell an outlier.
    constexpr std::size_t spareCases = 30;
    const std::size_t fewest = spareCases + 4 * count;
    std::vector starts{0.0};
    std::vector<double> scratch;
    std::size_t previous = 0;
    std::size_t rank = 0;
    for (const std::size_t cases : casesByRow(events)) {
        rank += cases;
        if (std::min(rank - previous, totals.size() - rank) >= fewest) {
            scratch = totals;
            if (const auto [under, over] = kernel::valuesAtRank(scratch, rank - 1); over > under) {
                starts.push_back((under + over) / 2);
                previous = rank;
            }
        }
    }
    return starts;
}

} // namespace

// NOLINTBEGIN(misc-use-internal-linkage): the JSON library finds these by the types' namespace.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(LinearModel, intercept, slopes, sigma)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RegressionEstimator::Row, from, lowest, highest, models)
// NOLINTEND(misc-use-internal-linkage)

RegressionEstimator::RegressionEstimator(const TrainingEvents& training) {
    for (const EventList& events : byCrossedCount(training)) {
        std::vector<Row>& rows = rows_.emplace_back();
        const std::size_t count = rows_.size();
        if (events.size() < fewestCases) {
            continue;
        }
        std::vector<double> totals(events.size());
        std::ranges::transform(events, totals.begin(),
                               [&](const TrainingEvent* event) { return totalTimeOver(event->crossings, count); });
        const std::vector<double> starts = rowStarts(events, totals, count);
        std::vector<EventList> members(starts.size());
        for (std::size_t i = 0; i < events.size(); ++i) {
            // Among so few rows, counting is faster than a search, whose branches cannot be predicted.
            const auto reached = [&](double start) { return start <= totals[i]; };
            members[static_cast<std::size_t>(std::count_if(starts.begin() + 1, starts.end(), reached))].push_back(
                events[i]);
        }
        for (std::size_t i = 0; i < starts.size(); ++i) {
            rows.push_back(trainRow(members[i], count, starts[i], training.onlyTarget));
        }
    }
}

RegressionEstimator::RegressionEstimator(const nlohmann::json& saved, const Ladder& ladder) {
    saved.at("rows_by_count").get_to(rows_);
    requireSaved(rows_.size() == ladder.size(), Message("the estimator is for another number of thresholds"));
    for (std::size_t count = 1; count <= rows_.size(); ++count) {
        requireSaved(std::ranges::is_sorted(rows_[count - 1], {}, &Row::from),
                     Message("the estimator's rows are out of order"));
        for (const Row& row : rows_[count - 1]) {
            const auto fits = [&](const LinearModel& model) { return model.slopes.size() == 2 * count; };
            requireSaved(row.lowest.size() == 2 * count &&
                             std::ranges::equal(row.lowest, row.highest, std::less_equal()) &&
                             allStored(row.models, fits, [](const LinearModel& model) { return model.slopes.empty(); }),
                         Message("a row of the estimator has the wrong length or limits"));
        }
    }
}

nlohmann::json RegressionEstimator::save() const { return {{"rows_by_count", rows_}}; }

Estimate RegressionEstimator::estimate(const Event& event) const {
    // Every path returns this one object, so that it is built in place. Copying it would add half to the time.
    Estimate result;
    std::size_t count = crossedFromLowest(event.crossings);
    if (crossedCount(event.crossings) != count) {
        result.status = EstimateStatus::Incomplete;
        return result;
    }
    while (count > 0 && rows_[count - 1].empty()) {
        --count;
    }
    if (count == 0) {
        result.status = EstimateStatus::TooFewCrossings;
        return result;
    }
    const std::vector<Row>& rows = rows_[count - 1];
    const double total = totalTimeOver(event.crossings, count);
    std::size_t reached = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        reached += rows[i].from <= total ? 1 : 0;
    }
    const Row& row = rows[reached];
    FeatureBuffer buffer;
    const std::span<double> features = featuresOf(event.crossings, count, buffer);
    std::size_t unusual = 0;
    for (std::size_t i = 0; i < features.size(); ++i) {
        // The middle third of the limits is where the bulk of the training events lay.
        unusual +=
            3 * std::abs(2 * features[i] - row.lowest[i] - row.highest[i]) > row.highest[i] - row.lowest[i] ? 1 : 0;
        features[i] = std::min(std::max(features[i], row.lowest[i]), row.highest[i]);
    }
    result.unfamiliar = 4 * unusual >= features.size();
    for (const TargetKind& kind : targetKinds()) {
        if (const LinearModel& model = row.models[kind.target]; !model.slopes.empty()) {
            setFromResponse(result, kind, model(features), model.sigma, event.crossings);
        }
    }
    return result;
}

EstimatorKind regressionKind() {
    return {.name = "calibrated",
            .title = Message("Calibrated"),
            .make = makerOf<RegressionEstimator>(),
            .emphasis = Emphasis::Spectrum,
            .triedWithEveryLadder = true,
            .exports = true};
}

} // namespace mvt
