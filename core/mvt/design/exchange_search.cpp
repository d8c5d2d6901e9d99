#include "mvt/design/exchange_search.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/design/feasible_set.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>

namespace mvt {
namespace {

/// Returns the feasible ladders in which the threshold at `moved` has gone to a level of the grid, or a small step up
/// or down. The small steps shrink with each sweep.
std::vector<Ladder> exchanges(const Ladder& ladder, double moved, const FeasibleSet& feasible, std::size_t gridLevels,
                              std::size_t sweep) {
    const double low = feasible.lowest().front();
    const double high = feasible.highest().back();
    // An exponent above one crowds the grid near the baseline, where a millivolt matters most, and thins it at the top.
    constexpr double gridExponent = 1.4;
    std::vector<double> tries;
    tries.reserve(gridLevels + 4);
    for (std::size_t i = 0; i < gridLevels; ++i) {
        tries.push_back(
            std::lerp(low, high, std::pow(static_cast<double>(i) / static_cast<double>(gridLevels - 1), gridExponent)));
    }
    const double step = (high - low) / static_cast<double>(gridLevels * (2 + sweep * sweep));
    tries.insert(tries.end(), {moved - 2 * step, moved - step, moved + step, moved + 2 * step});

    std::vector<double> others = feasible.freeLevelsOf(ladder);
    std::erase(others, moved);
    std::vector<Ladder> candidates;
    for (const double level : tries) {
        std::vector<double> levels = others;
        levels.insert(std::ranges::upper_bound(levels, level), level);
        if (level != moved && feasible.contains(levels)) {
            candidates.push_back(feasible.ladderOf(std::move(levels)));
        }
    }
    return candidates;
}

std::optional<Iterate> bestOf(const Criterion& criterion, const std::vector<Ladder>& candidates) {
    std::vector<double> values(candidates.size());
    Progress unreported;
    forEachIndex(candidates.size(), unreported,
                 [&](std::size_t i) { values[i] = criterion.value(candidates[i].levels()); });
    const auto best = std::ranges::max_element(values);
    return best == values.end()
               ? std::nullopt
               : std::optional(Iterate{candidates[static_cast<std::size_t>(best - values.begin())], *best});
}

/// Sweeps over the free thresholds until none moves, and calls `moved` with each better ladder.
StopReason descend(const Criterion& criterion, const Constraints& constraints, const ExchangeOptions& options,
                   Iterate current, Progress& progress, const IterateObserver& moved) {
    const FeasibleSet feasible(constraints);
    // The value only rises, so a ladder that was passed over once can never win, and need not be judged again.
    std::set<std::vector<double>> judged{current.ladder.levels()};
    for (std::size_t sweep = 0; sweep < options.maxSweeps; ++sweep) {
        const Ladder before = current.ladder;
        for (const double level : before.levels()) {
            if (progress.cancelled()) {
                return StopReason::Cancelled;
            }
            if (!constraints.isLocked(level)) {
                std::vector<Ladder> candidates = exchanges(current.ladder, level, feasible, options.gridLevels, sweep);
                std::erase_if(candidates, [&](const Ladder& ladder) { return !judged.insert(ladder.levels()).second; });
                const auto best = bestOf(criterion, candidates);
                if (best && best->value > current.value + options.smallestGain) {
                    current = *best;
                    moved(current);
                }
            }
            progress.advance();
        }
        if (current.ladder == before) {
            return StopReason::Converged;
        }
    }
    return StopReason::IterationLimit;
}

} // namespace

DesignResult solveByExchange(const Criterion& criterion, const Constraints& constraints, const ExchangeOptions& options,
                             Progress& progress, const IterateObserver& observer) {
    const Iterate start = bestOf(criterion, options.starts).value();
    if (!std::isfinite(start.value)) {
        throw Error(
            Message("With these %1 thresholds, the smallest pulses in the window cross too few to be identified.",
                    constraints.count),
            Message("Use more thresholds, fewer locks, a lower top or a narrower window."));
    }
    DesignResult result{.ladder = start.ladder, .value = start.value};
    if (observer) {
        observer(start);
    }
    progress.begin(Message("Searching for the best ladder"), options.maxSweeps * constraints.count);
    result.stopReason = descend(criterion, constraints, options, start, progress, [&](const Iterate& iterate) {
        result = {.ladder = iterate.ladder, .value = iterate.value, .iterations = result.iterations + 1};
        if (observer) {
            observer(iterate);
        }
    });
    return result;
}

} // namespace mvt
