#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>

namespace mvt {

inline constexpr std::size_t maxParameters = 8;

/// One number per parameter; the entries past their count are zero.
using Parameters = std::array<double, maxParameters>;
using ParameterTable = std::array<Parameters, maxParameters>;

/// Sums of the residual r and the model's gradient g.
struct NormalEquations {
    double cost = 0;            ///< r r
    Parameters descent{};       ///< g r
    ParameterTable curvature{}; ///< g g', lower triangle

    void add(const Parameters& gradient, double residual, std::size_t count) {
        cost += residual * residual;
        for (std::size_t row = 0; row < count; ++row) {
            descent[row] += gradient[row] * residual;
            for (std::size_t column = 0; column <= row; ++column) {
                curvature[row][column] += gradient[row] * gradient[column];
            }
        }
    }

    /// Many at once: `count` rows of gradients and then one of residuals, each `stride` after the one before.
    void addRows(const double* rows, std::size_t stride, std::size_t count, std::span<const double> weights);
    /// Carries the sums into other coordinates, given the derivative [parameter][coordinate].
    void transform(const ParameterTable& jacobian, std::size_t count);
};

class LeastSquaresProblem {
public:
    virtual ~LeastSquaresProblem() = default;

    /// The cost at `point`, with the weights of the last accepted point; absent outside the model's domain.
    virtual std::optional<double> tryPoint(const Parameters& point) = 0;
    /// Moves to the point tried last, renewing any weights that depend on it.
    virtual NormalEquations acceptPoint() = 0;
};

struct LeastSquaresOptions {
    std::size_t count;
    Parameters lower;
    Parameters upper;
    /// Stop when a step promises less than this share of the cost.
    double tolerance = 1e-10;
    double initialDamping = 1e-4;
    int maxTrials = 200;
    /// Give up once twice what a step promises would not bring the cost under this.
    double worthwhileCost = std::numeric_limits<double>::infinity();
};

struct LeastSquaresSummary {
    Parameters point{};
    double cost = 0;
    bool converged = false;
};

/// Gauss-Newton with Levenberg-Marquardt damping, within a box.
[[nodiscard]] LeastSquaresSummary solveLeastSquares(LeastSquaresProblem& problem, const Parameters& start,
                                                    const LeastSquaresOptions& options);

} // namespace mvt
