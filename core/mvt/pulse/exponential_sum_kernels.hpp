#pragma once

#include "mvt/pulse/exponential_sum.hpp"

namespace mvt::kernel {

/// Adds the cost and the descent of evenly spaced samples, the first of which lies `start` after the origin. Only the
/// first `alive` terms count, and none of them may die out within the samples.
void addExponentialResiduals(const ExponentialSum& model, std::size_t alive, std::span<const double> samples,
                             double start, double interval, NormalEquations& sums);

} // namespace mvt::kernel
