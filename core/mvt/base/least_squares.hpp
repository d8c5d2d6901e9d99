#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>

namespace mvt {

inline constexpr std::size_t maxParameters = 8;

/// Holds one number per parameter. The entries past the parameter count are zero.
using Parameters = std::array<double, maxParameters>;
using ParameterTable = std::array<Parameters, maxParameters>;

/// The sums over all data points from which a Gauss-Newton step follows; r is the residual and g the model's gradient.
struct NormalEquations {
    double cost = 0;            ///< The sum of r^2.
    Parameters descent{};       ///< The sum of g r.
    ParameterTable curvature{}; ///< The lower triangle of the sum of g g'.

    void add(const Parameters& gradient, double residual, std::size_t count) {
        cost += residual * residual;
        for (std::size_t row = 0; row < count; ++row) {
            descent[row] += gradient[row] * residual;
            for (std::size_t column = 0; column <= row; ++column) {
                curvature[row][column] += gradient[row] * gradient[column];
            }
        }
    }

    /// Adds one point per weight. `rows` holds `count` rows of gradients and then one of residuals, `stride` apart.
    void addRows(const double* rows, std::size_t stride, std::size_t count, std::span<const double> weights);
    /// Carries the sums into other coordinates, given the derivative [parameter][coordinate].
    void transform(const ParameterTable& jacobian, std::size_t count);
};

class LeastSquaresProblem {
public:
    virtual ~LeastSquaresProblem() = default;

    /// Returns the cost at `point` with the weights of the last accepted point, or nothing outside the model's domain.
    virtual std::optional<double> tryPoint(const Parameters& point) = 0;
    /// Moves to the point tried last, renewing any weights that depend on it.
    virtual NormalEquations acceptPoint() = 0;
};

struct LeastSquaresOptions {
    /// Less damping converges faster, but takes more rejected steps to restore when the linear model fails.
    static constexpr double leastDamping = 1e-14;
    static constexpr double fastestRelaxation = 0.1;

    /// The first `count` parameters are fitted, each between its `lower` and `upper` limit.
    std::size_t count;
    Parameters lower;
    Parameters upper;
    /// The fit has converged when a step promises to remove less than this share of the cost.
    double tolerance = 1e-10;
    /// Little damping saves steps from a good start, and costs rejected steps from a poor one.
    double initialDamping = 1e-4;
    /// The fit fails after this many trial steps, which bounds the time spent on a hopeless one.
    int maxTrials = 200;
    /// The fit gives up once twice the decrease that a step promises would not bring the cost under this.
    double worthwhileCost = std::numeric_limits<double>::infinity();
};

struct LeastSquaresSummary {
    Parameters point{};
    double cost = 0;
    bool converged = false;
};

/// Minimises the cost within the limits, by Gauss-Newton steps with Levenberg-Marquardt damping.
[[nodiscard]] LeastSquaresSummary solveLeastSquares(LeastSquaresProblem& problem, const Parameters& start,
                                                    const LeastSquaresOptions& options);

} // namespace mvt
