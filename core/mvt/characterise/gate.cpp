#include "mvt/characterise/gate.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

void Gate::requireValid() const {
    if (!(from < to && to - from < 1)) {
        throw Error(Message("A gate cannot run from %1 to %2.", formatQuantity(from, Unit::Second),
                            formatQuantity(to, Unit::Second)),
                    Message("Give the earlier end first, and each with its unit: -10ns:200ns."));
    }
}

Gate recordedPartOf(const Gate& gate, const Waveform& waveform, const RecordShape& shape) {
    return {std::max(gate.from, waveform.time(waveform.edgeSamples()) - shape.halfRise),
            std::min(gate.to, waveform.time(waveform.size() - 1 - waveform.edgeSamples()) - shape.halfRise)};
}

double gatedArea(const Waveform& waveform, const RecordShape& shape, const Gate& gate) {
    const double from = std::max(shape.halfRise + gate.from, waveform.time(waveform.edgeSamples()));
    const double to = std::min(shape.halfRise + gate.to, waveform.time(waveform.size() - 1 - waveform.edgeSamples()));
    if (!(to > from)) {
        return 0;
    }
    const auto trapezoid = [&](double start, double startValue, double end, double endValue) {
        return (end - start) * ((startValue + endValue) / 2 - shape.baseline);
    };
    const std::vector<double>& values = waveform.values;
    const std::size_t first = waveform.sampleAfter(from);
    const std::size_t last = waveform.sampleAfter(to) - 1;
    const auto valueAt = [&](double time, std::size_t before) {
        const std::size_t after = std::min(before + 1, waveform.size() - 1);
        return after == before
                   ? values[before]
                   : std::lerp(values[before], values[after],
                               (time - waveform.time(before)) / (waveform.time(after) - waveform.time(before)));
    };
    const double atFrom = valueAt(from, std::max<std::size_t>(first, 1) - 1);
    const double atTo = valueAt(to, last);
    if (first > last) {
        return trapezoid(from, atFrom, to, atTo);
    }
    double area = trapezoid(from, atFrom, waveform.time(first), values[first]) +
                  trapezoid(waveform.time(last), values[last], to, atTo);
    if (waveform.times.empty()) {
        const double sum = kernel::moments(std::span(values).subspan(first, last - first + 1), shape.baseline).sum;
        return area + waveform.interval * (sum - ((values[first] + values[last]) / 2 - shape.baseline));
    }
    for (std::size_t i = first; i < last; ++i) {
        area += trapezoid(waveform.times[i], values[i], waveform.times[i + 1], values[i + 1]);
    }
    return area;
}

double gatedAreaNoise(const Waveform& waveform, const RecordShape& shape, const Gate& gate) {
    // The end of the baseline stands in for the gate, and the rest for the baseline. A stretch as long as the gate sees
    // slow noise as the gate does; a shorter one is scaled as if the noise were white beyond its length.
    const double length = recordedPartOf(gate, waveform, shape).length();
    const double gated = std::max(1.0, length / waveform.interval);
    const std::size_t inner = std::min(static_cast<std::size_t>(gated), shape.quietSamples / 2);
    if (inner == 0) {
        return noValue;
    }
    const std::span<const double> quiet = waveform.interior().first(shape.quietSamples);
    const std::size_t outer = quiet.size() - inner;
    const auto perSample = [](std::size_t count) { return 1 / static_cast<double>(count); };
    const double difference = mean(quiet.last(inner)) - mean(quiet.first(outer));
    return difference * length *
           std::sqrt((1 / gated + perSample(quiet.size())) / (perSample(inner) + perSample(outer)));
}

} // namespace mvt
