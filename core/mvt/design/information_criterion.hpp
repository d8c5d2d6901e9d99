#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/design/goal.hpp"
#include "mvt/design/measure.hpp"

namespace mvt {

/// The information matrices of every bin in one vector, packed so that a dot product is the sum of their traces.
using Stacked = Eigen::VectorXd;

/// A measure of the Fisher matrix, pooled over a population: the geometric mean of determinants, the mean of
/// variances, or the worst bin. Each of these is again concave and doubles with the information.
class InformationCriterion final : public Criterion {
public:
    InformationCriterion(const CriterionKind& kind, const DesignGoal& goal);

    [[nodiscard]] const CriterionKind& kind() const { return *kind_; }
    [[nodiscard]] const DesignGoal& goal() const { return goal_; }
    /// Whether a ladder's information is the sum of its thresholds'.
    [[nodiscard]] bool additive() const { return goal_.point.correlation.independent(); }
    [[nodiscard]] bool hasCorners() const;
    /// value() is this multiple of log psi.
    [[nodiscard]] double degree() const { return bins_.front().measure->determinantSize().value_or(1); }
    /// For each bin, the highest level at which it is credited with a crossing.
    [[nodiscard]] std::vector<double> reaches() const;

    [[nodiscard]] double value(std::span<const double> levels) const override;
    /// The smooth log psi, and its derivative by each level; minus infinity if a bin is not identifiable.
    [[nodiscard]] double smoothValue(std::span<const double> levels, double sharpness,
                                     std::span<double> derivatives) const;

    [[nodiscard]] Stacked informationOf(std::span<const double> levels) const;
    /// Of one threshold, for the bins that reach above `crediting`. One that falls short of the level is taken at
    /// its own reach.
    [[nodiscard]] Stacked informationAt(double level, double crediting) const;
    [[nodiscard]] std::optional<Tangent<Stacked>> tangentAt(const Stacked& information, double sharpness) const;

    /// Adds what the criterion itself needs: enough thresholds under every peak, and none on one.
    /// Throws if there are too few thresholds.
    [[nodiscard]] Constraints restricted(Constraints constraints) const;

private:
    struct Bin {
        DesignPoint point;
        double weight;
        double peak;
        double reach;
        std::unique_ptr<Measure> measure;
    };

    [[nodiscard]] Eigen::Index packedSize() const { return unknowns_ * (unknowns_ + 1) / 2; }
    void pack(const SmallMatrix& matrix, std::size_t bin, Stacked& stacked) const;
    [[nodiscard]] SmallMatrix unpacked(const Stacked& stacked, std::size_t bin) const;
    [[nodiscard]] Tangent<Eigen::VectorXd> pooled(const Eigen::VectorXd& logs, double sharpness) const;

    const CriterionKind* kind_;
    DesignGoal goal_;
    Eigen::Index unknowns_;
    std::vector<Bin> bins_;
};

} // namespace mvt
