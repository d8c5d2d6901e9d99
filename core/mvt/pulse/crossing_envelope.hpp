#pragma once

#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/waveform.hpp"

#include <vector>

namespace mvt {

struct FrontEnd;

/// Enough of a record to digitise it at any level without the record. It is the front end's fast path, and nothing
/// else can read it.
///
/// The earliest rise and the latest fall through a level both lie just outside a sample that sets a new
/// maximum, counting inwards from that end. Only those samples and their outer neighbours are kept.
class CrossingEnvelope {
public:
    CrossingEnvelope() = default;

    /// `peak` is the first of the interior's highest samples.
    CrossingEnvelope(const Waveform& waveform, std::size_t peak);

private:
    friend struct FrontEnd;

    /// There is no pair if the record stays below the level, or starts or ends above it.
    [[nodiscard]] std::optional<CrossingPair> crossings(double level) const;

    /// Times count from the peak, where single precision resolves 1e-7 of the pulse's length.
    struct Step {
        float outerValue;
        float innerValue;
        float outerTime;
        float innerTime;
    };

    [[nodiscard]] std::optional<double> timeAt(const std::vector<Step>& steps, float level) const;

    std::vector<Step> rising_;
    std::vector<Step> falling_;
    double peakTime_ = 0;
    float highestEnd_ = 0;
    float peak_ = 0;
};

} // namespace mvt
