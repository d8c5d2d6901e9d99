#include "mvt/characterise/mean_shape.hpp"

#include "mvt/base/parallel.hpp"

#include <algorithm>
#include <cmath>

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

double smoothPoint(std::span<const double> values, std::ptrdiff_t peak, std::ptrdiff_t point) {
    constexpr std::ptrdiff_t distancePerReach = 10;
    const std::ptrdiff_t reach =
        std::min({std::abs(point - peak) / distancePerReach, point, std::ssize(values) - 1 - point});
    return mean(values.subspan(point - reach, 2 * reach + 1));
}

/// Returns the mean of the traces at one point as a share of their heights, or NaN if most records end before it.
double meanAt(const std::vector<std::vector<double>>& traces, std::span<const double> heights, std::size_t point) {
    std::vector<double> shares(traces.size());
    for (std::size_t i = 0; i < traces.size(); ++i) {
        shares[i] = traces[i][point] / heights[i];
    }
    std::vector<double> present = finiteValues(shares);
    if (2 * present.size() <= traces.size()) {
        return noValue;
    }
    // Second pulses would raise the tail, so a share far from the others is left out. Single photons are smaller than
    // the least reach, and stay in.
    constexpr double reachSigmas = 5;
    constexpr double leastReach = 0.1;
    const double middle = median(present);
    const auto isNear = [&](double share) { return std::abs(share - middle) <= leastReach; };
    const double reach = std::ranges::all_of(present, isNear)
                             ? leastReach
                             : std::max(leastReach, reachSigmas * robustSigma(std::move(present)));
    // Summing before dividing weighs each pulse by its height, so that small, noisy ones count less.
    double sum = 0;
    double weight = 0;
    for (std::size_t i = 0; i < traces.size(); ++i) {
        if (std::abs(shares[i] - middle) <= reach) {
            sum += traces[i][point];
            weight += heights[i];
        }
    }
    return sum / weight;
}

} // namespace

std::size_t MeanShape::peakIndex() const {
    // Looking for the known highest value saves a pass over the long tail.
    return std::ranges::find(values, 1.0) - values.begin();
}

double MeanShape::smoothAt(double time) const {
    const std::ptrdiff_t point = std::lround((time - times[0]) / (times[1] - times[0]));
    return smoothPoint(values, static_cast<std::ptrdiff_t>(peakIndex()),
                       std::clamp<std::ptrdiff_t>(point, 0, std::ssize(values) - 1));
}

Gate MeanShape::mainLobe(double share) const {
    const auto peak = static_cast<std::ptrdiff_t>(peakIndex());
    const auto end = [&](std::ptrdiff_t direction) {
        std::ptrdiff_t point = peak;
        for (; point + direction >= 0 && point + direction < std::ssize(values); point += direction) {
            if (const double outer = smoothPoint(values, peak, point + direction); outer <= share) {
                const double inner = smoothPoint(values, peak, point);
                return std::lerp(times[point], times[point + direction], (inner - share) / (inner - outer));
            }
        }
        return times[point];
    };
    return {end(-1), end(+1)};
}

MeanShape meanShapeOf(Pulses pulses, Progress& progress) {
    if (pulses.empty()) {
        return {};
    }
    const std::vector<double> times = gridFor(pulses);
    std::vector<std::vector<double>> traces(pulses.size());
    progress.begin(Message("Reading pulses"), pulses.size() + times.size());
    forEachIndex(pulses.size(), progress, [&](std::size_t i) { traces[i] = traceOn(times, pulses[i]); });
    const std::vector<double> heights =
        collect(pulses, [](const PulseSummary& pulse) { return pulse.shape.landmarks->height; });
    std::vector<double> means(times.size());
    forEachIndex(times.size(), progress, [&](std::size_t point) { means[point] = meanAt(traces, heights, point); });

    // Every record holds time zero, so the points that most of them hold are one stretch.
    const auto isMissing = [](double value) { return std::isnan(value); };
    const auto first = std::ranges::find_if_not(means, isMissing);
    const auto end = std::find_if(first, means.end(), isMissing);
    MeanShape shape{{times.begin() + (first - means.begin()), times.begin() + (end - means.begin())}, {first, end}};
    if (shape.values.size() < 2 || !(std::ranges::max(shape.values) > 0)) {
        return {};
    }
    const double highest = std::ranges::max(shape.values);
    for (double& value : shape.values) {
        value /= highest;
    }
    return shape;
}

} // namespace mvt
