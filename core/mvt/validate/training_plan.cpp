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
    std::size_t windowCopies = 0;
    double windowWeight = 1;
    /// These three set how many copies cover the range, between each two neighbouring heights. Those that are added
    /// near the window make the estimator more exact there, and weigh no more in all.
    std::size_t fewestPerGap = 0;
    double copiesPerLogHeight = 0;
    double copiesNearWindow = 0;
};

struct HeightRange {
    double low;
    double high;

    /// Returns the share of this range, in log height, that lies between these heights.
    [[nodiscard]] double shareBetween(double from, double to) const {
        return std::max(0.0, std::log(std::min(to, high) / std::max(from, low))) / std::log(high / low);
    }
};

/// An estimator's row for a pulse at the window's end reaches about this far beyond it.
HeightRange rangeAround(std::span<const double> window) {
    constexpr double margin = 1.2;
    const auto [lowest, highest] = std::ranges::minmax(window);
    return {lowest / margin, highest * margin};
}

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
/// Each is made from a pulse of about that height, but not from the very nearest: within a photopeak, a high pulse is
/// mostly one of a tall shape, and an estimator that learned this would shrink the peak.
std::vector<RangeCopy> rangeCopies(std::span<const double> spectrum, std::vector<double> heights,
                                   const HeightRange& nearWindow, const PlanSize& size) {
    for (const double end : {nearWindow.low, nearWindow.high}) {
        if (size.copiesNearWindow > 0 && end > heights.front() && end < heights.back()) {
            heights.insert(std::ranges::upper_bound(heights, end), end);
        }
    }
    // The copies weigh this much per unit of log height, against one for the whole window.
    constexpr double weightPerLogHeight = 0.05;
    // A wider choice of sources averages more noise away, and needs more scaling, which blurs a detector's
    // nonlinearity.
    constexpr std::size_t fewestSources = 120;
    // On the simulated detectors, this ratio did better than 1.05 and 1.6.
    constexpr double sourceRatio = 1.3;
    // Places are sorted with their heights, since looking those up would miss the cache at every comparison.
    std::vector<std::pair<double, std::size_t>> sources(spectrum.size());
    for (std::size_t place = 0; place < spectrum.size(); ++place) {
        sources[place] = {spectrum[place], place};
    }
    std::ranges::sort(sources);
    const std::size_t fewest = std::min(sources.size(), fewestSources);
    const auto rankOf = [&](double height) {
        return static_cast<std::size_t>(std::ranges::lower_bound(sources, std::pair(height, std::size_t{0})) -
                                        sources.begin());
    };
    Random random(0, 1);
    std::vector<RangeCopy> plan;
    for (std::size_t i = 1; i < heights.size(); ++i) {
        const double span = std::log(heights[i] / heights[i - 1]);
        const double copiesWanted = size.copiesPerLogHeight * span +
                                    size.copiesNearWindow * nearWindow.shareBetween(heights[i - 1], heights[i]);
        const std::size_t copies = span > 0 ? std::max(size.fewestPerGap, static_cast<std::size_t>(copiesWanted)) : 0;
        for (std::size_t copy = 0; copy < copies; ++copy) {
            const double wanted =
                heights[i - 1] * std::exp(span * (static_cast<double>(copy) + 0.5) / static_cast<double>(copies));
            const std::size_t nearest = rankOf(wanted);
            const std::size_t firstNear = std::min(nearest - std::min(nearest, fewest / 2), sources.size() - fewest);
            const std::size_t first = std::min(firstNear, rankOf(wanted / sourceRatio));
            const std::size_t end = std::max(firstNear + fewest, rankOf(wanted * sourceRatio));
            const auto [height, place] = sources[first + random.below(end - first)];
            plan.push_back({place, wanted / height, weightPerLogHeight * span / static_cast<double>(copies)});
        }
    }
    return plan;
}

TrainingPlan planOf(const TrainingSet& training, std::vector<double> heights, const PlanSize& size) {
    TrainingPlan plan;
    if (size.windowCopies > 0) {
        addWindowCopies(plan, training, size);
    }
    for (const auto& [place, scale, weight] : rangeCopies(heightsOf(training.spectrum()), std::move(heights),
                                                          rangeAround(heightsOf(training.window())), size)) {
        plan.push_back({training.spectrum()[place], scale, weight});
    }
    std::ranges::stable_sort(plan, {}, [](const ScaledCopy& copy) { return copy.pulse.record(); });
    return plan;
}

/// Lists the heights at which the count of crossed thresholds changes, and one well above them.
std::vector<double> heightsOfLadder(std::span<const double> spectrum, const Ladder& ladder, double baseline) {
    // A threshold at the baseline, or far above every pulse, must not ask for endless copies.
    constexpr double largestScaling = 100;
    // Pulses well above the ladder, and above all that were recorded, still get a sensible answer.
    constexpr double overTopThreshold = 4;
    constexpr double overHighestPulse = 1.5;
    const auto [lowest, highest] = std::ranges::minmax(spectrum);
    std::vector<double> heights;
    for (const double level : ladder.levels()) {
        heights.push_back(std::clamp(level - baseline, lowest / largestScaling, highest * largestScaling));
    }
    heights.push_back(std::max(overTopThreshold * heights.back(), overHighestPulse * highest));
    return heights;
}

PlanSize fullSize(const Ladder& ladder, Emphasis emphasis) {
    // Each count of crossed thresholds needs enough copies for a regression, whose features grow with the ladder.
    constexpr std::size_t fewestPerCount = 100;
    constexpr std::size_t morePerThreshold = 6;
    const std::size_t fewestPerGap = fewestPerCount + morePerThreshold * ladder.size();
    return emphasis == Emphasis::Spectrum
               ? PlanSize{.fewestPerGap = fewestPerGap, .copiesPerLogHeight = 400, .copiesNearWindow = 4000}
               : PlanSize{.windowCopies = 4000, .fewestPerGap = fewestPerGap, .copiesPerLogHeight = 400};
}

} // namespace

TrainingPlan fullPlan(const TrainingSet& training, const Ladder& ladder, Emphasis emphasis) {
    const double baseline =
        median(collect(training.window(), [](const PulseSummary& pulse) { return pulse.shape.baseline; }));
    return planOf(training, heightsOfLadder(heightsOf(training.spectrum()), ladder, baseline),
                  fullSize(ladder, emphasis));
}

std::vector<RangeCopy> spectrumPlan(std::span<const double> spectrum, std::span<const double> window,
                                    const Ladder& ladder, double baseline) {
    std::vector<RangeCopy> plan = rangeCopies(spectrum, heightsOfLadder(spectrum, ladder, baseline),
                                              rangeAround(window), fullSize(ladder, Emphasis::Spectrum));
    std::ranges::stable_sort(plan, {}, &RangeCopy::place);
    return plan;
}

TrainingPlan comparisonPlan(const TrainingSet& training, Emphasis emphasis) {
    const auto [low, high] = rangeAround(heightsOf(training.window()));
    return planOf(
        training, {low, high},
        emphasis == Emphasis::Spectrum
            ? PlanSize{.windowCopies = 2000, .windowWeight = 0, .copiesPerLogHeight = 250, .copiesNearWindow = 2000}
            : PlanSize{.windowCopies = 2000, .fewestPerGap = 300, .copiesPerLogHeight = 250});
}

} // namespace mvt
