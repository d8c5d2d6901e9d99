#pragma once

#include "mvt/characterise/scan.hpp"

#include <functional>

namespace mvt {

/// Returns the robust sigma of each fitted parameter, and zero for the onset.
[[nodiscard]] Parameters spreadOfFits(Pulses pulses);

/// Makes bands of equal width in the peak level, from the lowest up. Those with under three pulses are left out.
[[nodiscard]] std::vector<PulseList> splitByHistogram(Pulses pulses, std::size_t bands);

/// Gives record minus fit by the time since the onset, for a pulse like `typical`. On each edge it is a cubic in the
/// level, through the median residuals, so that it can be differentiated.
[[nodiscard]] std::function<double(double)> typicalResidual(Pulses pulses, const Pulse& typical);

} // namespace mvt
