#pragma once

#include "mvt/design/constraints.hpp"
#include "mvt/design/goal.hpp"
#include "mvt/design/measure.hpp"

#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace mvt {

/// The information matrices of all bins in one vector. They are packed so that the dot product of two such vectors is
/// the sum of trace(A B) over the bins.
using PackedInformation = Eigen::VectorXd;

/// A measure of the Fisher matrix, pooled over a population: the geometric mean of determinants, the mean of
/// variances, or the worst bin. Each of these is again concave and doubles with the information.
class InformationCriterion final : public Criterion {
public:
    InformationCriterion(const CriterionKind& kind, const DesignGoal& goal);

    [[nodiscard]] const CriterionKind& kind() const { return *kind_; }
    [[nodiscard]] const DesignGoal& goal() const { return goal_; }
    /// Returns whether a ladder's information is the sum of its thresholds', as it is with independent noise.
    [[nodiscard]] bool additive() const { return goal_.point.correlation.independent(); }
    /// Returns whether the criterion takes a minimum, and so has no derivative at some ladders.
    [[nodiscard]] bool hasCorners() const;
    /// Returns the factor between value() and log psi: the size of the determinant, or one for a variance.
    [[nodiscard]] double degree() const { return bins_.front().measure->determinantSize().value_or(1); }
    /// Returns, for each bin, the highest level that its pulse counts as crossing.
    [[nodiscard]] std::vector<double> highestCrossedLevels() const;

    [[nodiscard]] double value(std::span<const double> levels) const override;
    /// Returns log psi with its minima rounded off, and fills in its derivative by each level. The value is minus
    /// infinity if a bin is not identifiable.
    [[nodiscard]] double smoothValue(std::span<const double> levels, double sharpness,
                                     std::span<double> derivatives) const;

    [[nodiscard]] PackedInformation informationOf(std::span<const double> levels) const;
    /// Returns the information of one threshold at `level`, for the bins whose pulse crosses `mustCross`. A pulse that
    /// falls short of `level` is taken at the highest level that it does cross.
    [[nodiscard]] PackedInformation informationAt(double level, double mustCross) const;
    [[nodiscard]] std::optional<MeasureTangent<PackedInformation>> tangentAt(const PackedInformation& information,
                                                                             double sharpness) const;

    /// Adds what the criterion itself needs: enough thresholds under every peak, and none on one.
    /// Throws if there are too few thresholds.
    [[nodiscard]] Constraints withOwnConstraints(Constraints constraints) const;

private:
    struct Bin {
        DesignPoint point;
        double weight;
        double peak;
        double reach;
        std::unique_ptr<Measure> measure;
    };

    [[nodiscard]] Eigen::Index packedSize() const { return unknowns_ * (unknowns_ + 1) / 2; }
    void pack(const SmallMatrix& matrix, std::size_t bin, PackedInformation& stacked) const;
    [[nodiscard]] SmallMatrix unpacked(const PackedInformation& stacked, std::size_t bin) const;
    [[nodiscard]] MeasureTangent<Eigen::VectorXd> pooled(const Eigen::VectorXd& logs, double sharpness) const;

    const CriterionKind* kind_;
    DesignGoal goal_;
    Eigen::Index unknowns_;
    std::vector<Bin> bins_;
};

} // namespace mvt
