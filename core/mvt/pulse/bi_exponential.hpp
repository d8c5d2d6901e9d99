#pragma once

#include "mvt/pulse/pulse.hpp"

namespace mvt {

/// The paper's pulse: f(t) = A (exp(-x / tau_d) - exp(-x / tau_r)) + b for x = t - t0 > 0, and b before that.
struct BiExponential {
    double amplitude = 0;
    double onset = 0;
    double decay = 0;
    double rise = 0;
    double baseline = 0;

    [[nodiscard]] static const PulseFamily& family();
    [[nodiscard]] Pulse pulse() const { return {family(), {amplitude, onset, decay, rise, baseline}}; }
};

} // namespace mvt
