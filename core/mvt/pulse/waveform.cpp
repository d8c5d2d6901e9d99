#include "mvt/pulse/waveform.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/base/statistics.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

bool Waveform::allFinite() const {
    constexpr double largestSample = 1e30;
    return kernel::allWithin(values, largestSample);
}

std::size_t Waveform::sampleAfter(double instant) const {
    if (!times.empty()) {
        return static_cast<std::size_t>(std::ranges::upper_bound(times, instant) - times.begin());
    }
    const double position = (instant - start) / interval;
    if (!(position >= 0)) {
        return 0;
    }
    // The conversion rounds down, and is faster than floor().
    return position < static_cast<double>(size()) ? static_cast<std::size_t>(position) + 1 : size();
}

double Waveform::valueAt(double instant) const {
    const std::size_t after = sampleAfter(instant);
    if (after == 0 || after == size()) {
        return noValue;
    }
    const double weight = (instant - time(after - 1)) / (time(after) - time(after - 1));
    return std::lerp(values[after - 1], values[after], weight);
}

} // namespace mvt
