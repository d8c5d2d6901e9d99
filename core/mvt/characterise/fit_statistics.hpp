#pragma once

#include "mvt/characterise/scan.hpp"

#include <functional>

namespace mvt {

/// The robust sigma of each fitted parameter over these usable pulses; zero for the onset.
[[nodiscard]] Parameters spreadOfFits(const Scan& scan, std::span<const std::size_t> indices);

/// Bands of equal width in the peak level, from the lowest up. Those with under three pulses are left out.
[[nodiscard]] std::vector<std::vector<std::size_t>>
splitByHistogram(const Scan& scan, std::span<const std::size_t> indices, std::size_t bands);

/// Record minus fit by the time since the onset, for a pulse like `typical`: on each edge a cubic in the level,
/// through the median residuals. It is smooth so that it can be differentiated.
[[nodiscard]] std::function<double(double)> typicalResidual(const Scan& scan, std::span<const std::size_t> indices,
                                                            const Pulse& typical);

} // namespace mvt
