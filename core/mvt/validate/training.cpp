#include "mvt/validate/training.hpp"

#include "mvt/simulate/random.hpp"

#include <numbers>

namespace mvt {
namespace {

/// The window's pulses are copied with this relative spread: enough to even out the noise at any one level.
constexpr double focusSpread = 0.03;
/// The weight of the wide copies per unit of log height, with the whole focus weighing one.
constexpr double reachDensity = 0.05;

/// Whether it is worth reading the record again, to restore the noise.
bool lacksNoise(const ScaledCopy& copy) { return copy.scale < 0.7 && !copy.inFocus; }

double heightOf(const Scan& scan, std::size_t record) { return scan.pulses[record].shape.height(); }

std::vector<double> heightsOf(const Scan& scan, std::span<const std::size_t> records) {
    return scan.collect(records, [](const PulseSummary& pulse) { return pulse.shape.height(); });
}

/// Pulses outside the window that are near enough in height to stand in for its own when those are few.
std::vector<std::size_t> neighboursOfFocus(const TrainingData& data, std::size_t wanted) {
    const double centre = median(heightsOf(*data.scan, data.focus));
    const auto distance = [&](std::size_t record) { return std::abs(std::log(heightOf(*data.scan, record) / centre)); };
    std::vector<std::size_t> others;
    std::ranges::set_difference(data.spectrum, data.focus, std::back_inserter(others));
    std::erase_if(others, [&](std::size_t record) { return distance(record) > std::log(3); });
    std::ranges::stable_sort(others, {}, distance);
    others.resize(std::min({others.size(), wanted, data.focus.size()}));
    return others;
}

void addFocus(TrainingPlan& plan, const TrainingData& data, std::size_t rows, double totalWeight) {
    constexpr std::size_t enoughPulses = 600;
    const std::vector<std::size_t> records = spreadSample(data.focus, rows);
    const std::vector<std::size_t> neighbours =
        neighboursOfFocus(data, enoughPulses - std::min(enoughPulses, records.size()));
    const std::size_t copies = std::clamp<std::size_t>(rows / (records.size() + neighbours.size()), 1, 12);
    const double weight = totalWeight / static_cast<double>((records.size() + neighbours.size()) * copies);
    Random random(0);
    for (const std::size_t record : records) {
        for (std::size_t copy = 0; copy < copies; ++copy) {
            plan.push_back({record, copy == 0 ? 1 : std::exp(focusSpread * random.normal()), weight, copy == 0, true});
        }
    }
    for (const std::size_t record : neighbours) {
        for (std::size_t copy = 0; copy < copies; ++copy) {
            const double height = heightOf(*data.scan, records[random.below(records.size())]);
            plan.push_back({record, height / heightOf(*data.scan, record), weight, false, true});
        }
    }
}

/// Spreads copies evenly over the logarithm of the height between each two neighbouring `heights`.
/// Each is made from one of the recorded pulses that need the least scaling.
void addReach(TrainingPlan& plan, const TrainingData& data, const std::vector<double>& heights, std::size_t fewestRows,
              double rowsPerLog) {
    const Scan& scan = *data.scan;
    const auto height = [&](std::size_t record) { return heightOf(scan, record); };
    std::vector<std::size_t> sources = data.spectrum;
    std::ranges::stable_sort(sources, {}, height);
    const std::size_t choice = std::min(sources.size(), std::max<std::size_t>(120, sources.size() / 20));
    Random random(0, 1);
    for (std::size_t i = 1; i < heights.size(); ++i) {
        const double span = std::log(heights[i] / heights[i - 1]);
        const std::size_t rows = span > 0 ? std::max(fewestRows, static_cast<std::size_t>(rowsPerLog * span)) : 0;
        for (std::size_t row = 0; row < rows; ++row) {
            const double wanted =
                heights[i - 1] * std::exp(span * (static_cast<double>(row) + 0.5) / static_cast<double>(rows));
            const auto nearest =
                static_cast<std::size_t>(std::ranges::lower_bound(sources, wanted, {}, height) - sources.begin());
            const std::size_t first = std::min(nearest - std::min(nearest, choice / 2), sources.size() - choice);
            const std::size_t record = sources[first + random.below(choice)];
            plan.push_back({record, wanted / height(record), reachDensity * span / static_cast<double>(rows)});
        }
    }
    std::ranges::stable_sort(plan, {}, &ScaledCopy::record);
}

/// Scaling the signal up is scaling the thresholds down.
Ladder ladderSeenBy(const ScaledCopy& copy, const Ladder& ladder, double baseline) {
    std::vector<double> levels = ladder.levels();
    for (double& level : levels) {
        level = copy.original ? level : baseline + (level - baseline) / copy.scale;
    }
    return Ladder(std::move(levels));
}

/// Scaling a record down scales its noise down too, while a real small pulse has all of it. The record's own
/// baseline, repeated, makes up the difference with the right bandwidth.
Waveform withNoiseRestored(Waveform waveform, const Pulse& fit, double scale, std::size_t shift) {
    constexpr std::size_t fewestQuietSamples = 32;
    std::vector<double> quiet;
    const double quietUntil = fit.onset() - 3 * fit[parameter::rise];
    for (std::size_t i = 0; i < waveform.size() && waveform.time(i) < quietUntil; ++i) {
        quiet.push_back(waveform.values[i]);
    }
    if (quiet.size() >= fewestQuietSamples) {
        const double level = mean(quiet);
        const double gain = std::sqrt(1 / square(scale) - 1);
        for (std::size_t i = quiet.size(); i < waveform.size(); ++i) {
            waveform.values[i] += gain * (quiet[(i + shift) % quiet.size()] - level);
        }
    }
    return waveform;
}

/// `number` gives each copy of a record other noise.
CrossingTimes digitiseCopy(const TrainingData& data, const ScaledCopy& copy, const Waveform& waveform,
                           const Ladder& scaled, std::size_t number) {
    const Digitiser comparator{data.digitiser.fall, data.digitiser.hysteresis / copy.scale};
    if (!lacksNoise(copy)) {
        return digitise(waveform, scaled, comparator);
    }
    const Pulse& fit = *data.scan->pulses[copy.record].fit;
    return digitise(withNoiseRestored(waveform, fit, copy.scale, 37 * number), scaled, comparator);
}

} // namespace

TrainingPlan fullPlan(const TrainingData& data, const Ladder& ladder, Emphasis emphasis) {
    const Scan& scan = *data.scan;
    const double baseline =
        median(scan.collect(data.focus, [](const PulseSummary& pulse) { return pulse.shape.baseline; }));
    const auto [lowest, highest] = std::ranges::minmax(heightsOf(scan, data.spectrum));
    std::vector<double> heights;
    for (const double level : ladder.levels()) {
        heights.push_back(std::clamp(level - baseline, lowest / 100, highest * 100));
    }
    heights.push_back(std::max(4 * heights.back(), 1.5 * highest));

    TrainingPlan plan;
    const bool even = emphasis == Emphasis::Spectrum;
    // With every height alike, the focus only tells the model fits their prior.
    addFocus(plan, data, even ? 300 : 4000, even ? 1e-9 : 1);
    addReach(plan, data, heights, 100 + 6 * ladder.size(), even ? 2000 : 400);
    return plan;
}

TrainingPlan comparisonPlan(const TrainingData& data) {
    const auto [lowest, highest] = std::ranges::minmax(heightsOf(*data.scan, data.focus));
    TrainingPlan plan;
    addFocus(plan, data, 2000, 1);
    addReach(plan, data, {lowest / 1.1, highest * 1.1}, 300, 250);
    return plan;
}

double clockOriginOf(std::size_t record) {
    return 1000_ns * std::fmod(static_cast<double>(record + 1) * std::numbers::phi, 1.0);
}

CrossingTimes crossingsOf(const Scan& scan, std::size_t record, const Ladder& ladder, const Digitiser& digitiser) {
    return digitiser.fall == FallRule::Latest ? scan.pulses[record].envelope.crossings(ladder)
                                              : digitise(scan.waveform(record), ladder, digitiser);
}

std::vector<TrainingEvent> digitisePlan(const TrainingData& data, const TrainingPlan& plan, const Ladder& ladder) {
    std::vector<TrainingEvent> events;
    events.reserve(plan.size());
    Waveform waveform;
    PerTarget<double> truth;
    for (const ScaledCopy& copy : plan) {
        const PulseSummary& pulse = data.scan->pulses[copy.record];
        const Pulse& fit = *pulse.fit;
        const bool fromFile = lacksNoise(copy) || data.digitiser.fall != FallRule::Latest;
        if (events.empty() || events.back().record != copy.record) {
            truth = targetsOf(fit);
            truth[Target::Time] = data.arrivalTimes ? data.arrivalTimes->at(copy.record) : fit.onset();
            waveform = {};
        }
        if (fromFile && waveform.values.empty()) {
            waveform = data.scan->waveform(copy.record);
        }
        const Ladder scaled = ladderSeenBy(copy, ladder, fit.baseline());
        TrainingEvent& event = events.emplace_back(
            TrainingEvent{.crossings = fromFile ? digitiseCopy(data, copy, waveform, scaled, events.size())
                                                : pulse.envelope.crossings(scaled),
                          .fit = fit.with(parameter::amplitude, copy.scale * fit[parameter::amplitude]),
                          .truth = truth,
                          .weight = copy.weight,
                          .record = copy.record,
                          .original = copy.original});
        for (const Target target : allTargets) {
            event.truth[target] *= hasRelativeError(target) ? copy.scale : 1;
        }
        if (data.digitiser.tdcStep > 0) {
            // Each copy meets the TDC's steps at its own phase.
            data.digitiser.stamp(event.crossings, clockOriginOf(events.size()));
            Digitiser().stamp(event.crossings, -clockOriginOf(events.size()));
        }
    }
    return events;
}

std::shared_ptr<const Estimator> train(const TrainingData& data, const Ladder& ladder, const EstimatorKind& kind,
                                       Emphasis emphasis) {
    const std::vector<TrainingEvent> events =
        digitisePlan(data, kind.needsWaveformFit() ? TrainingPlan() : fullPlan(data, ladder, emphasis), ladder);
    TrainingSet training{.ladder = ladder, .noise = data.noise};
    for (const TrainingEvent& event : events) {
        training.events.push_back(&event);
    }
    return kind.train(training);
}

} // namespace mvt
