#include "mvt/characterise/orientation.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/characterise/record_shape.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mvt {
namespace {

std::vector<std::size_t> pilotRecords(const DataSet& data) {
    std::vector<std::size_t> indices(std::min<std::size_t>(data.size(), 200));
    for (std::size_t i = 0; i < indices.size(); ++i) {
        indices[i] = i * data.size() / indices.size();
    }
    return indices;
}

} // namespace

Baseline typicalBaseline(const DataSet& data, Polarity polarity) {
    std::vector<double> levels;
    std::vector<double> noises;
    for (const std::size_t index : pilotRecords(data)) {
        const Waveform waveform = readUpright(data, index, polarity).waveform;
        const RecordShape shape = waveform.allFinite() ? measureShape(waveform) : RecordShape();
        if (std::isfinite(shape.noise)) {
            levels.push_back(shape.baseline);
            noises.push_back(shape.noiseWithRounding());
        }
    }
    return levels.empty() ? Baseline() : Baseline{median(std::move(levels)), median(std::move(noises))};
}

Polarity detectPolarity(const DataSet& data) {
    double vote = 0;
    for (const std::size_t index : pilotRecords(data)) {
        Waveform waveform = data.read(index).waveform;
        if (!waveform.allFinite()) {
            continue;
        }
        const std::span<const double> values = waveform.interior();
        // A short pre-trigger spoils the second of these, and a long tail the third.
        const auto medianOfFirst = [&](std::size_t count) {
            return roughMedian(values.first(std::min(count, values.size())));
        };
        const double baseline = median({medianOfFirst(2), medianOfFirst(15), medianOfFirst(values.size())});
        const double highest = values[kernel::survey(values).highest];
        kernel::scale(waveform.values, -1);
        const double lowest = -values[kernel::survey(values).highest];
        if (highest > lowest) {
            // From -1 to 1, so that one glitch cannot decide; cubed, so that empty records hardly count.
            vote += std::pow((highest + lowest - 2 * baseline) / (highest - lowest), 3);
        }
    }
    return vote < 0 ? Polarity::Negative : Polarity::Positive;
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
