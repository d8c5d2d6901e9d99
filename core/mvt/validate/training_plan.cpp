#include "mvt/validate/training_plan.hpp"

#include "mvt/simulate/random.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace mvt {
namespace {

/// More copies smooth the estimator, and slow every training, which a drag and a search repeat many times.
struct PlanSize {
    /// About so many copies stand for the window, and together they have this weight.
    std::size_t windowCopies;
    double windowWeight = 1;
    /// These two set how many copies cover the rest of the range, between each two neighbouring heights.
    std::size_t fewestPerGap;
    double copiesPerLogHeight;
};

double heightOf(const RecordedPulse& pulse) { return pulse.shape().height(); }

/// Finds pulses outside the window that are near enough in height to stand in for its own when those are few.
PulseList neighboursOfWindow(const TrainingSet& training, std::size_t wanted) {
    if (wanted == 0) {
        return {};
    }
    // Scaled further, a pulse's noise and shape would be unlike the window's.
    constexpr double furthestRatio = 3;
    const double centre = median(heightsOf(training.window()));
    const auto distance = [&](const RecordedPulse& pulse) { return std::abs(std::log(heightOf(pulse) / centre)); };
    PulseList others;
    std::ranges::set_difference(training.spectrum(), training.window(), std::back_inserter(others), {},
                                &RecordedPulse::record, &RecordedPulse::record);
    std::erase_if(others, [&](const RecordedPulse& pulse) { return distance(pulse) > std::log(furthestRatio); });
    std::ranges::stable_sort(others, {}, distance);
    others.erase(others.begin() +
                     static_cast<std::ptrdiff_t>(std::min({others.size(), wanted, training.window().size()})),
                 others.end());
    return others;
}

void addWindowCopies(TrainingPlan& plan, const TrainingSet& training, const PlanSize& size) {
    // With this many pulses of its own, the window needs no neighbours.
    constexpr std::size_t enoughPulses = 600;
    // Copies share their record's noise, so more of them add little.
    constexpr std::size_t mostCopiesOfOne = 12;
    // This relative spread of the copies is enough to even out the noise at any one level.
    constexpr double scaleSpread = 0.03;
    const PulseList pulses = spreadSample(training.window(), size.windowCopies);
    const PulseList neighbours = neighboursOfWindow(training, enoughPulses - std::min(enoughPulses, pulses.size()));
    const std::size_t copies =
        std::clamp<std::size_t>(size.windowCopies / (pulses.size() + neighbours.size()), 1, mostCopiesOfOne);
    const double weight = size.windowWeight / static_cast<double>((pulses.size() + neighbours.size()) * copies);
    Random random(0);
    for (const RecordedPulse& pulse : pulses) {
        for (std::size_t copy = 0; copy < copies; ++copy) {
            plan.push_back({pulse, copy == 0 ? 1 : std::exp(scaleSpread * random.normal()), weight, copy == 0, true});
        }
    }
    for (const RecordedPulse& pulse : neighbours) {
        for (std::size_t copy = 0; copy < copies; ++copy) {
            const double height = heightOf(pulses[random.below(pulses.size())]);
            plan.push_back({pulse, height / heightOf(pulse), weight, false, true});
        }
    }
}

/// Spreads copies evenly over the logarithm of the height between each two neighbouring `heights`.
/// Each is made from one of the recorded pulses that need the least scaling.
void addRangeCopies(TrainingPlan& plan, Pulses spectrum, const std::vector<double>& heights, const PlanSize& size) {
    // The copies weigh this much per unit of log height, against one for the whole window.
    constexpr double weightPerLogHeight = 0.05;
    // A wider choice of sources averages more noise away, and needs more scaling.
    constexpr std::size_t fewestSources = 120;
    constexpr std::size_t partsOfSpectrum = 20;
    // Places are sorted with their heights, since looking those up would miss the cache at every comparison.
    std::vector<std::pair<double, std::size_t>> sources(spectrum.size());
    for (std::size_t place = 0; place < spectrum.size(); ++place) {
        sources[place] = {heightOf(spectrum[place]), place};
    }
    std::ranges::sort(sources);
    const std::size_t choice = std::min(sources.size(), std::max(fewestSources, sources.size() / partsOfSpectrum));
    Random random(0, 1);
    for (std::size_t i = 1; i < heights.size(); ++i) {
        const double span = std::log(heights[i] / heights[i - 1]);
        const std::size_t copies =
            span > 0 ? std::max(size.fewestPerGap, static_cast<std::size_t>(size.copiesPerLogHeight * span)) : 0;
        for (std::size_t copy = 0; copy < copies; ++copy) {
            const double wanted =
                heights[i - 1] * std::exp(span * (static_cast<double>(copy) + 0.5) / static_cast<double>(copies));
            const auto nearest = static_cast<std::size_t>(
                std::ranges::lower_bound(sources, std::pair(wanted, std::size_t{0})) - sources.begin());
            const std::size_t first = std::min(nearest - std::min(nearest, choice / 2), sources.size() - choice);
            const auto [height, place] = sources[first + random.below(choice)];
            plan.push_back({spectrum[place], wanted / height, weightPerLogHeight * span / static_cast<double>(copies)});
        }
    }
}

TrainingPlan planOf(const TrainingSet& training, const std::vector<double>& heights, const PlanSize& size) {
    TrainingPlan plan;
    addWindowCopies(plan, training, size);
    addRangeCopies(plan, training.spectrum(), heights, size);
    std::ranges::stable_sort(plan, {}, [](const ScaledCopy& copy) { return copy.pulse.record(); });
    return plan;
}

} // namespace

