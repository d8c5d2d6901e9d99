#include "mvt/design/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace mvt {
namespace {

/// A sharper minimum gives a tighter bound, but Frank-Wolfe steps converge more slowly near its corners.
constexpr double relaxationSharpness = 200;

/// The information of a mixture of ladders, and the criterion's tangent there.
struct MixtureState {
    PackedInformation information;
    MeasureTangent<PackedInformation> tangent;
};

/// Goes along `direction` as far as it helps, up to `limit`, and returns how far. The slope along a line falls, so
/// false position finds its zero.
double climbLine(const InformationCriterion& criterion, MixtureState& mixed, const PackedInformation& direction,
                 double limit) {
    const PackedInformation start = mixed.information;
    const double startSlope = mixed.tangent.slope.dot(direction);
    struct End {
        double at;
        double slope;
    };
    // A rough search is enough, since later steps correct it: it ends once the slope is down to this share.
    constexpr int maxTrials = 12;
    constexpr double flatShare = 0.2;
    // Trials keep away from the ends of the bracket, where false position would stall. The first may be shorter.
    constexpr double leastShare = 0.1;
    constexpr double leastFirstShare = 0.01;
    constexpr double greatestShare = 0.9;
    End low{0, startSlope};
    End high{limit, 0};
    double taken = 0;
    double at = limit;
    for (int trial = 0; trial < maxTrials; ++trial) {
        PackedInformation information = start + at * direction;
        auto tangent = criterion.tangentAt(information, relaxationSharpness);
        const double slope = tangent ? tangent->slope.dot(direction) : -infinity;
        if (tangent && tangent->smooth > mixed.tangent.smooth) {
            mixed = {std::move(information), std::move(*tangent)};
            taken = at;
        }
        if ((slope >= 0 && at == limit) || (taken == at && std::abs(slope) < flatShare * startSlope)) {
            break;
        }
        (slope > 0 ? low : high) = {at, slope};
        at = std::lerp(
            low.at, high.at,
            std::clamp(low.slope / (low.slope - high.slope), trial > 0 ? leastShare : leastFirstShare, greatestShare));
    }
    return taken;
}

/// Moves weight from the ladder that is worth least to the one worth most. Returns false if that gains nothing.
bool shiftWeight(const InformationCriterion& criterion, std::vector<WeightedLadder>& mixture, MixtureState& mixed,
                 double smallestGap) {
    WeightedLadder* worst = nullptr;
    WeightedLadder* best = nullptr;
    double least = infinity;
    double most = -infinity;
    for (WeightedLadder& member : mixture) {
        const double worth = mixed.tangent.slope.dot(member.information);
        if (worth < least && member.weight > 0) {
            least = worth;
            worst = &member;
        }
        if (worth > most) {
            most = worth;
            best = &member;
        }
    }
    if (worst == nullptr || best == nullptr || most - least <= smallestGap) {
        return false;
    }
    const double moved = climbLine(criterion, mixed, best->information - worst->information, worst->weight);
    worst->weight -= moved;
    best->weight += moved;
    return moved > 0;
}

struct Cut {
    std::size_t threshold;
    int node;
};

/// Returns a cut at the mean node of the threshold that varies most over the mixture, if any varies enough to cut.
std::optional<Cut> bestCut(const Region& region) {
    std::optional<Cut> cut;
    double widest = 0;
    for (std::size_t i = 0; i < region.ranges.first.size(); ++i) {
        double mean = 0;
        double squares = 0;
        int low = region.ranges.last[i];
        int high = region.ranges.first[i];
        for (const WeightedLadder& member : region.mixture) {
            mean += member.weight * member.nodes[i];
            squares += member.weight * square(member.nodes[i]);
            low = std::min(low, member.nodes[i]);
            high = std::max(high, member.nodes[i]);
        }
        if (high - low > 1 && squares - square(mean) > widest) {
            widest = squares - square(mean);
            cut = {i, std::clamp(static_cast<int>(std::lround(mean)), low + 1, high - 1)};
        }
    }
    return cut;
}

Region narrowed(const Region& region, NodeRanges ranges) {
    Region part{.ranges = std::move(ranges), .bound = region.bound, .slope = region.slope};
    double total = 0;
    for (const WeightedLadder& member : region.mixture) {
        if (std::ranges::equal(member.nodes, part.ranges.first, std::greater_equal()) &&
            std::ranges::equal(member.nodes, part.ranges.last, std::less_equal())) {
            total += part.mixture.emplace_back(member).weight;
        }
    }
    for (WeightedLadder& member : part.mixture) {
        member.weight /= total;
    }
    return part;
}

} // namespace

