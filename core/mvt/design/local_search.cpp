#include "mvt/design/local_search.hpp"

#include <nlopt.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <span>

namespace mvt {
namespace {

/// Levels count from the bottom, in a unit for which the curvature is near one, as SLSQP first assumes.
struct LocalProblem {
    const InformationCriterion& criterion;
    const Constraints& constraints;
    double unit;
    double sharpness = 0;
    /// The free levels, then the locked ones.
    std::vector<double> levels;
    std::vector<double> derivatives;

    [[nodiscard]] double levelAt(double position) const { return constraints.bottom + unit * position; }
    [[nodiscard]] double positionOf(double level) const { return (level - constraints.bottom) / unit; }
};

double smoothCriterion(unsigned count, const double* positions, double* gradient, void* data) {
    auto& problem = *static_cast<LocalProblem*>(data);
    std::transform(positions, positions + count, problem.levels.begin(), [&](double x) { return problem.levelAt(x); });
    const double value = problem.criterion.smoothValue(
        problem.levels, problem.sharpness, gradient != nullptr ? std::span(problem.derivatives) : std::span<double>());
    for (unsigned i = 0; gradient != nullptr && i < count; ++i) {
        gradient[i] = problem.unit * problem.derivatives[i];
    }
    // An unidentifiable ladder gets a poor but finite value, so that the line search steps back from it.
    constexpr double worstValue = -1e3;
    return std::max(value, worstValue);
}

void spacingViolations(unsigned gaps, double* excess, unsigned count, const double* positions, double* gradient,
                       void* data) {
    const auto& problem = *static_cast<const LocalProblem*>(data);
    const auto above = [&](double x) { return problem.positionOf(problem.constraints.above(problem.levelAt(x))); };
    if (gradient != nullptr) {
        std::fill_n(gradient, gaps * count, 0.0);
    }
    for (unsigned i = 0; i < gaps; ++i) {
        excess[i] = above(positions[i]) - positions[i + 1];
        if (gradient != nullptr) {
            // The spacing curve is differentiated numerically, over a step that is tiny but well above rounding.
            constexpr double step = 1e-6;
            gradient[i * count + i] = problem.constraints.spacingCurve
                                          ? (above(positions[i] + step) - above(positions[i] - step)) / (2 * step)
                                          : 1;
            gradient[i * count + i + 1] = -1;
        }
    }
}

} // namespace

std::vector<double> localOptimum(const InformationCriterion& criterion, const FeasibleSet& feasible,
                                 std::vector<double> start) {
    const auto count = static_cast<unsigned>(start.size());
    if (count == 0) {
        return start;
    }
    const Constraints& constraints = feasible.constraints();
    LocalProblem problem{.criterion = criterion,
                         .constraints = constraints,
                         .unit = (constraints.top - constraints.bottom) / 2,
                         .levels = start};
    problem.levels.insert(problem.levels.end(), constraints.locked.begin(), constraints.locked.end());
    problem.derivatives.resize(problem.levels.size());

    std::vector<double> positions(count);
    std::vector<double> lower(count);
    std::vector<double> upper(count);
    for (unsigned i = 0; i < count; ++i) {
        const FeasibleSet::Stretch stretch = feasible.stretchAt(start[i]);
        positions[i] = problem.positionOf(start[i]);
        lower[i] = std::min(positions[i], problem.positionOf(stretch.low));
        upper[i] = std::max(positions[i], problem.positionOf(std::min(stretch.high, feasible.highest()[i])));
    }
    const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> solver(nlopt_create(NLOPT_LD_SLSQP, count), nlopt_destroy);
    nlopt_set_max_objective(solver.get(), smoothCriterion, &problem);
    nlopt_set_lower_bounds(solver.get(), lower.data());
    nlopt_set_upper_bounds(solver.get(), upper.data());
    // The solver may break the spacing by this much, which the final projection repairs. A curve gets more room, since
    // it is not linear.
    constexpr double curveTolerance = 1e-6;
    constexpr double spacingTolerance = 1e-9;
    const std::vector<double> tolerances(count, constraints.spacingCurve ? curveTolerance : spacingTolerance);
    nlopt_add_inequality_mconstraint(solver.get(), count - 1, spacingViolations, &problem, tolerances.data());
    // The optimum is flat, so the levels settle only under a tight tolerance. The evaluation limit bounds its cost.
    constexpr double valueTolerance = 1e-11;
    constexpr int maxEvaluations = 200;
    nlopt_set_ftol_abs(solver.get(), valueTolerance);
    nlopt_set_maxeval(solver.get(), maxEvaluations);
    // A strongly rounded corner is easy to climb but misplaces the optimum, so it is sharpened in steps.
    constexpr std::array sharpnessSteps = {100.0, 3e3, 1e5};
    for (const double sharpness : sharpnessSteps) {
        problem.sharpness = sharpness;
        double value = 0;
        // The status is ignored: however the solver stops, it leaves its best point, which the caller judges.
        nlopt_optimize(solver.get(), positions.data(), &value);
        if (!criterion.hasCorners()) {
            break;
        }
    }
    if (std::ranges::all_of(positions, [](double x) { return std::isfinite(x); })) {
        std::ranges::transform(positions, start.begin(), [&](double x) { return problem.levelAt(x); });
    }
    return feasible.projected(std::move(start));
}

} // namespace mvt
