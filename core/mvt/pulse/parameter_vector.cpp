#include "mvt/pulse/parameter_vector.hpp"

#include <algorithm>

namespace mvt {

SmallVector toVector(const Parameters& values, std::size_t count) {
    SmallVector vector(static_cast<Eigen::Index>(count));
    std::copy_n(values.begin(), count, vector.data());
    return vector;
}

Parameters toParameters(const SmallVector& vector) {
    Parameters values{};
    std::copy_n(vector.data(), vector.size(), values.begin());
    return values;
}

NormalEquations inSearchSpace(const ResidualSums& sums, const SearchPoint& point, std::size_t count) {
    const auto size = static_cast<Eigen::Index>(count);
    SmallMatrix curvature(size, size);
    SmallMatrix jacobian(size, size);
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t column = 0; column < count; ++column) {
            const auto i = static_cast<Eigen::Index>(row);
            const auto j = static_cast<Eigen::Index>(column);
            curvature(i, j) = sums.curvature[std::max(row, column)][std::min(row, column)];
            jacobian(i, j) = point.jacobian[row][column];
        }
    }
    const SmallMatrix half = curvature.lazyProduct(jacobian);
    return {.cost = sums.cost,
            .curvature = jacobian.transpose().lazyProduct(half),
            .descent = jacobian.transpose().lazyProduct(toVector(sums.descent, count))};
}

} // namespace mvt
