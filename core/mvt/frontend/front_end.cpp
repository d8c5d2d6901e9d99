#include "mvt/frontend/front_end.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/frontend/low_pass.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mvt {
namespace {

/// The record's own baseline, repeated, makes up the missing noise with the right bandwidth.
Waveform withNoiseRestored(Waveform waveform, const RecordShape& shape, double scale, std::size_t seed) {
    // Successive seeds start far enough apart for their noise to be unrelated.
    constexpr std::size_t samplesPerSeed = 37;
    const std::size_t shift = samplesPerSeed * seed;
    // A shorter stretch, repeated, would be a tone and no noise.
    constexpr std::size_t fewestQuietSamples = 32;
    const std::span<double> values = std::span(waveform.values).subspan(waveform.edgeSamples());
    const std::size_t quiet = shape.quietSamples;
    if (quiet >= fewestQuietSamples) {
        const double gain = std::sqrt(1 / square(scale) - 1);
        for (std::size_t i = quiet; i < values.size();) {
            const std::size_t from = (i + shift) % quiet;
            const std::size_t length = std::min(quiet - from, values.size() - i);
            kernel::addScaled(values.subspan(i, length), &values[from], gain, shape.baseline);
            i += length;
        }
    }
    return waveform;
}

/// Counts the values before the first that is under the level.
std::size_t leadingAtOrAbove(std::span<const double> values, double level) {
    // Whole stretches are passed over at a vector's speed. Longer ones leave more to be searched one by one.
    constexpr std::size_t stretch = 64;
    const double justUnder = std::nextafter(level, -infinity);
    std::size_t passed = 0;
    while (passed + stretch <= values.size() &&
           kernel::countAbove(values.subspan(passed, stretch), justUnder) == stretch) {
        passed += stretch;
    }
    while (passed < values.size() && values[passed] >= level) {
        ++passed;
    }
    return passed;
}

} // namespace

const Waveform& LastRecord::of(const RecordedPulse& pulse) {
    if (owner_ != &pulse.summary()) {
        waveform_ = pulse.waveform();
        owner_ = &pulse.summary();
    }
    return waveform_;
}

CrossingTimes FrontEnd::switchingTimes(const Waveform& waveform, const Ladder& ladder) const {
    CrossingTimes times(ladder.size());
    if (!waveform.allFinite()) {
        return times;
    }
    const std::vector<double>& values = waveform.values;
    const auto between = [&](std::size_t below, std::size_t above, double level) {
        return std::lerp(waveform.time(below), waveform.time(above),
                         (level - values[below]) / (values[above] - values[below]));
    };
    const std::size_t begin = waveform.edgeSamples();
    const std::size_t end = waveform.size() - 1 - waveform.edgeSamples();
    // These are the outermost samples at or above the level; they only move inwards as the level rises.
    std::size_t first = begin;
    std::size_t last = end;
    for (std::size_t threshold = 0; threshold < ladder.size(); ++threshold) {
        const double level = ladder[threshold];
        const double justUnder = std::nextafter(level, -infinity);
        first += kernel::firstAbove(std::span(values).subspan(first, last - first), justUnder);
        const std::span<const double> later = std::span(values).subspan(first + 1, last - first);
        const std::size_t lastHighOne = kernel::lastAbove(later, justUnder);
        last = lastHighOne < later.size() ? first + 1 + lastHighOne : first;
        if (first == begin || values[first] < level) {
            continue;
        }
        std::size_t lastHigh = last;
        double release = level;
        if (fall == FallRule::First) {
            release -= hysteresis;
            lastHigh = first + leadingAtOrAbove(std::span(values).subspan(first + 1, end - first), release);
        }
        if (lastHigh < end) {
            const CrossingPair pair{between(first - 1, first, level), between(lastHigh + 1, lastHigh, release)};
            times[threshold] = pair.fall > pair.rise ? std::optional(pair) : std::nullopt;
        }
    }
    return times;
}

CrossingTimes FrontEnd::switchingTimes(const RecordedPulse& pulse, const Ladder& ladder) const {
    LastRecord last;
    return switchingTimes(ScaledPulse{pulse}, ladder, last);
}

std::optional<CrossingPair> FrontEnd::switchingTimes(const RecordedPulse& pulse, double level) const {
    return envelopeSuffices() ? pulse.summary().envelope.crossings(level)
                              : switchingTimes(pulse, Ladder({level})).front();
}

CrossingTimes FrontEnd::switchingTimes(const ScaledPulse& copy, const Ladder& ladder, LastRecord& last) const {
    const RecordShape& shape = copy.pulse.shape();
    // Scaling the signal up is scaling the thresholds down. The baseline is the record's, which a poor fit can miss.
    const auto seen = [&, baseline = shape.baseline](double level) {
        return copy.scale == 1 ? level : baseline + (level - baseline) / copy.scale;
    };
    if (envelopeSuffices() && !copy.noiseSeed) {
        CrossingTimes times(ladder.size());
        std::ranges::transform(ladder.levels(), times.begin(),
                               [&](double level) { return copy.pulse.summary().envelope.crossings(seen(level)); });
        return times;
    }
    std::vector<double> levels(ladder.size());
    std::ranges::transform(ladder.levels(), levels.begin(), seen);
    const Ladder scaledLadder(std::move(levels));
    FrontEnd scaled = *this;
    scaled.hysteresis /= copy.scale;
    const Waveform& waveform = last.of(copy.pulse);
    return copy.noiseSeed
               ? scaled.switchingTimes(withNoiseRestored(waveform, shape, copy.scale, *copy.noiseSeed), scaledLadder)
               : scaled.switchingTimes(waveform, scaledLadder);
}

PulseCrossings FrontEnd::crossingsOf(const RecordedPulse& pulse) const {
    const LowPass::Filtered* filtered = lowPass ? &lowPass->of(pulse) : nullptr;
    const CrossingEnvelope* envelope = filtered != nullptr ? &filtered->envelope : &pulse.summary().envelope;
    return {[envelope](double level) { return envelope->crossings(level); }, pulse.shape().baseline,
            filtered != nullptr ? filtered->peak : pulse.shape().peak};
}

PulseCrossings FrontEnd::crossingsOf(Waveform waveform, double baseline) const {
    const auto seen =
        std::make_shared<const Waveform>(lowPass ? lowPass->applied(std::move(waveform)) : std::move(waveform));
    return {[*this, seen](double level) { return switchingTimes(*seen, Ladder({level})).front(); }, baseline};
}

double FrontEnd::stamped(double time) const { return tdcStep > 0 ? tdcStep * std::round(time / tdcStep) : time; }

CrossingTimes FrontEnd::stamped(CrossingTimes times, double clockOrigin) const {
    for (auto& pair : times) {
        if (pair) {
            pair = {stamped(pair->rise + clockOrigin), stamped(pair->fall + clockOrigin)};
        }
    }
    return times;
}

CrossingTimes delayed(CrossingTimes times, double delay) { return FrontEnd().stamped(std::move(times), delay); }

double clockOriginOf(std::size_t event) {
    // Multiples of the golden ratio fill the interval evenly, so events meet every phase of any TDC's step.
    return 1000_ns * std::fmod(static_cast<double>(event + 1) * std::numbers::phi, 1.0);
}

} // namespace mvt
