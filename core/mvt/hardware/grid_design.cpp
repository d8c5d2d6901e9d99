#include "mvt/hardware/grid_design.hpp"

#include <algorithm>

namespace mvt {
namespace {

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

} // namespace

Constraints withinReach(Constraints constraints, const DacGrid& grid) {
    grid.requireRoomFor(constraints.count);
    const auto [lowest, highest] = grid.reach(constraints.count);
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
    const double spacing = constraints.spacing();
    const double floor = std::min(wanted[0], constraints.bottom + spacing);
    const double ceiling = std::max(wanted.levels().back(), constraints.top - spacing);
    const auto beyond = [&](double excess) { return excess > 1e-9 * grid.step() ? excess : 0; };
    std::vector<GridPath> paths(1);
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const double gap = i > 0 ? std::min(spacing, wanted[i] - wanted[i - 1]) : 0;
        std::vector<GridPath> longer;
        for (const double level : gridChoices(wanted, i, constraints.isLocked(wanted[i]), grid)) {
            GridPath best{.cost = {infinity, infinity}};
            for (const GridPath& path : paths) {
                const double below = i > 0 ? path.levels.back() : -infinity;
                const std::pair cost{path.cost.first + beyond(below + gap - level) + beyond(floor - level) +
                                         beyond(level - ceiling),
                                     path.cost.second + square(level - wanted[i])};
                if (level > below && cost < best.cost) {
                    best = {path.levels, cost};
                }
            }
            if (std::isfinite(best.cost.first)) {
                best.levels.push_back(level);
                longer.push_back(std::move(best));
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

RoundingLoss roundingLoss(const Pulse& pulse, const NoiseModel& noise, const Ladder& wanted, const Ladder& real) {
    RoundingLoss loss;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        loss.largestShift = std::max(loss.largestShift, std::abs(real[i] - wanted[i]));
    }
    const auto before = evaluate(pulse, noise, wanted).precision;
    const auto after = evaluate(pulse, noise, real).precision;
    if (before && after) {
        loss.efficiency = 1 - std::exp((after->logDet - before->logDet) / static_cast<double>(pulse.parameterCount()));
        for (const Target target : allTargets) {
            loss.sigma[target] = after->sigma[target] / before->sigma[target] - 1;
        }
    }
    return loss;
}

} // namespace mvt
