#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace mvt {

/// Stands for a number that does not exist. The statistics here return it when they have too few values.
inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();

[[nodiscard]] constexpr double square(double value) { return value * value; }

[[nodiscard]] double mean(std::span<const double> values);
/// With n - 1 in the denominator.
[[nodiscard]] double standardDeviation(std::span<const double> values);
/// Interpolates linearly between order statistics, as NumPy does.
[[nodiscard]] double quantile(std::vector<double> values, double fraction);
[[nodiscard]] double median(std::vector<double> values);
/// The median absolute deviation, scaled to equal sigma for Gaussian values.
[[nodiscard]] double robustSigma(std::vector<double> values);
/// The values no more than `reach` interquartile ranges outside the quartiles.
[[nodiscard]] std::vector<double> withinFences(std::vector<double> values, double reach = 1.5);

/// At most `limit` of the indices, evenly spread over them.
[[nodiscard]] std::vector<std::size_t> spreadSample(std::span<const std::size_t> indices, std::size_t limit);

/// Counts in bins of equal width.
struct Histogram {
    double low = 0;
    double binWidth = 1;
    std::vector<double> counts;
    std::size_t outside = 0;

    [[nodiscard]] double centre(std::size_t bin) const { return low + (static_cast<double>(bin) + 0.5) * binWidth; }
    [[nodiscard]] double high() const { return low + static_cast<double>(counts.size()) * binWidth; }
};

[[nodiscard]] Histogram histogram(std::span<const double> values, double low, double binWidth, std::size_t bins);

} // namespace mvt
