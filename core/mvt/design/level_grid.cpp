#include "mvt/design/level_grid.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mvt {
namespace {

/// A level within this share of a cell from a node counts as on it, so that rounding cannot cost a whole cell.
constexpr double nodeSlack = 1e-7;

int nodeUnder(double position) { return static_cast<int>(std::floor(position + nodeSlack)); }
int nodeOver(double position) { return static_cast<int>(std::ceil(position - nodeSlack)); }

} // namespace

LevelGrid::LevelGrid(const InformationCriterion& criterion, const FeasibleSet& feasible)
    : locked_(criterion.informationOf(feasible.constraints().locked)) {
    placeNodes(feasible, criterion.highestCrossedLevels().size() > 1);
    linkNodes(feasible);
    tabulate(criterion, feasible.highest().back());
}

void LevelGrid::placeNodes(const FeasibleSet& feasible, bool manyBins) {
    const Constraints& constraints = feasible.constraints();
    origin_ = feasible.lowest().front();
    const double spacing = constraints.spacing();
    // The span is kept above zero even if the thresholds have no room to move.
    constexpr double leastSpanShare = 1e-3;
    const double span = std::max(feasible.highest().back() - origin_, leastSpanShare * spacing);
    // A range of more spacings than this would leave the coarse grid little more than a cell for each.
    constexpr double mostAlignedSpacings = 100;
    // The error is of second order in the step where every limit falls on a node, and else of first order.
    const bool aligned = !manyBins && !constraints.spacingCurve && feasible.stretches().size() == 1 &&
                         nodeUnder(span / spacing) == nodeOver(span / spacing) && span < mostAlignedSpacings * spacing;
    // More cells tighten the bound and slow every step of the search. An aligned grid needs far fewer.
    constexpr int alignedCells = 160;
    constexpr int unalignedCells = 800;
    step_ = std::max(span, spacing) / (aligned ? alignedCells : unalignedCells);
    // The step shrinks to divide the spacing evenly, unless that would multiply the cells by more than this.
    constexpr double greatestRefinement = 4;
    if (!constraints.spacingCurve && spacing > step_ / greatestRefinement) {
        step_ = spacing / std::ceil(spacing / step_);
    }
    size_ = std::max(1, nodeOver(span / step_)) + 1;
    for (std::size_t i = 0; i < feasible.freeCount(); ++i) {
        whole_.first.push_back(nodeUnder(nodeOf(feasible.lowest()[i])));
        whole_.last.push_back(nodeOver(nodeOf(feasible.highest()[i])));
    }
}

void LevelGrid::linkNodes(const FeasibleSet& feasible) {
    allowed_.assign(size_, false);
    for (const FeasibleSet::Stretch& stretch : feasible.stretches()) {
        const int last = nodeOver(std::min(nodeOf(stretch.high), size_ - 1.0));
        for (int node = nodeUnder(std::clamp<double>(nodeOf(stretch.low), 0, size_)); node <= last; ++node) {
            allowed_[node] = true;
        }
    }
    const auto gapAt = [&](int node) { return nodeOf(feasible.constraints().above(levelOf(node))) - node; };
    next_.resize(size_);
    for (int node = size_; node-- > 0;) {
        const int follower = node + nodeUnder(std::min({gapAt(node - 1), gapAt(node), gapAt(node + 1)}));
        next_[node] = node + 1 < size_ ? std::min(follower, next_[node + 1]) : follower;
    }
    previous_.resize(size_);
    for (int node = 0; node < size_; ++node) {
        previous_[node] = static_cast<int>(std::ranges::upper_bound(next_, node) - next_.begin()) - 1;
    }
}

