#include "mvt/validate/training.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/base/sample_kernels.hpp"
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
    if (wanted == 0) {
        return {};
    }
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
    // Sorted with their heights, since looking those up in the summaries would miss the cache at every comparison.
    std::vector<std::pair<double, std::size_t>> sources(data.spectrum.size());
    std::ranges::transform(data.spectrum, sources.begin(),
                           [&](std::size_t record) { return std::pair(heightOf(*data.scan, record), record); });
    std::ranges::sort(sources);
    const std::size_t choice = std::min(sources.size(), std::max<std::size_t>(120, sources.size() / 20));
    Random random(0, 1);
    for (std::size_t i = 1; i < heights.size(); ++i) {
        const double span = std::log(heights[i] / heights[i - 1]);
        const std::size_t rows = span > 0 ? std::max(fewestRows, static_cast<std::size_t>(rowsPerLog * span)) : 0;
        for (std::size_t row = 0; row < rows; ++row) {
            const double wanted =
                heights[i - 1] * std::exp(span * (static_cast<double>(row) + 0.5) / static_cast<double>(rows));
            const auto nearest = static_cast<std::size_t>(
                std::ranges::lower_bound(sources, std::pair(wanted, std::size_t{0})) - sources.begin());
            const std::size_t first = std::min(nearest - std::min(nearest, choice / 2), sources.size() - choice);
            const auto [height, record] = sources[first + random.below(choice)];
            plan.push_back({record, wanted / height, reachDensity * span / static_cast<double>(rows)});
        }
    }
    std::ranges::stable_sort(plan, {}, &ScaledCopy::record);
}

/// Scaling the signal up is scaling the thresholds down.
double levelSeenBy(const ScaledCopy& copy, double level, double baseline) {
    return copy.original ? level : baseline + (level - baseline) / copy.scale;
}

/// Scaling a record down scales its noise down too, while a real small pulse has all of it. The record's own
/// baseline, repeated, makes up the difference with the right bandwidth.
Waveform withNoiseRestored(Waveform waveform, const Pulse& fit, double scale, std::size_t shift) {
    constexpr std::size_t fewestQuietSamples = 32;
    const std::span<double> values = waveform.values;
    const std::size_t quiet = waveform.sampleAfter(fit.onset() - 3 * fit[parameter::rise]);
    if (quiet >= fewestQuietSamples) {
        const double level = kernel::moments(values.first(quiet), 0).sum / static_cast<double>(quiet);
        const double gain = std::sqrt(1 / square(scale) - 1);
        for (std::size_t i = quiet; i < values.size();) {
            const std::size_t from = (i + shift) % quiet;
            const std::size_t length = std::min(quiet - from, values.size() - i);
            kernel::addScaled(values.subspan(i, length), &values[from], gain, level);
            i += length;
        }
    }
    return waveform;
}

/// `number` gives each copy of a record other noise. `waveform` is the record, or empty until a copy needs it.
CrossingTimes digitiseCopy(const TrainingData& data, const ScaledCopy& copy, const Ladder& ladder, std::size_t number,
                           Waveform& waveform) {
    const PulseSummary& pulse = data.scan->pulses[copy.record];
    const auto seen = [&](double level) { return levelSeenBy(copy, level, pulse.fit->baseline()); };
    if (!lacksNoise(copy) && data.digitiser.fall == FallRule::Latest) {
        CrossingTimes times(ladder.size());
        std::ranges::transform(ladder.levels(), times.begin(),
                               [&](double level) { return pulse.envelope.crossings(seen(level)); });
        return times;
    }
    if (waveform.values.empty()) {
        waveform = data.scan->waveform(copy.record);
    }
    std::vector<double> levels(ladder.size());
    std::ranges::transform(ladder.levels(), levels.begin(), seen);
    const Ladder scaled(std::move(levels));
    const FrontEnd comparator{data.digitiser.fall, data.digitiser.hysteresis / copy.scale};
    return lacksNoise(copy)
               ? digitise(withNoiseRestored(waveform, *pulse.fit, copy.scale, 37 * number), scaled, comparator)
               : digitise(waveform, scaled, comparator);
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

CrossingTimes crossingsOf(const Scan& scan, std::size_t record, const Ladder& ladder, const FrontEnd& digitiser) {
    return digitiser.fall == FallRule::Latest ? scan.pulses[record].envelope.crossings(ladder)
                                              : digitise(scan.waveform(record), ladder, digitiser);
}

std::vector<CrossingTimes> crossingsOfPlan(const TrainingData& data, const TrainingPlan& plan, const Ladder& ladder) {
    // Each task takes whole records, so that none is read twice.
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < plan.size(); ++i) {
        if (i == 0 || (i >= starts.back() + 32 && plan[i].record != plan[i - 1].record)) {
            starts.push_back(i);
        }
    }
    starts.push_back(plan.size());
    std::vector<CrossingTimes> all(plan.size());
    Progress unreported;
    forEachIndex(starts.size() - 1, unreported, [&](std::size_t task) {
        Waveform waveform;
        for (std::size_t i = starts[task]; i < starts[task + 1]; ++i) {
            if (i > 0 && plan[i].record != plan[i - 1].record) {
                waveform.values.clear();
            }
            all[i] = digitiseCopy(data, plan[i], ladder, i, waveform);
            if (data.digitiser.tdcStep > 0) {
                // Each copy meets the TDC's steps at its own phase.
                data.digitiser.stamp(all[i], clockOriginOf(i + 1));
                FrontEnd().stamp(all[i], -clockOriginOf(i + 1));
            }
        }
    });
    return all;
}

std::vector<TrainingEvent> digitisePlan(const TrainingData& data, const TrainingPlan& plan, const Ladder& ladder) {
    std::vector<CrossingTimes> crossings = crossingsOfPlan(data, plan, ladder);
    std::vector<TrainingEvent> events;
    events.reserve(plan.size());
    PerTarget<double> truth;
    for (const ScaledCopy& copy : plan) {
        const Pulse& fit = *data.scan->pulses[copy.record].fit;
        if (events.empty() || events.back().record != copy.record) {
            truth = targetsOf(fit);
            truth[Target::Time] = data.arrivalTimes ? data.arrivalTimes->at(copy.record) : fit.onset();
        }
        TrainingEvent& event = events.emplace_back(
            TrainingEvent{.crossings = std::move(crossings[events.size()]),
                          .fit = fit.with(parameter::amplitude, copy.scale * fit[parameter::amplitude]),
                          .truth = truth,
                          .weight = copy.weight,
                          .record = copy.record,
                          .original = copy.original});
        for (const Target target : allTargets) {
            event.truth[target] *= hasRelativeError(target) ? copy.scale : 1;
        }
    }
    return events;
}

std::shared_ptr<const Estimator> train(const TrainingData& data, const Ladder& ladder, const EstimatorKind& kind,
                                       Emphasis emphasis) {
    const std::vector<TrainingEvent> events =
        digitisePlan(data, kind.needsWaveformFit() ? TrainingPlan() : fullPlan(data, ladder, emphasis), ladder);
    TrainingEvents training{.ladder = ladder, .noise = data.noise};
    for (const TrainingEvent& event : events) {
        training.events.push_back(&event);
    }
    return kind.train(training);
}

} // namespace mvt
