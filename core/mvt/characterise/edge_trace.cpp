#include "mvt/characterise/edge_trace.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {

EdgeScale EdgeScale::forWidth(double width) {
    // Fewer points would align the pulses too roughly, and more would only cost time.
    constexpr double pointsPerWidth = 8;
    const double block = std::max(1.0, std::floor(width / pointsPerWidth));
    return {static_cast<std::size_t>(block), static_cast<std::size_t>(std::max(1.0, std::round(width / 2 / block)))};
}

EdgeTrace::EdgeTrace(const Waveform& waveform, const EdgeScale& scale)
    : levels(waveform.interior().size() / scale.block), steps(levels.size() + 1) {
    kernel::blockMeans(waveform.interior(), scale.block, levels);
    std::vector<double> sums(levels.size() + 1);
    std::partial_sum(levels.begin(), levels.end(), sums.begin() + 1);
    for (std::size_t point = 1; point < levels.size(); ++point) {
        const std::size_t before = std::min(point, scale.reach);
        const std::size_t after = std::min(levels.size() - point, scale.reach);
        const double step = (sums[point + after] - sums[point]) / static_cast<double>(after) -
                            (sums[point] - sums[point - before]) / static_cast<double>(before);
        // Near the record's ends fewer points are averaged, so the step is scaled down to be no noisier.
        steps[point] = step * static_cast<double>(std::min(before, after)) / static_cast<double>(scale.reach);
    }
}

RisingEdge EdgeTrace::largestEdge(double from, double to) const {
    const auto pointAt = [&](double position) {
        return steps.begin() +
               static_cast<std::ptrdiff_t>(std::clamp(position, 0.0, static_cast<double>(steps.size() - 1)));
    };
    auto top = std::max_element(pointAt(from), pointAt(to) + 1);
    while (top + 1 != steps.end() && top[1] > *top) {
        ++top;
    }
    while (top != steps.begin() && top[-1] > *top) {
        --top;
    }
    const auto position = static_cast<double>(top - steps.begin());
    if (top == steps.begin() || top + 1 == steps.end() || top[-1] + top[1] >= 2 * *top) {
        return {position, *top};
    }
    // A parabola through the three highest steps places the edge between points.
    const double shift = (top[1] - top[-1]) / (2 * (2 * *top - top[-1] - top[1]));
    return {position + shift, *top + shift * (top[1] - top[-1]) / 4};
}

double valueBetween(std::span<const double> values, double position, double outside) {
    if (!(position >= 0 && position + 1 < static_cast<double>(values.size()))) {
        return outside;
    }
    const auto before = static_cast<std::size_t>(position);
    return values[before] + (position - static_cast<double>(before)) * (values[before + 1] - values[before]);
}

} // namespace mvt
