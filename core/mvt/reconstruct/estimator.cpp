#include "mvt/reconstruct/estimator.hpp"

namespace mvt {

std::span<const EstimatorKind> estimatorKinds() {
    static const std::array table{constantEstimator(), gaussNewtonEstimator()};
    return table;
}

} // namespace mvt
