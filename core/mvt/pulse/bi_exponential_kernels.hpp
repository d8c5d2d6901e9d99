#pragma once

#include "mvt/pulse/bi_exponential.hpp"

namespace mvt::kernel {

/// Over samples after the onset, the sums of the residual r, and of r times the two exponentials and x, the time
/// since the onset.
struct ResidualProducts {
    double squares = 0;
    double sum = 0;
    double slow = 0;
    double slowX = 0;
    double fast = 0;
    double fastX = 0;
};

/// For even samples, the first of which is `start` after the onset. Without `withFast`, exp(-x / tau_r) is zero.
[[nodiscard]] ResidualProducts evenResiduals(const BiExponential& pulse, std::span<const double> values, double start,
                                             double interval, bool withFast);

/// Adds samples after the onset, at any times.
void addUnevenResiduals(const BiExponential& pulse, std::span<const double> values, const double* times,
                        NormalEquations& sums);

/// Halley's method on every edge at once. False if it does not settle on the right sides of the peak.
[[nodiscard]] bool refineEdges(const BiExponential& pulse, EdgeBatch& edges, int rounds);

} // namespace mvt::kernel
