#include "mvt/design/solver.hpp"

#include "mvt/base/error.hpp"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

constexpr std::size_t maxSweeps = 80;
constexpr double damping = 0.5;
/// The paper stops at 0.1 mV in a range of 812 mV; a share of the range serves small pulses and counts too.
constexpr double stopShare = 0.1 / 812;

/// The best level for one threshold in [low, high], with the others held.
double bestLevel(const Criterion& criterion, std::vector<double> levels, std::size_t index, double low, double high) {
    const double current = levels[index];
    // Finite, so that the parabolic steps stay defined.
    constexpr double worst = 1e9;
    const auto loss = [&](double position) {
        levels[index] = std::lerp(high, low, position);
        // The recipe's Brent search starts at the lower golden section, and which optimum it finds depends on that.
        // Boost's starts at position 1 and goes there next, provided that the start is bad.
        return position == 1 ? worst : std::min(-criterion.value(levels), worst);
    };
    constexpr int bits = 20;
    const auto [position, lowestLoss] = boost::math::tools::brent_find_minima(loss, 0.0, 1.0, bits);
    return lowestLoss < worst ? std::lerp(high, low, position) : current;
}

/// Both the old levels and the proposed ones keep the spacing, so their average needs no projection.
std::vector<double> sweep(const Criterion& criterion, const Constraints& constraints, const std::vector<double>& old) {
    std::vector<double> proposed = old;
    for (std::size_t i = 0; i < old.size(); ++i) {
        const double below = i > 0 ? std::max(proposed[i - 1], constraints.bottom) : constraints.bottom;
        const double above = i + 1 < old.size() ? std::min(old[i + 1], constraints.top) : constraints.top;
        const double low = below + constraints.spacing();
        const double high = above - constraints.spacing();
        if (!constraints.isLocked(old[i]) && low < high) {
            proposed[i] = bestLevel(criterion, old, i, low, high);
        }
    }
    std::ranges::transform(old, proposed, proposed.begin(),
                           [](double from, double to) { return std::lerp(from, to, damping); });
    return proposed;
}

} // namespace

std::string_view nameOf(StopReason reason) {
    constexpr std::array<std::string_view, 3> names{"converged", "iteration-limit", "cancelled"};
    return names.at(static_cast<std::size_t>(reason));
}

std::span<const SolverKind> solverKinds() {
    static constexpr std::array table{SolverKind{"recipe", solveByRecipe}};
    return table;
}

DesignResult solveByRecipe(const Criterion& criterion, const Constraints& constraints, Progress& progress,
                           const IterateObserver& observer) {
    Iterate current{constraints.evenLadder(), 0};
    current.value = criterion.value(current.ladder.levels());
    if (!std::isfinite(current.value)) {
        throw Error(Message("With %1 thresholds up to %2, too few are crossed to identify the pulse.",
                            constraints.count, formatQuantity(constraints.top, constraints.unit)),
                    Message("Use at least 3 thresholds, and a top no higher than the pulse's peak."));
    }
    const auto report = [&] {
        if (observer) {
            observer(current);
        }
    };
    report();

    DesignResult best{.ladder = current.ladder, .value = current.value, .stopReason = StopReason::IterationLimit};
    progress.begin(Message("Optimising"), maxSweeps);
    while (best.iterations < maxSweeps) {
        if (progress.cancelled()) {
            best.stopReason = StopReason::Cancelled;
            break;
        }
        const Ladder next(sweep(criterion, constraints, current.ladder.levels()));
        double largestMove = 0;
        for (std::size_t i = 0; i < next.size(); ++i) {
            largestMove = std::max(largestMove, std::abs(next[i] - current.ladder[i]));
        }
        current = {next, criterion.value(next.levels())};
        if (current.value > best.value) {
            best.ladder = current.ladder;
            best.value = current.value;
        }
        ++best.iterations;
        progress.advance();
        report();
        if (largestMove < stopShare * (constraints.top - constraints.bottom)) {
            best.stopReason = StopReason::Converged;
            break;
        }
    }
    return best;
}

} // namespace mvt
