#include "mvt/characterise/record_shape.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {
namespace {

using Samples = std::span<const double>;

std::size_t highestIndex(Samples values) {
    return static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
}

double roughMedian(Samples values) {
    std::vector<double> some;
    for (std::size_t i = 0; i < values.size(); i += 1 + values.size() / 256) {
        some.push_back(values[i]);
    }
    return median(std::move(some));
}

double smallestStep(Samples values) {
    double step = infinity;
    for (std::size_t i = 1; i < values.size(); ++i) {
        const double change = std::abs(values[i] - values[i - 1]);
        step = change > 0 && change < step ? change : step;
    }
    return std::isfinite(step) ? step : 0;
}

std::vector<double> movingAverage(Samples values, std::size_t reach) {
    std::vector<double> sums(values.size() + 1);
    std::partial_sum(values.begin(), values.end(), sums.begin() + 1);
    std::vector<double> averages(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t first = i - std::min(i, reach);
        const std::size_t end = std::min(values.size(), i + reach + 1);
        averages[i] = (sums[end] - sums[first]) / static_cast<double>(end - first);
    }
    return averages;
}

/// The most that the values climb above their lowest so far.
template <typename Iterator> double largestRebound(Iterator first, const Iterator& last) {
    double lowest = infinity;
    double rebound = 0;
    for (; first != last; ++first) {
        lowest = std::min(lowest, *first);
        rebound = std::max(rebound, *first - lowest);
    }
    return rebound;
}

/// Walks from the peak, `direction` samples at a time, to the fractional index where the values drop to `level`.
std::optional<double> descendTo(Samples values, std::size_t peak, std::ptrdiff_t direction, double level) {
    for (auto i = static_cast<std::ptrdiff_t>(peak); i + direction >= 0 && i + direction < std::ssize(values);
         i += direction) {
        const double inner = values[static_cast<std::size_t>(i)];
        const double outer = values[static_cast<std::size_t>(i + direction)];
        if (outer <= level && inner > outer) {
            return static_cast<double>(i) + static_cast<double>(direction) * (inner - level) / (inner - outer);
        }
    }
    return std::nullopt;
}

bool hasFlatTop(Samples values, std::size_t peak, const RecordShape& shape) {
    std::size_t longest = 0;
    std::size_t run = 0;
    for (const double value : values.subspan(peak)) {
        run = value == shape.peak ? run + 1 : 0;
        longest = std::max(longest, run);
    }
    // A parabola stays within one step of its top for this long.
    const double natural = static_cast<double>(shape.samplesAboveHalf) * std::sqrt(2 * shape.step / shape.height());
    return longest >= 3 && static_cast<double>(longest - 1) > 1.5 * natural;
}

/// An amplifier's rail has noise on it, so its flat top is flat only within that.
bool hasNoisyFlatTop(Samples values, const RecordShape& shape) {
    const double band = 5 * shape.noise;
    const auto inBand =
        static_cast<double>(std::ranges::count_if(values, [&](double value) { return value > shape.peak - band; }));
    const double natural =
        static_cast<double>(shape.samplesAboveHalf) * std::sqrt(2 * (band + shape.step) / shape.height());
    return shape.height() > 6 * band && inBand > 3 + natural;
}

void measureBaseline(Samples quiet, RecordShape& shape) {
    shape.baseline = mean(quiet);
    shape.noise = standardDeviation(quiet);
    double product = 0;
    for (std::size_t i = 1; i < quiet.size(); ++i) {
        product += (quiet[i] - shape.baseline) * (quiet[i - 1] - shape.baseline);
    }
    shape.noiseCorrelation =
        shape.noise > 0 ? product / static_cast<double>(quiet.size() - 1) / square(shape.noise) : 0;
}

double timeAtIndex(const Waveform& waveform, double interiorIndex) {
    const std::size_t before = static_cast<std::size_t>(interiorIndex) + waveform.edgeSamples();
    return std::lerp(waveform.time(before), waveform.time(std::min(before + 1, waveform.size() - 1)),
                     interiorIndex - std::floor(interiorIndex));
}

} // namespace

RecordShape measureShape(const Waveform& waveform) {
    constexpr std::size_t fewestQuietSamples = 3;
    const Samples values = waveform.interior();
    const std::size_t highest = highestIndex(values);
    RecordShape shape{.peak = values[highest],
                      .baseline = roughMedian(highest / 2 >= fewestQuietSamples ? values.first(highest / 2) : values),
                      .step = smallestStep(values)};
    if (shape.height() <= 0) {
        return shape;
    }
    const double half = shape.baseline + shape.height() / 2;
    shape.samplesAboveHalf =
        static_cast<std::size_t>(std::ranges::count_if(values, [&](double v) { return v > half; }));
    shape.flatTop = hasFlatTop(values, highest, shape);

    // Smoothed over a twelfth of the pulse's width, so that noise makes no edges or bumps of its own.
    const std::vector<double> smooth = movingAverage(values, shape.samplesAboveHalf / 24);
    const std::size_t top = highestIndex(smooth);
    const auto atTop = smooth.begin() + static_cast<std::ptrdiff_t>(top);
    shape.secondPeak =
        std::max(largestRebound(atTop, smooth.end()), largestRebound(std::reverse_iterator(atTop), smooth.rend()));

    const auto edge = [&](std::ptrdiff_t direction, double fraction) {
        return descendTo(smooth, top, direction, std::lerp(shape.baseline, smooth[top], fraction));
    };
    const auto rise20 = edge(-1, 0.2);
    const auto rise80 = edge(-1, 0.8);
    const auto fall50 = edge(+1, 0.5);
    if (!rise20 || !rise80 || *rise20 < fewestQuietSamples) {
        return shape;
    }
    // Two rise times back, even a Gaussian edge has died away. A short pre-trigger gives its first half.
    const double quietEnd = std::max({*rise20 - 2 * (*rise80 - *rise20), *rise20 / 2, double{fewestQuietSamples}});
    measureBaseline(values.first(static_cast<std::size_t>(quietEnd)), shape);
    shape.flatTop |= hasNoisyFlatTop(values, shape);
    if (fall50 && smooth[top] > shape.baseline) {
        shape.landmarks = {.baseline = shape.baseline,
                           .height = smooth[top] - shape.baseline,
                           .rise20 = timeAtIndex(waveform, *rise20),
                           .rise80 = timeAtIndex(waveform, *rise80),
                           .fall50 = timeAtIndex(waveform, *fall50)};
    }
    return shape;
}

} // namespace mvt
