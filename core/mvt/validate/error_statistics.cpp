#include "mvt/validate/error_statistics.hpp"

#include "mvt/simulate/random.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {

ErrorStatistics summariseErrors(std::span<const double> errors, Target target) {
    const std::vector<double> values = finiteValues(errors);
    ErrorStatistics statistics{.tested = errors.size(),
                               .reconstructed = values.size(),
                               .median = median(values),
                               .mean = mean(values),
                               .sigma = standardDeviation(withinFences(values))};
    if (errors.empty()) {
        return statistics;
    }
    std::vector<double> sizes(errors.size());
    std::ranges::transform(errors, sizes.begin(),
                           [](double error) { return std::isnan(error) ? infinity : std::abs(error); });
    if (kindOf(target).isSize()) {
        const auto shareUnder = [&](double limit) {
            return static_cast<double>(std::ranges::count_if(sizes, [&](double size) { return size < limit; })) /
                   static_cast<double>(sizes.size());
        };
        statistics.within1 = shareUnder(0.01);
        statistics.within5 = shareUnder(0.05);
    }
    statistics.error68 = quantile(std::move(sizes), 0.68);
    return statistics;
}

void forEachResample(std::span<const double> values, const std::function<void(std::span<const double>)>& use) {
    std::vector<double> drawn(values.size());
    Random random(0);
    // Five resamples then lie beyond each end of a 95% interval.
    constexpr int resamples = 200;
    for (int resample = 0; resample < resamples; ++resample) {
        std::ranges::generate(drawn, [&] { return values[random.below(values.size())]; });
        use(drawn);
    }
}

Interval centralInterval(std::span<const double> values) {
    return {quantile(finiteValues(values), 0.025), quantile(finiteValues(values), 0.975)};
}

std::vector<std::size_t> bySizeOfError(std::span<const double> errors) {
    std::vector<std::size_t> order(errors.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return std::fmin(std::abs(errors[i]), infinity); });
    return order;
}

ErrorIntervals bootstrapIntervals(std::span<const double> errors, Target target) {
    std::vector<ErrorStatistics> all;
    forEachResample(errors, [&](std::span<const double> drawn) { all.push_back(summariseErrors(drawn, target)); });
    const auto interval = [&](double ErrorStatistics::*figure) {
        std::vector<double> values(all.size());
        std::ranges::transform(all, values.begin(), figure);
        return centralInterval(values);
    };
    // If all pulses hit or all miss, every resample agrees. The rule of three gives the interval then.
    const auto shareInterval = [&](double ErrorStatistics::*share) {
        const Interval found = interval(share);
        const double unseen = std::min(1.0, 3 / static_cast<double>(errors.size()));
        return found.low == found.high ? Interval{std::max(0.0, found.low - unseen), std::min(1.0, found.high + unseen)}
                                       : found;
    };
    // A resample in which too many pulses fail has no finite size, and must still count.
    const auto sizeInterval = [&] {
        std::vector<double> sizes(all.size());
        std::ranges::transform(all, sizes.begin(), &ErrorStatistics::error68);
        std::ranges::sort(sizes);
        return Interval{sizes[sizes.size() / 40], sizes[sizes.size() * 39 / 40]};
    };
    return {interval(&ErrorStatistics::median), interval(&ErrorStatistics::sigma),
            shareInterval(&ErrorStatistics::within1), shareInterval(&ErrorStatistics::within5), sizeInterval()};
}

std::vector<Histogram> sharedHistograms(const std::vector<std::vector<double>>& errorLists) {
    // The fences are wider than sigma's, so that the tails show.
    constexpr double shownFences = 2.5;
    constexpr double binsPerRoot = 4;
    constexpr double fewestBins = 20;
    constexpr double mostBins = 120;
    double low = 0;
    double high = 0;
    std::size_t longest = 0;
    for (const std::vector<double>& errors : errorLists) {
        for (const double error : withinFences(finiteValues(errors), shownFences)) {
            low = std::min(low, error);
            high = std::max(high, error);
        }
        longest = std::max(longest, errors.size());
    }
    const double bins =
        std::round(std::clamp(binsPerRoot * std::sqrt(static_cast<double>(longest)), fewestBins, mostBins));
    const double width = high > low ? (high - low) / bins : 1e-12;
    std::vector<Histogram> histograms(errorLists.size());
    std::ranges::transform(errorLists, histograms.begin(), [&](const std::vector<double>& errors) {
        Histogram counted = histogram({}, low - width, width, static_cast<std::size_t>(bins) + 3);
        for (const double error : errors) {
            counted.add(std::isnan(error) ? error : counted.centre(counted.nearestBin(error)));
        }
        return counted;
    });
    return histograms;
}

} // namespace mvt
