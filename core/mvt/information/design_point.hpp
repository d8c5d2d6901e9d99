#pragma once

#include "mvt/pulse/noise_correlation.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/pulse.hpp"

#include <bitset>

namespace mvt {

/// Holds one bit per parameter, in the family's order.
using ParameterSet = std::bitset<maxParameters>;

/// The pulse and noise that a ladder is designed for.
struct DesignPoint {
    Pulse pulse;
    NoiseModel noise;
    /// The estimator knows these parameters beforehand.
    ParameterSet fixed;
    NoiseCorrelation correlation;

    [[nodiscard]] std::size_t unknowns() const { return pulse.parameterCount() - fixed.count(); }
    /// Each crossed threshold gives two times, and there must be as many times as unknowns.
    [[nodiscard]] std::size_t thresholdsNeeded() const { return (unknowns() + 1) / 2; }
    [[nodiscard]] DesignPoint with(const Pulse& other) const { return {other, noise, fixed, correlation}; }
};

/// A pulse that stands for a share of a population.
struct WeightedPulse {
    Pulse pulse;
    double weight = 1;
};

} // namespace mvt
