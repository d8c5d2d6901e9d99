#pragma once

#include "mvt/study/design_request.hpp"

namespace mvt {

// These ladders are searched on the training pulses, and throw if there are none.

/// Minimises the variance plus the squared bias of the paper's estimator, pooled over bands of energy.
[[nodiscard]] LadderDesign designBiasAware(const DesignRequest& request, Pooling pooling, Progress& progress,
                                           const IterateObserver& observer);
/// Minimises the cross-validated error of the request's estimator.
[[nodiscard]] LadderDesign designMeasured(const DesignRequest& request, Progress& progress,
                                          const IterateObserver& observer);

} // namespace mvt
