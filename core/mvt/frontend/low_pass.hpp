#pragma once

#include "mvt/characterise/scan.hpp"

#include <mutex>
#include <unordered_map>

namespace mvt {

/// A one-pole filter before the comparators. It remembers each pulse's envelope, so that a record is read only once.
/// Threads may share one.
class LowPass {
public:
    struct Filtered {
        CrossingEnvelope envelope;
        double peak = 0;
    };

    explicit LowPass(double bandwidth);

    [[nodiscard]] Waveform applied(Waveform waveform) const;
    /// The pulse's scan must outlive the filter.
    [[nodiscard]] const Filtered& of(const RecordedPulse& pulse) const;

private:
    double timeConstant_;
    mutable std::mutex mutex_;
    mutable std::unordered_map<const PulseSummary*, Filtered> filtered_;
};

} // namespace mvt
