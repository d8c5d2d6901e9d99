#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace mvt {

/// Stands for a number that does not exist. The statistics here return it when they have too few values.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

inline constexpr double fwhmPerSigma = 2.354820045;

[[nodiscard]] constexpr double square(double value) { return value * value; }

[[nodiscard]] double mean(std::span<const double> values);
/// With n - 1 in the denominator.
[[nodiscard]] double standardDeviation(std::span<const double> values);
/// Interpolates linearly between order statistics, as NumPy does.
[[nodiscard]] double quantile(std::vector<double> values, double fraction);
/// The quantiles at a small fraction and at one less it. It reorders the values, of which there must be some.
[[nodiscard]] std::pair<double, double> outerQuantiles(std::span<double> values, double fraction);
[[nodiscard]] double median(std::vector<double> values);
/// The first value, in rising order, at which the weight so far reaches this fraction of the total.
[[nodiscard]] double weightedQuantile(std::span<const double> values, std::span<const double> weights, double fraction);
/// The median absolute deviation, scaled to equal sigma for Gaussian values.
[[nodiscard]] double robustSigma(std::vector<double> values);
/// The values no more than `reach` interquartile ranges outside the quartiles.
[[nodiscard]] std::vector<double> withinFences(std::vector<double> values, double reach = 1.5);

[[nodiscard]] std::vector<double> finiteValues(std::span<const double> values);

/// Of values in rising order; both ends are included.
[[nodiscard]] double countBetween(std::span<const double> sorted, double low, double high);

/// Linear between the knots, which must rise, and constant beyond them.
[[nodiscard]] double interpolate(std::span<const double> knots, std::span<const double> values, double position);

/// At most `limit` of the indices, evenly spread over them.
[[nodiscard]] std::vector<std::size_t> spreadSample(std::span<const std::size_t> indices, std::size_t limit);

/// Counts in bins of equal width.
struct Histogram {
    double low = 0;
    double binWidth = 1;
    std::vector<double> counts;
    std::size_t outside = 0;

    [[nodiscard]] double centre(std::size_t bin) const { return low + (static_cast<double>(bin) + 0.5) * binWidth; }
    void add(double value);
    /// Those outside included.
    [[nodiscard]] std::size_t entries() const;
    /// Of the values in the bins, to a fraction of a bin.
    [[nodiscard]] double median() const;
    /// The outer bins stand for everything beyond them.
    [[nodiscard]] std::size_t nearestBin(double value) const;
    [[nodiscard]] double high() const { return low + static_cast<double>(counts.size()) * binWidth; }
};

[[nodiscard]] Histogram histogram(std::span<const double> values, double low, double binWidth, std::size_t bins);

} // namespace mvt