void relax(Region& region, const InformationCriterion& criterion, const LevelGrid& grid,
           const PackedInformation& regular, double pruningBound) {
    std::vector<WeightedLadder>& mixture = region.mixture;
    if (mixture.empty()) {
        const auto first = grid.best(grid.worths(region.slope), region.ranges);
        if (!first) {
            region.bound = -infinity;
            return;
        }
        mixture.push_back({first->nodes, grid.informationOf(first->nodes), 1});
    }
    // The tangent at any matrix gives a valid bound, so a little of an invertible one is added to keep the sum
    // invertible. More would loosen the bound.
    constexpr double regularShare = 1e-6;
    PackedInformation information = regularShare * regular;
    for (const WeightedLadder& member : mixture) {
        information += member.weight * member.information;
    }
    const auto tangent = criterion.tangentAt(information, relaxationSharpness);
    if (!tangent) {
        return;
    }
    MixtureState mixed{std::move(information), *tangent};
    const auto boundFrom = [&](const MeasureTangent<PackedInformation>& at, double worth) {
        return at.ceiling + std::log(worth + at.slope.dot(grid.lockedInformation()));
    };
    MeasureTangent<PackedInformation> tightest = mixed.tangent;
    double lowest = infinity;
    // The bound holds after any step. More steps and a smaller gap tighten it, and so save splitting the region.
    constexpr int maxSteps = 60;
    constexpr double closedGap = 1e-6;
    for (int step = 0; step < maxSteps; ++step) {
        const LevelGrid::Choice choice = grid.best(grid.worths(mixed.tangent.slope), region.ranges).value();
        const double bound = boundFrom(mixed.tangent, choice.worth);
        if (bound < lowest) {
            lowest = bound;
            tightest = mixed.tangent;
        }
        const double gap = bound - mixed.tangent.ceiling;
        if (bound < pruningBound - gap || gap < closedGap ||
            (gap < (mixed.tangent.value - pruningBound) / 2 && bestCut(region))) {
            break;
        }
        if (std::ranges::find(mixture, choice.nodes, &WeightedLadder::nodes) == mixture.end()) {
            mixture.push_back({choice.nodes, grid.informationOf(choice.nodes)});
        }
        // Shifting weight within the mixture needs no search of the grid, so each step does it several times.
        constexpr int maxShifts = 6;
        int shifts = 0;
        while (shifts < maxShifts && shiftWeight(criterion, mixture, mixed, gap / 2)) {
            ++shifts;
        }
        std::erase_if(mixture, [](const WeightedLadder& member) { return member.weight <= 0; });
        if (shifts == 0 || bound < pruningBound) {
            break;
        }
    }
    region.slope = mixed.tangent.slope;
    region.bound = std::min(
        region.bound, boundFrom(tightest, grid.best(grid.worthCeilings(tightest.slope), region.ranges).value().worth));
}

std::optional<std::vector<Region>> split(const Region& region, const LevelGrid& grid) {
    const auto cut = bestCut(region);
    if (!cut) {
        return std::nullopt;
    }
    // Both parts hold the node of the cut, so that a level between two nodes has both in one part.
    std::vector<Region> parts;
    for (const auto end : {&NodeRanges::first, &NodeRanges::last}) {
        NodeRanges ranges = region.ranges;
        (ranges.*end)[cut->threshold] = cut->node;
        if (grid.tighten(ranges)) {
            parts.push_back(narrowed(region, std::move(ranges)));
        }
    }
    return parts;
}

} // namespace mvt
