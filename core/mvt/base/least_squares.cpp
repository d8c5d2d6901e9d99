#include "mvt/base/least_squares.hpp"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// Coordinates that press against a bound are held, so that the others still take a full step.
SmallVector dampedStep(const NormalEquations& equations, const SmallVector& point, const SmallVector& scale,
                       double damping, const LeastSquaresOptions& options) {
    SmallVector inverseScale = scale.cwiseInverse();
    for (Eigen::Index i = 0; i < point.size(); ++i) {
        const bool pressing = (point[i] <= options.lower[i] && equations.descent[i] < 0) ||
                              (point[i] >= options.upper[i] && equations.descent[i] > 0);
        if (pressing || scale[i] == 0) {
            inverseScale[i] = 0;
        }
    }
    SmallMatrix system = inverseScale.asDiagonal() * equations.curvature * inverseScale.asDiagonal();
    system.diagonal().array() += damping;
    const SmallVector scaledDescent = inverseScale.cwiseProduct(equations.descent);
    return inverseScale.cwiseProduct(system.ldlt().solve(scaledDescent));
}

double promisedDecrease(const NormalEquations& equations, const SmallVector& step) {
    return 2 * step.dot(equations.descent) - step.dot(equations.curvature.lazyProduct(step));
}

} // namespace

LeastSquaresSummary solveLeastSquares(LeastSquaresProblem& problem, const SmallVector& start,
                                      const LeastSquaresOptions& options) {
    const auto clamped = [&](const SmallVector& point) -> SmallVector {
        return point.cwiseMax(options.lower).cwiseMin(options.upper);
    };
    LeastSquaresSummary summary{.point = clamped(start)};
    if (!problem.tryPoint(summary.point)) {
        return summary;
    }
    NormalEquations equations = problem.acceptPoint();
    SmallVector scale = SmallVector::Zero(start.size());
    double damping = 1e-4;
    double growth = 2;

    for (int trial = 0; trial < options.maxTrials; ++trial) {
        summary.cost = equations.cost;
        // The largest column norm seen so far (Moré): a column that fades must not win a huge step.
        scale = scale.cwiseMax(equations.curvature.diagonal().cwiseAbs().cwiseSqrt());
        const SmallVector step = dampedStep(equations, summary.point, scale, damping, options);
        if (!step.allFinite() || !std::isfinite(equations.cost)) {
            break;
        }
        const SmallVector candidate = clamped(summary.point + step);
        if (promisedDecrease(equations, step) <= options.tolerance * equations.cost || candidate == summary.point) {
            summary.converged = true;
            break;
        }
        const std::optional<double> cost = problem.tryPoint(candidate);
        if (cost && *cost < equations.cost) {
            // Nielsen's rule: relax the damping as far as the linear model kept its promise.
            const double promised = promisedDecrease(equations, candidate - summary.point);
            const double kept = promised > 0 ? (equations.cost - *cost) / promised : 1.0;
            damping = std::max(1e-14, damping * std::max(0.1, 1 - std::pow(2 * kept - 1, 3)));
            growth = 2;
            summary.point = candidate;
            equations = problem.acceptPoint();
        } else {
            damping *= growth;
            growth *= 2;
        }
    }
    return summary;
}

} // namespace mvt
