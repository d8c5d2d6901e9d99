#pragma once

#include "mvt/base/least_squares.hpp"
#include "mvt/pulse/pulse_family.hpp"

namespace mvt {

static_assert(maxParameters == smallMatrixCapacity);

[[nodiscard]] SmallVector toVector(const Parameters& values, std::size_t count);
[[nodiscard]] Parameters toParameters(const SmallVector& vector);

/// Carries sums over the family's parameters into its search coordinates.
[[nodiscard]] NormalEquations inSearchSpace(const ResidualSums& sums, const SearchPoint& point, std::size_t count);

} // namespace mvt
