#pragma once

#include "mvt/base/small_matrix.hpp"

#include <optional>

namespace mvt {

/// A sum of squared residuals r, linearised with the model's Jacobian J.
struct NormalEquations {
    double cost = 0;       ///< r'r
    SmallMatrix curvature; ///< J'J
    SmallVector descent;   ///< J'r
};

class LeastSquaresProblem {
public:
    virtual ~LeastSquaresProblem() = default;

    /// The cost at `point`, with the weights of the last accepted point; absent outside the model's domain.
    virtual std::optional<double> tryPoint(const SmallVector& point) = 0;
    /// Moves to the point tried last, renewing any weights that depend on it.
    virtual NormalEquations acceptPoint() = 0;
};

struct LeastSquaresOptions {
    SmallVector lower;
    SmallVector upper;
    /// Stop when a step promises less than this share of the cost.
    double tolerance = 1e-10;
    int maxTrials = 200;
};

struct LeastSquaresSummary {
    SmallVector point;
    double cost = 0;
    bool converged = false;
};

/// Gauss-Newton with Levenberg-Marquardt damping, within a box.
[[nodiscard]] LeastSquaresSummary solveLeastSquares(LeastSquaresProblem& problem, const SmallVector& start,
                                                    const LeastSquaresOptions& options);

} // namespace mvt
