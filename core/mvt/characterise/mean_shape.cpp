#include "mvt/characterise/mean_shape.hpp"

#include "mvt/base/parallel.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {
namespace {

std::vector<double> gridFor(Pulses pulses) {
    // Even a slow tail is over within so many widths at half height, and an edge within so many rise times.
    constexpr double widthsAfter = 30;
    constexpr double riseTimesBefore = 10;
    // The grid resolves the rising edge, unless that would make it longer than this.
    constexpr double pointsPerRise = 10;
    constexpr double mostPoints = 4000;
    const double rise = median(collect(pulses, [](const PulseSummary& pulse) {
        return pulse.shape.landmarks->rise80 - pulse.shape.landmarks->rise20;
    }));
    const double width = median(collect(
        pulses, [](const PulseSummary& pulse) { return pulse.shape.landmarks->fall50 - pulse.shape.halfRise; }));
    const double record = pulses.front().sampleInterval() * static_cast<double>(pulses.front().samplesPerRecord());
    const double before = std::min(record, riseTimesBefore * rise);
    const double after = std::min(record, widthsAfter * width);
    const double step = std::max(rise / pointsPerRise, (before + after) / mostPoints);
    std::vector<double> times(static_cast<std::size_t>((before + after) / step) + 2);
    for (std::size_t point = 0; point < times.size(); ++point) {
        times[point] = step * (static_cast<double>(point) - std::ceil(before / step));
    }
    return times;
}

/// Each value is the record's mean over one step of the grid, so that no sample is wasted. It is NaN outside.
std::vector<double> traceOn(const std::vector<double>& times, const RecordedPulse& pulse) {
    const Waveform waveform = pulse.waveform();
    const double start = waveform.time(waveform.edgeSamples()) - pulse.shape().halfRise;
    const double end = waveform.time(waveform.size() - 1 - waveform.edgeSamples()) - pulse.shape().halfRise;
    const double step = times[1] - times[0];
    std::vector<double> trace(times.size());
    std::ranges::transform(times, trace.begin(), [&](double time) {
        return time < start || time > end
                   ? noValue
                   : gatedArea(waveform, pulse.shape(), {time - step / 2, time + step / 2}) / step;
    });
    return trace;
}

} // namespace

Gate MeanShape::mainLobe(double share) const {
    // Further from the peak, the shape changes more slowly, so more points are averaged against the noise.
    constexpr std::ptrdiff_t distancePerReach = 10;
    const std::ptrdiff_t peak = std::ranges::max_element(values) - values.begin();
    const auto smoothAt = [&](std::ptrdiff_t point) {
        const std::ptrdiff_t reach =
            std::min({std::abs(point - peak) / distancePerReach, point, std::ssize(values) - 1 - point});
        return mean(std::span(values).subspan(point - reach, 2 * reach + 1));
    };
    const auto end = [&](std::ptrdiff_t direction) {
        std::ptrdiff_t point = peak;
        for (; point + direction >= 0 && point + direction < std::ssize(values); point += direction) {
            if (const double outer = smoothAt(point + direction); outer <= share) {
                const double inner = smoothAt(point);
                return std::lerp(times[point], times[point + direction], (inner - share) / (inner - outer));
            }
        }
        return times[point];
    };
    return {end(-1), end(+1)};
}

MeanShape meanShapeOf(Pulses pulses, Progress& progress) {
    MeanShape shape{.times = gridFor(pulses)};
    std::vector<std::vector<double>> traces(pulses.size());
    progress.begin(Message("Reading pulses"), pulses.size());
    forEachIndex(pulses.size(), progress, [&](std::size_t i) { traces[i] = traceOn(shape.times, pulses[i]); });

    // Summing before dividing weighs each pulse by its height, so that small, noisy ones count less.
    std::vector<double> heights(shape.times.size());
    std::vector<std::size_t> counts(shape.times.size());
    shape.values.resize(shape.times.size());
    for (std::size_t i = 0; i < pulses.size(); ++i) {
        for (std::size_t point = 0; point < shape.times.size(); ++point) {
            if (!std::isnan(traces[i][point])) {
                shape.values[point] += traces[i][point];
                heights[point] += pulses[i].shape().landmarks->height;
                ++counts[point];
            }
        }
    }
    std::ranges::transform(shape.values, heights, shape.values.begin(), std::divides());
    const auto common = [&](std::size_t count) { return 2 * count > pulses.size(); };
    const auto first = std::ranges::find_if(counts, common) - counts.begin();
    const auto end = counts.rend() - std::find_if(counts.rbegin(), counts.rend(), common);
    for (std::vector<double>* list : {&shape.times, &shape.values}) {
        *list = {list->begin() + first, list->begin() + end};
    }
    const double highest = std::ranges::max(shape.values);
    for (double& value : shape.values) {
        value /= highest;
    }
    return shape;
}

} // namespace mvt
