#pragma once

#include "mvt/base/least_squares.hpp"

#include <Eigen/Core>

namespace mvt {

/// These matrices are sized at run time but live on the stack, so one solver serves every pulse family without
/// allocating.
inline constexpr int smallMatrixCapacity = maxParameters;
using SmallVector = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, smallMatrixCapacity, 1>;
using SmallMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, smallMatrixCapacity, smallMatrixCapacity>;

} // namespace mvt
