#include "mvt/characterise/baseline.hpp"

#include "mvt/characterise/orientation.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Each value is NaN if the record does not show it.
struct QuietStretch {
    double level = noValue;
    double noise = noValue;
    double crest = noValue; ///< The height of the highest sample.
    double share = noValue; ///< The stretch's share of the record.
    double step = noValue;
};

QuietStretch quietStretchOf(const Waveform& waveform) {
    const RecordShape shape = waveform.allFinite() ? measureShape(waveform) : RecordShape();
    if (!std::isfinite(shape.noise)) {
        return {};
    }
    const std::span<const double> quiet = waveform.interior().first(shape.quietSamples);
    // A smaller pulse may lie before the highest. It raises the standard deviation far over the robust one, which
    // coarse ADC steps alone cannot do.
    constexpr double raisedByAPulse = 3;
    constexpr std::size_t fewestSamples = 32;
    constexpr std::size_t enoughSamples = 128;
    const std::vector<double> some = spreadSample(quiet, enoughSamples);
    const double robust = std::max(robustSigma(some), shape.step / std::sqrt(12.0));
    if (quiet.size() >= fewestSamples && shape.noise > raisedByAPulse * robust) {
        return {.level = median(some), .noise = robust};
    }
    return {.level = shape.baseline,
            .noise = shape.noiseWithRounding(),
            .crest = std::ranges::max(quiet) - shape.baseline,
            .share = static_cast<double>(quiet.size()) / static_cast<double>(waveform.size()),
            .step = shape.step};
}

} // namespace

Baseline typicalBaseline(const DataSet& data, Polarity polarity) {
    std::vector<QuietStretch> stretches = lookAtSample(
        data, [&](std::size_t index) { return quietStretchOf(readUpright(data, index, polarity).waveform); });
    const auto each = [&](double QuietStretch::*member) {
        std::vector<double> values(stretches.size());
        std::ranges::transform(stretches, values.begin(), member);
        return finiteValues(values);
    };
    if (each(&QuietStretch::level).empty()) {
        return {};
    }
    Baseline baseline{median(each(&QuietStretch::level)), median(each(&QuietStretch::noise))};
    // A stretch much longer than the shortest third reaches past the trigger, so its crest may be a small pulse.
    constexpr double longestOverShort = 1.25;
    const double longest = longestOverShort * quantile(each(&QuietStretch::share), 1.0 / 3);
    std::erase_if(stretches, [&](const QuietStretch& stretch) { return stretch.share > longest; });
    // The crests of any noise follow about Gumbel's law: each further standard deviation is passed a third as often,
    // and a record that is e times as long adds less than one. This margin lets one empty record in a thousand pass.
    constexpr double marginSigmas = 6;
    constexpr std::size_t fewestCrests = 40;
    if (const std::vector<double> crests = each(&QuietStretch::crest); crests.size() >= fewestCrests) {
        const double spread = std::max(robustSigma(crests), median(each(&QuietStretch::step)) / 2);
        baseline.reach = median(crests) + (marginSigmas - std::log(median(each(&QuietStretch::share)))) * spread;
    }
    return baseline;
}

bool isEmpty(const Waveform& waveform, const RecordShape& shape, const Baseline& baseline) {
    // A baseline that flickers by one ADC step is no pulse, however small its variance. A step of many sigma is not
    // the ADC's, but the pulse's own edge.
    constexpr double largestAdcStepSigmas = 10;
    if (shape.height() < 1.5 * shape.step && shape.step < largestAdcStepSigmas * baseline.noise) {
        return true;
    }
    // The highest of n Gaussian samples is near sqrt(2 ln n) sigma, and rarely more than the margin above that.
    constexpr double marginSigmas = 2.5;
    const double gaussianSigmas = std::sqrt(2 * std::log(static_cast<double>(waveform.size()))) + marginSigmas;
    const double gaussianReach = gaussianSigmas * baseline.noise;
    // The crests of Gaussian noise give a reach within this share of that, and a less certain one.
    constexpr double clearlyBounded = 0.7;
    if (shape.height() > gaussianReach || baseline.reach > clearlyBounded * gaussianReach) {
        return shape.height() <= gaussianReach;
    }
    // A few samples before an early crest may all lie in a trough, so the whole record has a say in the baseline.
    return std::min(shape.height(), shape.peak - roughMedian(waveform.interior())) <= baseline.reach;
}

} // namespace mvt
