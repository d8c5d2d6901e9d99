#pragma once

#include "mvt/pulse/pulse_family.hpp"

#include <optional>

namespace mvt {

/// A family that appends parameters to the bi-exponential's. The five shared ones keep their rules and search
/// coordinates, and the peak and the crossings are found numerically.
class ExtendedFamily : public PulseFamily {
public:
    [[nodiscard]] double peakTime(const Parameters& values) const override;
    [[nodiscard]] std::optional<CrossingPair> crossings(const Parameters& values, double level) const override;

protected:
    [[nodiscard]] static const PulseFamily& base();
    /// Returns an upper limit on the time from the onset to the peak.
    [[nodiscard]] virtual double latestPeak(const Parameters& values) const = 0;
    /// Returns the parameters with the amplitude scaled to give this height.
    [[nodiscard]] Parameters withHeight(Parameters values, double height) const;
};

} // namespace mvt
