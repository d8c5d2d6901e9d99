#include "mvt/base/least_squares.hpp"

#include "mvt/base/sample_kernels.hpp"

#include <algorithm>
#include <cmath>
#include <type_traits>

// A solve takes about a microsecond, so every loop here has a length that the compiler knows and unrolls.
namespace mvt {
namespace {

/// Calls `action` with the smallest compiled size that holds `count` parameters. The entries past the count stay zero.
template <typename Action> auto withFixedSize(std::size_t count, Action action) {
    if (count <= 5) {
        return action(std::integral_constant<std::size_t, 5>());
    }
    return count == 6 ? action(std::integral_constant<std::size_t, 6>())
                      : action(std::integral_constant<std::size_t, maxParameters>());
}

/// Solves the system in place by an L D L' factorisation. Damping keeps each pivot above its floor, so the floors only
/// guard against rounding.
template <std::size_t Size> void solveSymmetric(ParameterTable& lower, const Parameters& floors, Parameters& values) {
    Parameters inverses;
#pragma GCC unroll 8
    for (std::size_t k = 0; k < Size; ++k) {
        inverses[k] = 1 / std::max(lower[k][k], floors[k]);
#pragma GCC unroll 8
        for (std::size_t i = k + 1; i < Size; ++i) {
            const double factor = lower[i][k] * inverses[k];
            values[i] -= factor * values[k];
#pragma GCC unroll 8
            for (std::size_t j = k + 1; j <= i; ++j) {
                lower[i][j] -= factor * lower[j][k];
            }
        }
    }
#pragma GCC unroll 8
    for (std::size_t done = 0; done < Size; ++done) {
        const std::size_t k = Size - 1 - done;
        values[k] *= inverses[k];
#pragma GCC unroll 8
        for (std::size_t i = 0; i < k; ++i) {
            values[i] -= lower[k][i] * values[k];
        }
    }
}

/// Returns the Levenberg-Marquardt step. Coordinates that press against a bound are held, so that the others still take
/// a full step.
template <std::size_t Size>
Parameters dampedStep(const NormalEquations& equations, const Parameters& point, const Parameters& scale,
                      double damping, const LeastSquaresOptions& options) {
    ParameterTable system;
    Parameters free;
    Parameters floors;
    Parameters step{};
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Size; ++i) {
        const bool held = (point[i] <= options.lower[i] && equations.descent[i] <= 0) ||
                          (point[i] >= options.upper[i] && equations.descent[i] >= 0) || scale[i] == 0;
        free[i] = held ? 0 : 1;
        floors[i] = held ? 1 : damping * scale[i];
        step[i] = free[i] * equations.descent[i];
#pragma GCC unroll 8
        for (std::size_t j = 0; j <= i; ++j) {
            system[i][j] = free[i] * free[j] * equations.curvature[i][j];
        }
        system[i][i] += floors[i];
    }
    solveSymmetric<Size>(system, floors, step);
    return step;
}

/// Returns the decrease of the cost that the linearised model predicts for this step.
template <std::size_t Size> double promisedDecrease(const NormalEquations& equations, const Parameters& step) {
    double sum = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Size; ++i) {
        double pull = equations.descent[i] - equations.curvature[i][i] * step[i] / 2;
#pragma GCC unroll 8
        for (std::size_t j = 0; j < i; ++j) {
            pull -= equations.curvature[i][j] * step[j];
        }
        sum += step[i] * pull;
    }
    return 2 * sum;
}

