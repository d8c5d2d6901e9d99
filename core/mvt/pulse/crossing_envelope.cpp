#include "mvt/pulse/crossing_envelope.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

CrossingEnvelope::CrossingEnvelope(const Waveform& waveform, std::size_t peak) {
    const std::span<const double> values = waveform.interior();
    peakTime_ = waveform.time(peak + waveform.edgeSamples());
    highestEnd_ = static_cast<float>(std::max(values.front(), values.back()));

    const auto step = [&](std::size_t outer, std::size_t inner) {
        const auto time = [&](std::size_t i) { return waveform.time(i + waveform.edgeSamples()) - peakTime_; };
        return Step{static_cast<float>(values[outer]), static_cast<float>(values[inner]),
                    static_cast<float>(time(outer)), static_cast<float>(time(inner))};
    };
    for (std::size_t i = 0; i != peak;) {
        i += 1 + kernel::firstAbove(values.subspan(i + 1), values[i]);
        rising_.push_back(step(i - 1, i));
    }
    for (std::size_t i = values.size() - 1; values[i] < values[peak];) {
        i = kernel::lastAbove(values.first(i), values[i]);
        falling_.push_back(step(i + 1, i));
    }
    rising_.shrink_to_fit();
    falling_.shrink_to_fit();
}

std::optional<double> CrossingEnvelope::timeAt(const std::vector<Step>& steps, float level) const {
    const auto step = std::ranges::lower_bound(steps, level, {}, &Step::innerValue);
    if (step == steps.end()) {
        return std::nullopt;
    }
    const double weight = (double{level} - step->outerValue) / (double{step->innerValue} - step->outerValue);
    return peakTime_ + std::lerp(double{step->outerTime}, double{step->innerTime}, weight);
}

std::optional<CrossingPair> CrossingEnvelope::crossings(double level) const {
    // Rounded like the samples, so that a level equal to a sample stays equal to it.
    const auto rounded = static_cast<float>(level);
    if (rounded <= highestEnd_) {
        return std::nullopt;
    }
    const auto rise = timeAt(rising_, rounded);
    const auto fall = timeAt(falling_, rounded);
    if (!rise || !fall || *fall <= *rise) {
        return std::nullopt;
    }
    return CrossingPair{*rise, *fall};
}

} // namespace mvt
