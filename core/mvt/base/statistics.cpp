#include "mvt/base/statistics.hpp"

#include "mvt/base/selection_kernels.hpp"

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
    const auto [lower, upper] = kernel::valuesAtRank(values, static_cast<std::size_t>(position));
    const double weight = position - std::floor(position);
    // A weighted sum, unlike a difference, stays right when a value is infinite.
    return weight == 0 ? lower : (1 - weight) * lower + weight * upper;
}

std::pair<double, double> outerQuantiles(std::span<const double> values, double fraction) {
    const double position = fraction * static_cast<double>(values.size() - 1);
    std::vector<double> scratch(values.size());
    const auto fromEnd = [&](double sign) {
        std::ranges::transform(values, scratch.begin(), [sign](double value) { return sign * value; });
        const auto [outer, inner] = kernel::valuesAtRank(scratch, static_cast<std::size_t>(position));
        return sign * std::lerp(outer, inner, position - std::floor(position));
    };
    return {fromEnd(1), fromEnd(-1)};
}

double median(std::vector<double> values) { return quantile(std::move(values), 0.5); }

double weightedQuantile(std::span<const double> values, std::span<const double> weights, double fraction) {
    if (values.empty()) {
        return noValue;
    }
    std::vector<std::pair<double, double>> points(values.size());
    std::ranges::transform(values, weights, points.begin(),
                           [](double value, double weight) { return std::pair(value, weight); });
    // Selection takes linear time, where sorting would not. Its partition has no branches to mispredict.
    double wanted = fraction * std::accumulate(weights.begin(), weights.end(), 0.0);
    for (std::span rest(points);;) {
        const auto [lesser, greater] = std::minmax(rest.front().first, rest.back().first);
        const double pivot = std::max(lesser, std::min(rest[rest.size() / 2].first, greater));
        const auto moveToFront = [&](auto belongs) {
            std::size_t count = 0;
            double weight = 0;
            for (auto& point : rest) {
                const bool taken = belongs(point.first);
                weight += static_cast<double>(taken) * point.second;
                std::swap(point, rest[count]);
                count += static_cast<std::size_t>(taken);
            }
            return std::pair(count, weight);
        };
        auto [count, weight] = moveToFront([&](double value) { return value < pivot; });
        if (count == 0) {
            std::tie(count, weight) = moveToFront([&](double value) { return !(value > pivot); });
            if (weight >= wanted || count == rest.size()) {
                return pivot;
            }
        }
        if (weight >= wanted) {
            rest = rest.first(count);
        } else {
            wanted -= weight;
            rest = rest.subspan(count);
        }
    }
}

std::vector<double> finiteValues(std::span<const double> values) {
    std::vector<double> finite;
    finite.reserve(values.size());
    std::ranges::copy_if(values, std::back_inserter(finite), [](double value) { return std::isfinite(value); });
    return finite;
}

double countBetween(std::span<const double> sorted, double low, double high) {
    return static_cast<double>(std::ranges::upper_bound(sorted, high) - std::ranges::lower_bound(sorted, low));
}

double interpolate(std::span<const double> knots, std::span<const double> values, double position) {
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(knots, position) - knots.begin());
    if (after == 0 || after == knots.size()) {
        return after == 0 ? values.front() : values.back();
    }
    return std::lerp(values[after - 1], values[after],
                     (position - knots[after - 1]) / (knots[after] - knots[after - 1]));
}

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

void Histogram::add(double value) {
    const double position = (value - low) / binWidth;
    if (position >= 0 && position < static_cast<double>(counts.size())) {
        ++counts[static_cast<std::size_t>(position)];
    } else {
        ++outside;
    }
}

std::size_t Histogram::entries() const {
    return outside + static_cast<std::size_t>(std::accumulate(counts.begin(), counts.end(), 0.0));
}

double Histogram::median() const {
    double wanted = std::accumulate(counts.begin(), counts.end(), 0.0) / 2;
    for (std::size_t bin = 0; bin < counts.size(); wanted -= counts[bin++]) {
        if (counts[bin] > 0 && counts[bin] >= wanted) {
            return centre(bin) + (wanted / counts[bin] - 0.5) * binWidth;
        }
    }
    return noValue;
}

std::size_t Histogram::nearestBin(double value) const {
    return static_cast<std::size_t>(
        std::fmin(std::fmax((value - low) / binWidth, 0), static_cast<double>(counts.size() - 1)));
}

Histogram histogram(std::span<const double> values, double low, double binWidth, std::size_t bins) {
    Histogram result{.low = low, .binWidth = binWidth, .counts = std::vector<double>(bins)};
    for (const double value : values) {
        result.add(value);
    }
    return result;
}

} // namespace mvt
