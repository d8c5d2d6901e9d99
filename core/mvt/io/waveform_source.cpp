#include "mvt/io/waveform_source.hpp"

#include <algorithm>
#include <limits>

namespace mvt {

std::size_t bytesPerSample(SampleType type) {
    return withSampleType(type, [](auto sample) { return sizeof(sample); });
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
