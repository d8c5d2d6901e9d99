#pragma once

#include "mvt/pulse/bi_exponential.hpp"

#include <span>

namespace mvt::kernel {

/// Sums over the samples after the onset, where r is the residual and x the time since the onset. In order, they are of
/// r^2, r, r exp(-x / tau_d), that times x, r exp(-x / tau_r), and that times x.
struct ResidualProducts {
    double squares = 0;
    double sum = 0;
    double slow = 0;
    double slowX = 0;
    double fast = 0;
    double fastX = 0;
};

/// Sums evenly spaced samples, the first of which lies `start` after the onset. Unless `withFast` is set, exp(-x /
/// tau_r) is taken as zero.
[[nodiscard]] ResidualProducts evenResiduals(const BiExponential& pulse, std::span<const double> values, double start,
                                             double interval, bool withFast);

/// Adds unevenly spaced samples, all after the onset, to `sums`.
void addUnevenResiduals(const BiExponential& pulse, std::span<const double> values, const double* times,
                        NormalEquations& sums);

/// Refines every crossing time at once by Halley's method. Returns false unless, within `rounds`, each settles on its
/// own side of the peak.
[[nodiscard]] bool refineEdges(const BiExponential& pulse, EdgeBatch& edges, int rounds);

} // namespace mvt::kernel
