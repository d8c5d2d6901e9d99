#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {

double mean(std::span<const double> values) {
    return values.empty() ? noValue
                          : std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double standardDeviation(std::span<const double> values) {
    if (values.size() < 2) {
        return noValue;
    }
    const double centre = mean(values);
    double sum = 0;
    for (const double value : values) {
        sum += square(value - centre);
    }
    return std::sqrt(sum / static_cast<double>(values.size() - 1));
}

double quantile(std::vector<double> values, double fraction) {
    if (values.empty()) {
        return noValue;
    }
    const double position = fraction * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<std::ptrdiff_t>(position);
    std::ranges::nth_element(values, lower);
    const double weight = position - std::floor(position);
    if (weight == 0) {
        return *lower;
    }
    // A weighted sum, unlike a difference, stays right when a value is infinite.
    return (1 - weight) * *lower + weight * *std::min_element(lower + 1, values.end());
}

double median(std::vector<double> values) { return quantile(std::move(values), 0.5); }

double robustSigma(std::vector<double> values) {
    constexpr double gaussianQuartile = 0.6744897501960817;
    const double centre = median(values);
    for (double& value : values) {
        value = std::abs(value - centre);
    }
    return median(std::move(values)) / gaussianQuartile;
}

std::vector<double> withinFences(std::vector<double> values, double reach) {
    const double lower = quantile(values, 0.25);
    const double upper = quantile(values, 0.75);
    const double margin = reach * (upper - lower);
    std::erase_if(values, [&](double value) { return value < lower - margin || value > upper + margin; });
    return values;
}

std::vector<std::size_t> spreadSample(std::span<const std::size_t> indices, std::size_t limit) {
    std::vector<std::size_t> sample(std::min(limit, indices.size()));
    for (std::size_t i = 0; i < sample.size(); ++i) {
        sample[i] = indices[i * indices.size() / sample.size()];
    }
    return sample;
}

Histogram histogram(std::span<const double> values, double low, double binWidth, std::size_t bins) {
    Histogram result{.low = low, .binWidth = binWidth, .counts = std::vector<double>(bins)};
    for (const double value : values) {
        const double position = (value - low) / binWidth;
        if (position >= 0 && position < static_cast<double>(bins)) {
            ++result.counts[static_cast<std::size_t>(position)];
        } else {
            ++result.outside;
        }
    }
    return result;
}

} // namespace mvt
