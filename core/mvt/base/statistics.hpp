#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace mvt {

/// Stands for a number that does not exist. The statistics here return it when they have too few values.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

inline constexpr double fwhmPerSigma = 2.354820045;

[[nodiscard]] constexpr double square(double value) { return value * value; }

[[nodiscard]] double mean(std::span<const double> values);
/// The denominator is n - 1.
[[nodiscard]] double standardDeviation(std::span<const double> values);
/// Interpolates linearly between order statistics, as NumPy does.
[[nodiscard]] double quantile(std::vector<double> values, double fraction);
/// Returns the quantiles at a small fraction and at one less it. There must be some values.
[[nodiscard]] std::pair<double, double> outerQuantiles(std::span<const double> values, double fraction);
[[nodiscard]] double median(std::vector<double> values);
/// Returns the first value, in rising order, at which the weight so far reaches this fraction of the total.
[[nodiscard]] double weightedQuantile(std::span<const double> values, std::span<const double> weights, double fraction);
/// Returns the median absolute deviation, scaled to equal sigma for Gaussian values.
[[nodiscard]] double robustSigma(std::vector<double> values);
/// Keeps the values no more than `reach` interquartile ranges outside the quartiles.
[[nodiscard]] std::vector<double> withinFences(std::vector<double> values, double reach = 1.5);

[[nodiscard]] std::vector<double> finiteValues(std::span<const double> values);

/// The values must be in rising order. Both ends are included.
[[nodiscard]] double countBetween(std::span<const double> sorted, double low, double high);

/// The curve is linear between the knots, which must rise, and constant beyond them.
[[nodiscard]] double interpolate(std::span<const double> knots, std::span<const double> values, double position);

/// Picks at most `limit` of the items, evenly spread over them.
template <typename Items> [[nodiscard]] auto spreadSample(const Items& items, std::size_t limit) {
    const std::size_t count = std::min(limit, items.size());
    std::vector<typename Items::value_type> sample;
    sample.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        sample.push_back(items[i * items.size() / count]);
    }
    return sample;
}

/// Counts in bins of equal width.
struct Histogram {
    double low = 0;
    double binWidth = 1;
    std::vector<double> counts;
    std::size_t outside = 0;

    [[nodiscard]] double centre(std::size_t bin) const { return low + (static_cast<double>(bin) + 0.5) * binWidth; }
    void add(double value);
    /// Values outside the bins count too.
    [[nodiscard]] std::size_t entries() const;
    /// Only the values in the bins count, and the result is exact to a fraction of a bin.
    [[nodiscard]] double median() const;
    /// The outer bins stand for everything beyond them.
    [[nodiscard]] std::size_t nearestBin(double value) const;
    [[nodiscard]] double high() const { return low + static_cast<double>(counts.size()) * binWidth; }
};

[[nodiscard]] Histogram histogram(std::span<const double> values, double low, double binWidth, std::size_t bins);

} // namespace mvt
