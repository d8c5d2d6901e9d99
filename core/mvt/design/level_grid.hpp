#pragma once

#include "mvt/design/feasible_set.hpp"
#include "mvt/design/information_criterion.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// A ladder on the grid, as the node index of each free threshold.
using Nodes = std::vector<int>;

/// The nodes that each free threshold may take, both ends included.
struct NodeRanges {
    Nodes first;
    Nodes last;
};

/// The design problem on evenly spaced levels, relaxed so that it leaves out no feasible ladder.
///
/// Round each threshold of a ladder to a neighbouring node, all with one random offset. The outcome keeps the spacing
/// in whole cells, and its mean information is the linear interpolation of the ladder's. So no feasible ladder has a
/// larger sum of an interpolated worth than the best ladder of nodes, and worthCeilings() covers the interpolation's
/// error.
class LevelGrid {
public:
    struct Choice {
        Nodes nodes;
        double worth;
    };

    LevelGrid(const InformationCriterion& criterion, const FeasibleSet& feasible);

    [[nodiscard]] const NodeRanges& wholeRanges() const { return whole_; }
    /// Narrows the ranges to what the spacing allows, and returns false if no ladder is left.
    [[nodiscard]] bool tighten(NodeRanges& ranges) const;

    [[nodiscard]] const PackedInformation& lockedInformation() const { return locked_; }
    /// Returns the information of these nodes together with that of the locked thresholds.
    [[nodiscard]] PackedInformation informationOf(const Nodes& nodes) const;
    /// Returns a level for each node, lowered where needed so that every pulse credited to the node does cross it.
    [[nodiscard]] std::vector<double> levelsOf(const Nodes& nodes) const;

    /// Returns each node's worth, slope . information: what a threshold there adds to the linearised criterion.
    [[nodiscard]] Eigen::VectorXd worths(const PackedInformation& slope) const;
    /// Returns the worths raised by twice the bulge at the middle of the cells on either side. That bounds the worth
    /// between the nodes wherever it is concave or convex over a cell.
    [[nodiscard]] Eigen::VectorXd worthCeilings(const PackedInformation& slope) const;
    /// Finds the ladder of nodes with the largest summed worth, by dynamic programming. The ranges must have been
    /// through tighten().
    [[nodiscard]] std::optional<Choice> best(const Eigen::VectorXd& worths, const NodeRanges& ranges) const;

private:
    [[nodiscard]] double levelOf(double node) const { return origin_ + step_ * node; }
    [[nodiscard]] double nodeOf(double level) const { return (level - origin_) / step_; }
    void placeNodes(const FeasibleSet& feasible, bool manyBins);
    void linkNodes(const FeasibleSet& feasible);
    void tabulate(const InformationCriterion& criterion, double highest);

    double origin_ = 0;
    double step_ = 0;
    int size_ = 0;
    NodeRanges whole_;
    std::vector<bool> allowed_;
    /// The first node that may follow each one, and the last that may precede it (or -1).
    Nodes next_;
    Nodes previous_;
    std::vector<double> levels_;
    /// The information has one column per node. The bulges have one per cell: the information at its middle, minus the
    /// mean of that at its ends.
    Eigen::MatrixXd information_;
    Eigen::MatrixXd bulges_;
    PackedInformation locked_;
};

} // namespace mvt
