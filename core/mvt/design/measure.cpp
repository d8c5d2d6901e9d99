#include "mvt/design/measure.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/goal.hpp"
#include "mvt/information/fisher.hpp"

#include <Eigen/Eigenvalues>

namespace mvt {
namespace {

using MatrixTangent = MeasureTangent<SmallMatrix>;

MatrixTangent smoothTangent(double value, SmallMatrix slope) { return {value, value, value, std::move(slope)}; }

/// D: the determinant.
class DeterminantMeasure final : public Measure {
public:
    explicit DeterminantMeasure(const DesignPoint& point) : size_(static_cast<double>(point.unknowns())) {}

    [[nodiscard]] std::optional<MatrixTangent> at(const SmallMatrix& information, double /*sharpness*/) const override {
        const auto inverse = invertInformation(information);
        return inverse ? std::optional(smoothTangent(inverse->logDet / size_, inverse->covariance / size_))
                       : std::nullopt;
    }
    [[nodiscard]] std::optional<double> determinantSize() const override { return size_; }

private:
    double size_;
};

/// D for some parameters, with the others as nuisance: the determinant of their block of the covariance.
class SubsetMeasure final : public Measure {
public:
    SubsetMeasure(const DesignPoint& point, const ParameterSet& subset) {
        const Coordinates coordinates(point);
        for (Eigen::Index i = 0; i < coordinates.size(); ++i) {
            if (subset[coordinates.parameterOf(i)]) {
                chosen_.push_back(i);
            }
        }
        if (chosen_.empty()) {
            throw Error(Message("The subset holds no unknown parameter."),
                        Message("Name the parameters of interest, such as A and t0, and do not hold them fixed."));
        }
    }

    [[nodiscard]] std::optional<MatrixTangent> at(const SmallMatrix& information, double /*sharpness*/) const override {
        const auto inverse = invertInformation(information);
        const auto block = inverse ? invertInformation(inverse->covariance(chosen_, chosen_)) : std::nullopt;
        if (!block) {
            return std::nullopt;
        }
        const SmallMatrix columns = inverse->covariance(Eigen::all, chosen_);
        const SmallMatrix half = columns.lazyProduct(block->covariance);
        const double size = *determinantSize();
        return smoothTangent(-block->logDet / size, half.lazyProduct(columns.transpose()) / size);
    }
    [[nodiscard]] std::optional<double> determinantSize() const override { return static_cast<double>(chosen_.size()); }

private:
    std::vector<Eigen::Index> chosen_;
};

/// The summed variance of the functions whose gradients are the columns: one target, or A for the unit matrix.
class VarianceMeasure final : public Measure {
public:
    explicit VarianceMeasure(SmallMatrix gradients) : gradients_(std::move(gradients)) {}

    [[nodiscard]] std::optional<MatrixTangent> at(const SmallMatrix& information, double /*sharpness*/) const override {
        const auto inverse = invertInformation(information);
        if (!inverse) {
            return std::nullopt;
        }
        const SmallMatrix directions = inverse->covariance.lazyProduct(gradients_);
        const double variance = directions.cwiseProduct(gradients_).sum();
        return smoothTangent(-std::log(variance), directions.lazyProduct(directions.transpose()) / variance);
    }

private:
    SmallMatrix gradients_;
};

/// E: the smallest eigenvalue.
class EigenvalueMeasure final : public Measure {
public:
    [[nodiscard]] std::optional<MatrixTangent> at(const SmallMatrix& information, double sharpness) const override {
        const Eigen::SelfAdjointEigenSolver<SmallMatrix> solver(information);
        const Eigen::VectorXd values = solver.eigenvalues();
        if (!(values[0] > 1e-15 * values.maxCoeff())) {
            return std::nullopt;
        }
        const auto least = softMinimum(values.array().log(), sharpness);
        const SmallMatrix weighted = solver.eigenvectors() * least.slope.cwiseQuotient(values).asDiagonal();
        return MatrixTangent{least.value, least.smooth, least.ceiling,
                             weighted.lazyProduct(solver.eigenvectors().transpose())};
    }
    [[nodiscard]] bool hasCorners() const override { return true; }
};

std::unique_ptr<Measure> targetMeasure(const TargetKind& target, const DesignPoint& point, const DesignGoal& goal) {
    const auto [value, gradient] = target.ofModel(point.pulse);
    const SmallVector scaled = Coordinates(point).ofGradient(gradient);
    if (scaled.isZero(0)) {
        throw Error(Message("The %1 is held fixed, so its error is zero with any ladder.", target.name),
                    Message("Leave it unknown, or choose another criterion."));
    }
    return std::make_unique<VarianceMeasure>(scaled / (goal.relative ? target.errorDivisor(value) : 1));
}

std::unique_ptr<Measure> determinantMeasure(const DesignPoint& point, const DesignGoal& /*goal*/) {
    return std::make_unique<DeterminantMeasure>(point);
}

std::unique_ptr<Measure> subsetMeasure(const DesignPoint& point, const DesignGoal& goal) {
    return std::make_unique<SubsetMeasure>(point, goal.subset);
}

std::unique_ptr<Measure> traceMeasure(const DesignPoint& point, const DesignGoal& /*goal*/) {
    const auto size = static_cast<Eigen::Index>(point.unknowns());
    return std::make_unique<VarianceMeasure>(SmallMatrix::Identity(size, size));
}

std::unique_ptr<Measure> eigenvalueMeasure(const DesignPoint& /*point*/, const DesignGoal& /*goal*/) {
    return std::make_unique<EigenvalueMeasure>();
}

} // namespace

MeasureTangent<Eigen::VectorXd> softMinimum(const Eigen::VectorXd& logs, double sharpness) {
    const double least = logs.minCoeff();
    const Eigen::ArrayXd excess = logs.array() - least;
    // Weights are floored, because denormal ones are slow.
    constexpr double lowestExponent = -200;
    const Eigen::ArrayXd weights = (-sharpness * excess).max(lowestExponent).exp();
    const Eigen::ArrayXd shares = weights / weights.sum();
    // A minimum is at most any weighted mean.
    return {least, least - std::log(weights.sum()) / sharpness, least - std::log((shares * (-excess).exp()).sum()),
            shares};
}

std::span<const CriterionKind> criterionKinds() {
    static const std::vector table = [] {
        std::vector<CriterionKind> kinds{{"d", Message("D-optimal"), Message("log det"), determinantMeasure}};
        for (const TargetKind& target : targetKinds()) {
            const auto measure = [&target](const DesignPoint& point, const DesignGoal& goal) {
                return targetMeasure(target, point, goal);
            };
            kinds.push_back({target.name, target.optimumTitle, Message("−log variance"), measure, target.target});
        }
        kinds.push_back({.name = "subset",
                         .title = Message("D for a subset"),
                         .valueLabel = Message("log det"),
                         .measure = subsetMeasure,
                         .usesSubset = true});
        kinds.push_back({"a", Message("A-optimal (trace)"), Message("−log trace"), traceMeasure});
        kinds.push_back({"e", Message("E-optimal"), Message("log eigenvalue"), eigenvalueMeasure});
        return kinds;
    }();
    return table;
}

const CriterionKind& criterionFor(Target target) {
    return *std::ranges::find(criterionKinds(), target, &CriterionKind::target);
}

} // namespace mvt
