#include "mvt/design/relaxation.hpp"

namespace mvt {
namespace {

constexpr double relaxationSharpness = 200;

struct Mixed {
    Stacked information;
    Tangent<Stacked> tangent;
};

/// Goes along `direction` as far as it helps, up to `limit`, and returns how far. The slope along a line falls, so
/// false position finds its zero.
double climbLine(const InformationCriterion& criterion, Mixed& mixed, const Stacked& direction, double limit) {
    const Stacked start = mixed.information;
    const double startSlope = mixed.tangent.slope.dot(direction);
    struct End {
        double at;
        double slope;
    };
    End low{0, startSlope};
    End high{limit, 0};
    double taken = 0;
    double at = limit;
    for (int trial = 0; trial < 12; ++trial) {
        Stacked information = start + at * direction;
        auto tangent = criterion.tangentAt(information, relaxationSharpness);
        const double slope = tangent ? tangent->slope.dot(direction) : -infinity;
        if (tangent && tangent->smooth > mixed.tangent.smooth) {
            mixed = {std::move(information), std::move(*tangent)};
            taken = at;
        }
        if ((slope >= 0 && at == limit) || (taken == at && std::abs(slope) < 0.2 * startSlope)) {
            break;
        }
        (slope > 0 ? low : high) = {at, slope};
        at = std::lerp(low.at, high.at, std::clamp(low.slope / (low.slope - high.slope), trial > 0 ? 0.1 : 0.01, 0.9));
    }
    return taken;
}

/// Moves weight from the atom that is worth least to the one worth most; false if that gains nothing.
bool shiftWeight(const InformationCriterion& criterion, std::vector<Atom>& mixture, Mixed& mixed, double smallestGap) {
    Atom* worst = nullptr;
    Atom* best = nullptr;
    double least = infinity;
    double most = -infinity;
    for (Atom& atom : mixture) {
        const double worth = mixed.tangent.slope.dot(atom.information);
        if (worth < least && atom.weight > 0) {
            least = worth;
            worst = &atom;
        }
        if (worth > most) {
            most = worth;
            best = &atom;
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

std::optional<Cut> bestCut(const Region& region) {
    std::optional<Cut> cut;
    double widest = 0;
    for (std::size_t i = 0; i < region.ranges.first.size(); ++i) {
        double mean = 0;
        double squares = 0;
        int low = region.ranges.last[i];
        int high = region.ranges.first[i];
        for (const Atom& atom : region.mixture) {
            mean += atom.weight * atom.nodes[i];
            squares += atom.weight * square(atom.nodes[i]);
            low = std::min(low, atom.nodes[i]);
            high = std::max(high, atom.nodes[i]);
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
    for (const Atom& atom : region.mixture) {
        if (std::ranges::equal(atom.nodes, part.ranges.first, std::greater_equal()) &&
            std::ranges::equal(atom.nodes, part.ranges.last, std::less_equal())) {
            total += part.mixture.emplace_back(atom).weight;
        }
    }
    for (Atom& atom : part.mixture) {
        atom.weight /= total;
    }
    return part;
}

} // namespace

void relax(Region& region, const InformationCriterion& criterion, const LevelGrid& grid, const Stacked& regular,
           double enough) {
    std::vector<Atom>& mixture = region.mixture;
    if (mixture.empty()) {
        const auto first = grid.best(grid.worths(region.slope), region.ranges);
        if (!first) {
            region.bound = -infinity;
            return;
        }
        mixture.push_back({first->nodes, grid.informationOf(first->nodes), 1});
    }
    // The tangent at any matrix gives a bound, so a trace of a regular one may be added.
    Stacked information = 1e-6 * regular;
    for (const Atom& atom : mixture) {
        information += atom.weight * atom.information;
    }
    const auto tangent = criterion.tangentAt(information, relaxationSharpness);
    if (!tangent) {
        return;
    }
    Mixed mixed{std::move(information), *tangent};
    const auto boundFrom = [&](const Tangent<Stacked>& at, double worth) {
        return at.ceiling + std::log(worth + at.slope.dot(grid.lockedInformation()));
    };
    Tangent<Stacked> tightest = mixed.tangent;
    double lowest = infinity;
    for (int step = 0; step < 60; ++step) {
        const LevelGrid::Choice choice = grid.best(grid.worths(mixed.tangent.slope), region.ranges).value();
        const double bound = boundFrom(mixed.tangent, choice.worth);
        if (bound < lowest) {
            lowest = bound;
            tightest = mixed.tangent;
        }
        const double gap = bound - mixed.tangent.ceiling;
        if (bound < enough - gap || gap < 1e-6 || (gap < (mixed.tangent.value - enough) / 2 && bestCut(region))) {
            break;
        }
        if (std::ranges::find(mixture, choice.nodes, &Atom::nodes) == mixture.end()) {
            mixture.push_back({choice.nodes, grid.informationOf(choice.nodes)});
        }
        int shifts = 0;
        while (shifts < 6 && shiftWeight(criterion, mixture, mixed, gap / 2)) {
            ++shifts;
        }
        std::erase_if(mixture, [](const Atom& atom) { return atom.weight <= 0; });
        if (shifts == 0 || bound < enough) {
            break;
        }
    }
    region.slope = mixed.tangent.slope;
    region.bound = std::min(region.bound,
                            boundFrom(tightest, grid.best(grid.padded(tightest.slope), region.ranges).value().worth));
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
