#pragma once

#include "mvt/pulse/bi_exponential.hpp"

#include <span>

namespace mvt::kernel {

/// Adds unevenly spaced samples, all after the onset, to `sums`.
void addUnevenResiduals(const BiExponential& pulse, std::span<const double> values, const double* times,
                        NormalEquations& sums);

/// Refines every crossing time at once by Halley's method. Returns false unless, within `rounds`, each settles on its
/// own side of the peak.
[[nodiscard]] bool refineEdges(const BiExponential& pulse, EdgeBatch& edges, int rounds);

} // namespace mvt::kernel
