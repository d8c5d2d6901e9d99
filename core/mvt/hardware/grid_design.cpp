#include "mvt/hardware/grid_design.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// A breach below this share of a DAC step is only the arithmetic's rounding.
constexpr double roundingInSteps = 1e-9;
/// A smaller change is only the arithmetic's rounding, and is shown as none.
constexpr double smallestShownChange = 1e-6;

/// A level for one threshold, with the cheapest ladder that leads up to it.
struct GridPath {
    std::vector<double> levels;
    /// How far the constraints are broken counts first, and then the squared distance from the wanted levels.
    std::pair<double, double> cost;
};

std::vector<double> gridChoices(const Ladder& wanted, std::size_t threshold, bool locked, const DacGrid& grid) {
    // In a run at the least spacing, each threshold can push the next one step on.
    const int reach = locked ? 0 : static_cast<int>(wanted.size());
    std::vector<double> levels;
    for (int steps = -reach; steps <= reach; ++steps) {
        levels.push_back(grid.snapped(wanted[threshold] + steps * grid.step(), threshold));
    }
    return levels;
}

/// Returns how much further than the wanted level this one breaks the range, a zone or a quota.
double addedBreach(double level, const Ladder& wanted, std::size_t threshold, const Constraints& constraints) {
    const double own = wanted[threshold];
    double breach = std::max(std::min(own, constraints.above(constraints.bottom)) - level,
                             level - std::max(own, constraints.below(constraints.top)));
    for (const Zone& zone : constraints.zones) {
        const auto depth = [&](double at) { return std::max(0.0, std::min(at - zone.low, zone.high - at)); };
        breach = std::max(breach, depth(level) - depth(own));
    }
    for (const Quota& quota : constraints.quotas) {
        breach = threshold < quota.count ? std::max(breach, level - std::max(own, quota.level)) : breach;
    }
    return breach;
}

/// A breach under `slack` is only the arithmetic's rounding.
std::optional<GridPath> cheapestPathTo(double level, const std::vector<GridPath>& paths, const Ladder& wanted,
                                       const Constraints& constraints, double slack) {
    const auto beyond = [&](double excess) { return excess > slack ? excess : 0; };
    std::optional<GridPath> best;
    for (const GridPath& path : paths) {
        const std::size_t i = path.levels.size();
        double breach = beyond(addedBreach(level, wanted, i, constraints));
        if (i > 0) {
            const double below = path.levels.back();
            if (level <= below) {
                continue;
            }
            breach += beyond(std::min(constraints.above(below), below + wanted[i] - wanted[i - 1]) - level);
        }
        const std::pair cost{path.cost.first + breach, path.cost.second + square(level - wanted[i])};
        if (!best || cost < best->cost) {
            best = {path.levels, cost};
            best->levels.push_back(level);
        }
    }
    return best;
}

} // namespace

Constraints withinReach(Constraints constraints, const DacGrid& grid) {
    const auto [lowest, highest] = grid.reach(std::min(constraints.count, grid.capacity()));
    const double bottom = std::max(constraints.bottom, lowest);
    const double top = std::min(constraints.top, highest);
    if (constraints.top > constraints.bottom && top - bottom < (constraints.top - constraints.bottom) / 2) {
        const auto shown = [](double level) { return formatQuantity(level, Unit::Volt); };
        throw Error(Message("The DAC reaches from %1 to %2, but the pulses, turned upright, run from %3 to %4.",
                            shown(lowest), shown(highest), shown(constraints.bottom), shown(constraints.top)),
                    Message("Check the full scale and the gain. Negative pulses on a unipolar DAC need an offset, or "
                            "a profile with positive polarity if the front end inverts them."));
    }
    for (const double level : constraints.locked) {
        if (level < lowest - grid.step() / 2 || level > highest + grid.step() / 2) {
            throw Error(Message("The DAC does not reach the locked level of %1.", formatQuantity(level, Unit::Volt)),
                        Message("Move or unlock it."));
        }
    }
    constraints.bottom = bottom;
    constraints.top = top;
    return constraints;
}

Ladder nearestReachable(const Ladder& wanted, const Constraints& constraints, const DacGrid& grid) {
    grid.requireRoomFor(wanted.size());
    std::vector<GridPath> paths(1);
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        std::vector<GridPath> longer;
        for (const double level : gridChoices(wanted, i, constraints.isLocked(wanted[i]), grid)) {
            if (auto path = cheapestPathTo(level, paths, wanted, constraints, roundingInSteps * grid.step())) {
                longer.push_back(std::move(*path));
            }
        }
        paths = std::move(longer);
    }
    if (paths.empty()) {
        throw Error(Message("The DAC has too few codes to keep these %1 thresholds apart.", wanted.size()),
                    Message("Use fewer thresholds, fewer locks or a finer DAC."));
    }
    return Ladder(std::ranges::min(paths, {}, &GridPath::cost).levels);
}

RoundingLoss roundingLoss(const DesignPoint& point, const Ladder& wanted, const Ladder& real) {
    RoundingLoss loss;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        loss.largestShift = std::max(loss.largestShift, std::abs(real[i] - wanted[i]));
    }
    const Evaluation before = evaluate(point, wanted);
    const Evaluation after = evaluate(point, real);
    if (before.precision && after.precision) {
        loss.efficiency = 1 - dEfficiency(after, before).value_or(noValue);
        for (const Target target : allTargets) {
            loss.sigma[target] = after.precision->sigma[target] / before.precision->sigma[target] - 1;
        }
    }
    return loss;
}

std::string formatChange(double share) {
    const double percent = std::abs(share) < smallestShownChange ? 0 : 100 * share;
    return (percent > 0 ? "+" : "") + formatNumber(percent, 2) + (std::isnan(share) ? "" : "%");
}

} // namespace mvt
