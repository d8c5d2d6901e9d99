#include "mvt/characterise/record_shape.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <iterator>
#include <numeric>
#include <vector>

namespace mvt {
namespace {

using Samples = std::span<const double>;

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

/// Returns the most that the values climb above their running minimum.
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
    const double justUnder = std::nextafter(shape.peak, -infinity);
    for (std::size_t first = peak; first < values.size();) {
        std::size_t end = first;
        while (end < values.size() && values[end] == shape.peak) {
            ++end;
        }
        longest = std::max(longest, end - first);
        first = end + kernel::firstAbove(values.subspan(end), justUnder);
    }
    // A parabola stays within one step of its top for this long.
    const double natural = static_cast<double>(shape.samplesAboveHalf) * std::sqrt(2 * shape.step / shape.height());
    // Two equal samples can straddle any peak. A wider margin rejects fewer good pulses and misses more clipped ones.
    constexpr std::size_t fewestFlatSamples = 3;
    constexpr double flatnessMargin = 1.5;
    return longest >= fewestFlatSamples && static_cast<double>(longest - 1) > flatnessMargin * natural;
}

/// An amplifier's rail has noise on it, so its flat top is flat only within that.
bool hasNoisyFlatTop(Samples values, const RecordShape& shape) {
    // The band under the highest sample must be wide enough to hold the noise on a rail.
    constexpr double bandSigmas = 5;
    const double band = bandSigmas * shape.noise;
    const auto inBand = static_cast<double>(kernel::countAbove(values, shape.peak - band));
    const double natural =
        static_cast<double>(shape.samplesAboveHalf) * std::sqrt(2 * (band + shape.step) / shape.height());
    // The test needs a pulse much taller than the band, and allows for a few samples that noise lifts into it.
    constexpr double leastHeightInBands = 6;
    constexpr double spareSamples = 3;
    return shape.height() > leastHeightInBands * band && inBand > spareSamples + natural;
}

void measureBaseline(Samples quiet, RecordShape& shape) {
    const auto count = static_cast<double>(quiet.size());
    shape.quietSamples = quiet.size();
    shape.baseline = quiet[0] + kernel::moments(quiet, quiet[0]).sum / count;
    const kernel::Moments moments = kernel::moments(quiet, shape.baseline);
    shape.noise = std::sqrt(moments.squares / (count - 1));
    shape.noiseCorrelation = moments.squares > 0 ? moments.neighbourProducts / moments.squares : 0;
}

double timeAtIndex(const Waveform& waveform, double interiorIndex) {
    const std::size_t before = static_cast<std::size_t>(interiorIndex) + waveform.edgeSamples();
    return std::lerp(waveform.time(before), waveform.time(std::min(before + 1, waveform.size() - 1)),
                     interiorIndex - std::floor(interiorIndex));
}

} // namespace

Waveform trimmed(Waveform waveform, const std::optional<SampleRange>& range) {
    if (!range) {
        return waveform;
    }
    // A file may have been replaced by one with shorter records since the range was found.
    const std::size_t end = std::min(range->end, waveform.size());
    const std::size_t first = range->first < end ? range->first : 0;
    waveform.start = waveform.time(first);
    for (std::vector<double>* list : {&waveform.values, &waveform.times}) {
        if (!list->empty()) {
            list->resize(end);
            list->erase(list->begin(), list->begin() + static_cast<std::ptrdiff_t>(first));
        }
    }
    return waveform;
}

double roughMedian(Samples values) {
    std::vector<double> some;
    // More values would steady the median, but it is taken for every record.
    constexpr std::size_t mostValues = 256;
    for (std::size_t i = 0; i < values.size(); i += 1 + values.size() / mostValues) {
        some.push_back(values[i]);
    }
    return median(std::move(some));
}

RecordShape measureShape(const Waveform& waveform) {
    // Fewer samples before the pulse give no usable baseline and noise; asking for more would reject short
    // pre-triggers.
    constexpr std::size_t fewestQuietSamples = 3;
    const Samples values = waveform.interior();
    const auto [highest, step] = kernel::peakAndStep(values);
    RecordShape shape{.peak = values[highest],
                      .peakIndex = highest,
                      .baseline = roughMedian(highest / 2 >= fewestQuietSamples ? values.first(highest / 2) : values),
                      .step = step};
    if (shape.height() <= 0) {
        return shape;
    }
    const double half = shape.baseline + shape.height() / 2;
    shape.samplesAboveHalf = kernel::countAbove(values, half);
    shape.flatTop = hasFlatTop(values, highest, shape);

    // The record is smoothed over a twelfth of the pulse's width, so that noise makes no edges or bumps of its own.
    // More smoothing would blunt the rising edge.
    constexpr std::size_t widthPerReach = 24;
    const std::size_t reach = shape.samplesAboveHalf / widthPerReach;
    // Where the smoothing spans many samples, the means of blocks of them do as well and cost less.
    constexpr std::size_t leastReachForBlocks = 8;
    const std::size_t block = reach >= leastReachForBlocks ? std::bit_floor(reach / 2) : 1;
    std::vector<double> means(values.size() / block);
    kernel::blockMeans(values, block, means);
    const std::vector<double> smooth = movingAverage(means, reach / block);
    const std::size_t top = kernel::peakAndStep(smooth).highest;
    const auto atTop = smooth.begin() + static_cast<std::ptrdiff_t>(top);
    shape.secondPeak =
        std::max(largestRebound(atTop, smooth.end()), largestRebound(std::reverse_iterator(atTop), smooth.rend()));

    const auto edge = [&](std::ptrdiff_t direction, double fraction) {
        const auto position = descendTo(smooth, top, direction, std::lerp(shape.baseline, smooth[top], fraction));
        return position ? std::optional((*position + 0.5) * static_cast<double>(block) - 0.5) : std::nullopt;
    };
    const auto rise20 = edge(-1, 0.2);
    const auto rise80 = edge(-1, 0.8);
    const auto fall50 = edge(+1, 0.5);
    if (!rise20 || !rise80 || *rise20 < fewestQuietSamples) {
        return shape;
    }
    // This many rise times before the 20% point, even a Gaussian edge has died away. If the pre-trigger is too short
    // for that, its first half is used.
    constexpr double quietRiseTimes = 2;
    const double quietEnd =
        std::max({*rise20 - quietRiseTimes * (*rise80 - *rise20), *rise20 / 2, double{fewestQuietSamples}});
    measureBaseline(values.first(static_cast<std::size_t>(quietEnd)), shape);
    shape.flatTop |= hasNoisyFlatTop(values, shape);
    // The baseline has just moved, and under pick-up it can move far enough to take this crossing out of the record.
    const auto rise50 = edge(-1, 0.5);
    if (rise50 && fall50 && smooth[top] > shape.baseline) {
        shape.landmarks = {.baseline = shape.baseline,
                           .height = smooth[top] - shape.baseline,
                           .rise20 = timeAtIndex(waveform, *rise20),
                           .rise80 = timeAtIndex(waveform, *rise80),
                           .fall50 = timeAtIndex(waveform, *fall50)};
        shape.halfRise = timeAtIndex(waveform, *rise50);
    }
    return shape;
}

} // namespace mvt