TrainingPlan fullPlan(const TrainingSet& training, const Ladder& ladder, Emphasis emphasis) {
    // A threshold at the baseline, or far above every pulse, must not ask for endless copies.
    constexpr double largestScaling = 100;
    // Pulses well above the ladder, and above all that were recorded, still get a sensible answer.
    constexpr double overTopThreshold = 4;
    constexpr double overHighestPulse = 1.5;
    const double baseline =
        median(collect(training.window(), [](const PulseSummary& pulse) { return pulse.shape.baseline; }));
    const auto [lowest, highest] = std::ranges::minmax(heightsOf(training.spectrum()));
    std::vector<double> heights;
    for (const double level : ladder.levels()) {
        heights.push_back(std::clamp(level - baseline, lowest / largestScaling, highest * largestScaling));
    }
    heights.push_back(std::max(overTopThreshold * heights.back(), overHighestPulse * highest));

    // Each count of crossed thresholds needs enough copies for a regression, whose features grow with the ladder.
    constexpr std::size_t fewestPerCount = 100;
    constexpr std::size_t morePerThreshold = 6;
    const std::size_t fewestPerGap = fewestPerCount + morePerThreshold * ladder.size();
    // With every height alike, the window only tells the model fits their prior, and has next to no weight.
    return planOf(training, heights,
                  emphasis == Emphasis::Spectrum
                      ? PlanSize{.windowCopies = 300,
                                 .windowWeight = 1e-9,
                                 .fewestPerGap = fewestPerGap,
                                 .copiesPerLogHeight = 2000}
                      : PlanSize{.windowCopies = 4000, .fewestPerGap = fewestPerGap, .copiesPerLogHeight = 400});
}

TrainingPlan comparisonPlan(const TrainingSet& training) {
    // The window's own copies scatter a little beyond its ends.
    constexpr double margin = 1.1;
    const auto [lowest, highest] = std::ranges::minmax(heightsOf(training.window()));
    return planOf(training, {lowest / margin, highest * margin},
                  {.windowCopies = 2000, .fewestPerGap = 300, .copiesPerLogHeight = 250});
}

} // namespace mvt
