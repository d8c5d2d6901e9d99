#include "mvt/pulse/crossing_envelope.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Steps climb about evenly from the record's ends to its peak.
std::size_t likelyStep(std::size_t steps, double level, double highestEnd, double peak) {
    return static_cast<std::size_t>((level - highestEnd) / (peak - highestEnd) * static_cast<double>(steps - 1));
}

} // namespace

CrossingEnvelope::CrossingEnvelope(const Waveform& waveform, std::size_t peak) {
    const std::span<const double> values = waveform.interior();
    peakTime_ = waveform.time(peak + waveform.edgeSamples());
    highestEnd_ = static_cast<float>(std::max(values.front(), values.back()));
    peak_ = static_cast<float>(values[peak]);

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
    if (steps.empty()) {
        return std::nullopt;
    }
    // The time goes into fetching steps from memory, and a search that widens from a good guess touches few.
    const std::size_t last = steps.size() - 1;
    std::size_t low = likelyStep(steps.size(), level, highestEnd_, peak_);
    std::size_t high = low;
    constexpr std::size_t stepsPerCacheLine = 4;
    for (std::size_t reach = stepsPerCacheLine; steps[high].innerValue < level; reach *= 2) {
        low = high;
        high = std::min(last, high + reach);
    }
    for (std::size_t reach = stepsPerCacheLine; low > 0 && steps[low].innerValue >= level; reach *= 2) {
        high = low;
        low -= std::min(low, reach);
    }
    const Step* step = &steps[low];
    for (std::size_t left = high - low + 1; left > 1; left -= left / 2) {
        step += static_cast<std::size_t>(step[left / 2 - 1].innerValue < level) * (left / 2);
    }
    const double weight = (double{level} - step->outerValue) / (double{step->innerValue} - step->outerValue);
    return peakTime_ + (step->outerTime + weight * (double{step->innerTime} - step->outerTime));
}

std::optional<CrossingPair> CrossingEnvelope::crossings(double level) const {
    // Rounded like the samples, so that a level equal to a sample stays equal to it.
    const auto rounded = static_cast<float>(level);
    if (!(rounded > highestEnd_ && rounded <= peak_)) {
        return std::nullopt;
    }
    // The falling steps are fetched from memory while the rising ones are searched.
    if (!falling_.empty()) {
        __builtin_prefetch(&falling_[likelyStep(falling_.size(), rounded, highestEnd_, peak_)]);
    }
    const auto rise = timeAt(rising_, rounded);
    const auto fall = timeAt(falling_, rounded);
    if (!rise || !fall || *fall <= *rise) {
        return std::nullopt;
    }
    return CrossingPair{*rise, *fall};
}

} // namespace mvt