template <std::size_t Size>
LeastSquaresSummary solveOfSize(LeastSquaresProblem& problem, const Parameters& start,
                                const LeastSquaresOptions& options) {
    const auto clamped = [&](std::size_t i, double value) {
        return std::min(std::max(value, options.lower[i]), options.upper[i]);
    };
    LeastSquaresSummary summary;
    for (std::size_t i = 0; i < Size; ++i) {
        summary.point[i] = clamped(i, start[i]);
    }
    if (!problem.tryPoint(summary.point)) {
        return summary;
    }
    NormalEquations equations = problem.acceptPoint();
    Parameters scale{};
    double damping = options.initialDamping;
    double growth = 2;

    for (int trial = 0; trial < options.maxTrials; ++trial) {
        summary.cost = equations.cost;
        // Each scale is the largest squared column norm so far (Moré), so a fading column cannot win a huge step.
        for (std::size_t i = 0; i < Size; ++i) {
            scale[i] = std::max(scale[i], equations.curvature[i][i]);
        }
        Parameters step = dampedStep<Size>(equations, summary.point, scale, damping, options);
        const double unclamped = promisedDecrease<Size>(equations, step);
        if (!std::isfinite(unclamped + equations.cost) || equations.cost - 2 * unclamped > options.worthwhileCost) {
            break;
        }
        Parameters candidate{};
        for (std::size_t i = 0; i < Size; ++i) {
            candidate[i] = clamped(i, summary.point[i] + step[i]);
            step[i] = candidate[i] - summary.point[i];
        }
        if (unclamped <= options.tolerance * equations.cost || candidate == summary.point) {
            summary.converged = true;
            break;
        }
        const std::optional<double> cost = problem.tryPoint(candidate);
        if (cost && *cost < equations.cost) {
            // Nielsen's rule: relax the damping as far as the linear model kept its promise.
            const double promised = promisedDecrease<Size>(equations, step);
            const double kept = promised > 0 ? 2 * (equations.cost - *cost) / promised - 1 : 1.0;
            damping = std::max(LeastSquaresOptions::leastDamping,
                               damping * std::max(LeastSquaresOptions::fastestRelaxation, 1 - kept * kept * kept));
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

/// Skips the Jacobian's zeros. They are most of its entries and hardly ever move, so the branch predicts well.
template <std::size_t Size> void transformOfSize(NormalEquations& sums, const ParameterTable& jacobian) {
    std::array<std::array<double, Size>, Size> half{};
    std::array<double, Size> descent{};
    const auto forEachEntry = [&](auto action) {
#pragma GCC unroll 8
        for (std::size_t k = 0; k < Size; ++k) {
#pragma GCC unroll 8
            for (std::size_t coordinate = 0; coordinate < Size; ++coordinate) {
                if (jacobian[k][coordinate] != 0) {
                    action(k, coordinate, jacobian[k][coordinate]);
                }
            }
        }
    };
    forEachEntry([&](std::size_t k, std::size_t coordinate, double entry) {
        descent[coordinate] += sums.descent[k] * entry;
#pragma GCC unroll 8
        for (std::size_t i = 0; i < Size; ++i) {
            half[coordinate][i] += sums.curvature[std::max(i, k)][std::min(i, k)] * entry;
        }
    });
    for (std::size_t row = 0; row < Size; ++row) {
        sums.descent[row] = descent[row];
        sums.curvature[row] = {};
    }
    forEachEntry([&](std::size_t k, std::size_t coordinate, double entry) {
#pragma GCC unroll 8
        for (std::size_t column = 0; column <= coordinate; ++column) {
            sums.curvature[coordinate][column] += entry * half[column][k];
        }
    });
}

} // namespace

void NormalEquations::addRows(const double* rows, std::size_t stride, std::size_t count,
                              std::span<const double> weights) {
    constexpr std::size_t width = maxParameters + 1;
    std::array<double, width * width> products;
    kernel::weightedProducts({rows, count + 1, stride}, weights, products.data(), width);
    cost += products[count * width + count];
    for (std::size_t row = 0; row < count; ++row) {
        descent[row] += products[count * width + row];
        for (std::size_t column = 0; column <= row; ++column) {
            curvature[row][column] += products[row * width + column];
        }
    }
}

void NormalEquations::transform(const ParameterTable& jacobian, std::size_t count) {
    withFixedSize(count, [&](auto size) { transformOfSize<size()>(*this, jacobian); });
}

LeastSquaresSummary solveLeastSquares(LeastSquaresProblem& problem, const Parameters& start,
                                      const LeastSquaresOptions& options) {
    return withFixedSize(options.count, [&](auto size) { return solveOfSize<size()>(problem, start, options); });
}

} // namespace mvt
