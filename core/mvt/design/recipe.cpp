#include "mvt/design/best_ladder.hpp"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <vector>

namespace mvt {
namespace {

/// The recipe stops after this many sweeps even if it still creeps along a flat direction.
constexpr std::size_t maxSweeps = 80;
/// As in the paper, a threshold moves only this share of the way to its best level, which is slower but steadier.
constexpr double damping = 0.5;
/// The paper stops at 0.1 mV in a range of 812 mV; a share of the range serves small pulses and counts too.
constexpr double stopShare = 0.1 / 812;

/// Gives the worth of one free threshold at a level, with the others held.
using LevelWorth = std::function<double(std::size_t index, double level)>;

double bestLevel(const LevelWorth& worth, std::size_t index, double current, double low, double high) {
    // An unidentifiable ladder gets a huge but finite loss, so that Brent's parabolic steps stay defined.
    constexpr double worst = 1e9;
    const auto loss = [&](double position) {
        // The recipe's Brent search starts at the lower golden section, and which optimum it finds depends on that.
        // Boost's starts at position 1 and goes there next, provided that the start is bad.
        return position == 1 ? worst : std::min(-worth(index, std::lerp(high, low, position)), worst);
    };
    // This places a level to about a millionth of its interval, well under the move at which the recipe stops.
    constexpr int bits = 20;
    const auto [position, lowestLoss] = boost::math::tools::brent_find_minima(loss, 0.0, 1.0, bits);
    return lowestLoss < worst ? std::lerp(high, low, position) : current;
}

bool freezesGamma(const InformationCriterion& criterion) {
    return criterion.kind().target && criterion.additive() && !criterion.hasCorners();
}

LevelWorth worthAt(const InformationCriterion& criterion, const FeasibleSet& feasible, const std::vector<double>& old) {
    std::vector<double> levels = old;
    levels.insert(levels.end(), feasible.constraints().locked.begin(), feasible.constraints().locked.end());
    const auto frozen =
        freezesGamma(criterion) ? criterion.tangentAt(criterion.informationOf(levels), anySharpness) : std::nullopt;
    if (frozen) {
        // Up to a factor, this is the sum over the bins now active of weight / information^2 times the pair's projected
        // information.
        return [&criterion, old, slope = frozen->slope](std::size_t index, double level) {
            return slope.dot(criterion.informationAt(level, std::max(level, old[index])));
        };
    }
    return [&criterion, levels](std::size_t index, double level) {
        std::vector<double> moved = levels;
        moved[index] = level;
        return criterion.value(moved);
    };
}

std::vector<double> sweep(const InformationCriterion& criterion, const FeasibleSet& feasible,
                          const std::vector<double>& old, double reach) {
    const Constraints& constraints = feasible.constraints();
    const LevelWorth worth = worthAt(criterion, feasible, old);
    std::vector<double> proposed = old;
    for (std::size_t i = 0; i < old.size(); ++i) {
        double low = i > 0 ? constraints.above(proposed[i - 1]) : feasible.lowest()[i];
        double high = std::min(feasible.highest()[i], i + 1 < old.size() ? constraints.below(old[i + 1]) : infinity);
        for (const double lock : constraints.locked) {
            low = lock < old[i] ? std::max(low, constraints.above(lock)) : low;
            high = lock > old[i] ? std::min(high, constraints.below(lock)) : high;
        }
        low = std::max(low, old[i] - reach);
        high = std::min(high, old[i] + reach);
        if (low < high) {
            proposed[i] = bestLevel(worth, i, old[i], low, high);
        }
    }
    std::ranges::transform(old, proposed, proposed.begin(),
                           [&](double from, double to) { return std::lerp(from, to, damping); });
    return feasible.projected(std::move(proposed));
}

/// The multi-event recipe for one target starts from the single-event design.
std::vector<double> recipeStart(const InformationCriterion& criterion, const FeasibleSet& feasible,
                                Progress& progress) {
    if (!criterion.kind().target || criterion.goal().population.size() < 2) {
        return feasible.evenLevels();
    }
    const DesignResult single =
        solveByRecipe(criterion.kind(), {.point = criterion.goal().point}, feasible.constraints(), progress, {});
    return feasible.projected(feasible.freeLevelsOf(single.ladder));
}

} // namespace

DesignResult solveByRecipe(const CriterionKind& kind, const DesignGoal& goal, const Constraints& constraints,
                           Progress& progress, const IterateObserver& observer) {
    const InformationCriterion criterion(kind, goal);
    const FeasibleSet feasible(criterion.withOwnConstraints(constraints));
    BestLadder best(criterion, feasible, recipeStart(criterion, feasible, progress), {});
    std::vector<double> current = best.levels();
    const auto report = [&] {
        if (observer) {
            observer({feasible.ladderOf(current), best.valueOf(current)});
        }
    };
    report();
    // After a good step the limit on a move grows again, slowly enough not to repeat a bad step at once.
    constexpr double reachRegrowth = 1.25;
    double reach = infinity;
    progress.begin(Message("Optimising"), maxSweeps);
    for (std::size_t done = 0; done < maxSweeps; ++done) {
        if (progress.cancelled()) {
            return best.result(StopReason::Cancelled, done);
        }
        const std::vector<double> next = sweep(criterion, feasible, current, reach);
        double largestMove = 0;
        for (std::size_t i = 0; i < next.size(); ++i) {
            largestMove = std::max(largestMove, std::abs(next[i] - current[i]));
        }
        // With gamma frozen a long step can make the bound worse. A short enough one cannot.
        if (freezesGamma(criterion) && best.valueOf(next) < best.valueOf(current)) {
            reach = largestMove;
        } else {
            current = next;
            reach *= reachRegrowth;
        }
        best.offer(current);
        progress.advance();
        report();
        if (largestMove < stopShare * (constraints.top - constraints.bottom)) {
            return best.result(StopReason::Converged, done + 1);
        }
    }
    return best.result(StopReason::IterationLimit, maxSweeps);
}

} // namespace mvt
