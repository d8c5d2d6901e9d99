#include "mvt/characterise/orientation.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/characterise/record_shape.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace mvt {
namespace {

/// Returns a vote between -1, for a clearly negative pulse, and 1, for a clearly positive one.
double voteForPositive(Waveform waveform) {
    if (!waveform.allFinite()) {
        return 0;
    }
    const std::span<const double> values = waveform.interior();
    const auto medianOfFirst = [&](std::size_t count) {
        return roughMedian(values.first(std::min(count, values.size())));
    };
    // The baseline is the median of three estimates, since each can fail: the first samples are noisy, a short
    // pre-trigger spoils the second estimate, and a long tail spoils that from the whole record.
    constexpr std::size_t firstSamples = 2;
    constexpr std::size_t preTriggerSamples = 15;
    const double baseline =
        median({medianOfFirst(firstSamples), medianOfFirst(preTriggerSamples), medianOfFirst(values.size())});
    const double highest = values[kernel::peakAndStep(values).highest];
    kernel::scale(waveform.values, -1);
    const double lowest = -values[kernel::peakAndStep(values).highest];
    // The vote is bounded, so that one glitch cannot decide, and cubed, so that empty records hardly count.
    return highest > lowest ? std::pow((highest + lowest - 2 * baseline) / (highest - lowest), 3) : 0;
}

} // namespace

Polarity detectPolarity(const DataSet& data) {
    const std::vector<double> votes =
        lookAtSample(data, [&](std::size_t index) { return voteForPositive(data.read(index).waveform); });
    return std::accumulate(votes.begin(), votes.end(), 0.0) < 0 ? Polarity::Negative : Polarity::Positive;
}

Record readUpright(const DataSet& data, std::size_t index, Polarity polarity) {
    Record record = data.read(index);
    if (polarity == Polarity::Negative) {
        kernel::scale(record.waveform.values, -1);
        record.lowestValue = -std::exchange(record.highestValue, -record.lowestValue);
    }
    return record;
}

} // namespace mvt