void LevelGrid::tabulate(const InformationCriterion& criterion, double highest) {
    // A pulse whose peak lies inside a cell is credited up to the cell's end, so that interpolation loses nothing.
    const auto at = [&](double node, double cell) {
        return criterion.informationAt(std::min(levelOf(node), highest), levelOf(cell));
    };
    const std::vector<double> reaches = criterion.highestCrossedLevels();
    information_.resize(locked_.size(), size_);
    bulges_.resize(locked_.size(), size_ - 1);
    information_.col(0) = at(0, -1);
    levels_.push_back(origin_);
    for (int node = 1; node < size_; ++node) {
        information_.col(node) = at(node, node - 1);
        bulges_.col(node - 1) = at(node - 0.5, node - 1) - (information_.col(node - 1) + information_.col(node)) / 2;
        double& level = levels_.emplace_back(levelOf(node));
        for (const double reach : reaches) {
            level = reach >= levelOf(node - 1) ? std::min(level, reach) : level;
        }
    }
}

bool LevelGrid::tighten(NodeRanges& ranges) const {
    const std::size_t count = ranges.first.size();
    for (std::size_t i = 1; i < count; ++i) {
        ranges.first[i] = std::max(ranges.first[i], next_[ranges.first[i - 1]]);
        if (ranges.first[i] > ranges.last[i]) {
            return false;
        }
    }
    for (std::size_t i = count - 1; i-- > 0;) {
        ranges.last[i] = std::min(ranges.last[i], previous_[ranges.last[i + 1]]);
    }
    return true;
}

PackedInformation LevelGrid::informationOf(const Nodes& nodes) const {
    PackedInformation sum = locked_;
    for (const int node : nodes) {
        sum += information_.col(node);
    }
    return sum;
}

std::vector<double> LevelGrid::levelsOf(const Nodes& nodes) const {
    std::vector<double> levels(nodes.size());
    std::ranges::transform(nodes, levels.begin(), [&](int node) { return levels_[node]; });
    return levels;
}

Eigen::VectorXd LevelGrid::worths(const PackedInformation& slope) const { return information_.transpose() * slope; }

Eigen::VectorXd LevelGrid::worthCeilings(const PackedInformation& slope) const {
    const Eigen::VectorXd bulges = bulges_.transpose() * slope;
    Eigen::VectorXd result = worths(slope);
    for (int node = 0; node < size_; ++node) {
        result[node] += 2 * std::max({0.0, bulges[std::max(node - 1, 0)], bulges[std::min(node, size_ - 2)]});
    }
    return result;
}

std::optional<LevelGrid::Choice> LevelGrid::best(const Eigen::VectorXd& worths, const NodeRanges& ranges) const {
    // An entry holds the best summed worth of thresholds 0 to i with threshold i at or under a node, and the node that
    // threshold i then takes.
    struct Entry {
        double sum;
        int node;
    };
    const std::size_t count = ranges.first.size();
    std::array<int, maxThresholds> offsets{};
    int total = 0;
    for (std::size_t i = 0; i < count; ++i) {
        offsets[i] = total - ranges.first[i];
        total += ranges.last[i] - ranges.first[i] + 1;
    }
    std::vector<Entry> entries(total);
    const auto under = [&](std::size_t i, int node) -> const Entry& {
        return entries[offsets[i - 1] + std::min(previous_[node], ranges.last[i - 1])];
    };
    for (std::size_t i = 0; i < count; ++i) {
        Entry running{-infinity, 0};
        for (int node = ranges.first[i]; node <= ranges.last[i]; ++node) {
            const double sum = worths[node] + (i > 0 ? under(i, node).sum : 0);
            if (sum > running.sum && allowed_[node]) {
                running = {sum, node};
            }
            entries[offsets[i] + node] = running;
        }
    }
    if (!(entries.back().sum > -infinity)) {
        return std::nullopt;
    }
    Choice choice{Nodes(count, entries.back().node), entries.back().sum};
    for (std::size_t i = count - 1; i > 0; --i) {
        choice.nodes[i - 1] = under(i, choice.nodes[i]).node;
    }
    return choice;
}

} // namespace mvt
