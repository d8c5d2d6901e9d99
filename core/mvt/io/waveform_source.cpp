#include "mvt/io/waveform_source.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>

namespace mvt {

std::size_t bytesPerSample(SampleType type) {
    return withSampleType(type, [](auto sample) { return sizeof(sample); });
}

std::vector<double> roomForSamples(std::size_t count) {
    std::vector<double> values;
    values.reserve(count);
    // Faulting in a long record page by page takes several times as long as reading it. The advice may be ignored.
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    void* start = values.data();
    std::size_t bytes = count * sizeof(double);
    if (std::align(hugePage, hugePage, start, bytes) != nullptr) {
        ::madvise(start, bytes - bytes % hugePage, MADV_HUGEPAGE);
    }
    return values;
}

ChannelInfo countsChannel(std::string name, SampleType type, std::optional<double> interval) {
    return {.name = std::move(name), .interval = interval, .unit = Unit::Count, .coding = {type}};
}

ChannelInfo unitlessChannel(std::string name, SampleType type) {
    return {.name = std::move(name),
            .unit = isInteger(type) ? Unit::Count : Unit::Volt,
            .coding = {type},
            .unitBasis = UnitBasis::Missing};
}

void Record::markClipped() {
    double lowest = infinity;
    double highest = -infinity;
    for (const double value : waveform.values) {
        if (std::isfinite(value)) {
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
        }
    }
    if (lowest <= highest) {
        lowestValue = lowest;
        highestValue = highest;
        for (double& value : waveform.values) {
            value = std::clamp(value, lowest, highest);
        }
    }
}

void Record::setRange(const SampleCoding& coding) {
    if (!isInteger(coding.type)) {
        return;
    }
    withSampleType(coding.type, [&](auto sample) {
        using Limits = std::numeric_limits<decltype(sample)>;
        // Oscilloscopes clip symmetrically, at -127 and not -128.
        const double first = coding.decode(static_cast<double>(Limits::lowest()) + (Limits::is_signed ? 1 : 0));
        const double last = coding.decode(static_cast<double>(Limits::max()));
        lowestValue = std::min(first, last);
        highestValue = std::max(first, last);
    });
}

} // namespace mvt
