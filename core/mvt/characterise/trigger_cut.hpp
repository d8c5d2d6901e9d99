#pragma once

#include "mvt/characterise/bumps.hpp"

namespace mvt {

/// How a spectrum rises out of nothing, fitted as a trigger would make it: an exponential fall, switched on at an
/// onset that a Gaussian blurs. Everything is zero if no bump stands at the lower end.
struct LowestHump {
    /// The hump has mostly fallen off again this far from its beginning.
    double length = 0;
    double onset = 0;
    double blur = 0;
    /// The fall is by a factor of e over the inverse of this.
    double fallRate = 0;

    /// Returns where the rise ends if it is too abrupt for a peak's flank, or no slower than this noise would make a
    /// cut. Otherwise there is no cut, and it returns zero.
    [[nodiscard]] double cut(double noise) const;
};

[[nodiscard]] LowestHump lowestHump(std::span<const double> sorted, std::span<const Bump> bumps);

} // namespace mvt
