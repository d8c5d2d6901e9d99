#include "mvt/design/measure.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/goal.hpp"
#include "mvt/information/fisher.hpp"

#include <Eigen/Eigenvalues>

namespace mvt {
namespace {

using MatrixTangent = Tangent<SmallMatrix>;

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

template <Target Which> std::unique_ptr<Measure> targetMeasure(const DesignPoint& point, const DesignGoal& goal) {
    const auto [value, gradient] = targetOf(point.pulse, Which);
    const SmallVector scaled = Coordinates(point).ofGradient(gradient);
    if (scaled.isZero(0)) {
        throw Error(Message("The %1 is held fixed, so its error is zero with any ladder.", kindOf(Which).name),
                    Message("Leave it unknown, or choose another criterion."));
    }
    return std::make_unique<VarianceMeasure>(scaled / (goal.relative && hasRelativeError(Which) ? value : 1));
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

Tangent<Eigen::VectorXd> softMinimum(const Eigen::VectorXd& logs, double sharpness) {
    const double least = logs.minCoeff();
    const Eigen::ArrayXd excess = logs.array() - least;
    // Floored, because denormal weights are slow.
    const Eigen::ArrayXd weights = (-sharpness * excess).max(-200).exp();
    const Eigen::ArrayXd shares = weights / weights.sum();
    // A minimum is at most any weighted mean.
    return {least, least - std::log(weights.sum()) / sharpness, least - std::log((shares * (-excess).exp()).sum()),
            shares};
}

std::span<const CriterionKind> criterionKinds() {
    using enum Target;
    const Message logInformation("−log variance");
    static const std::array table{
        CriterionKind{"d", Message("D-optimal"), Message("log det"), determinantMeasure},
        CriterionKind{"amplitude", Message("Amplitude-optimal"), logInformation, targetMeasure<Amplitude>, Amplitude},
        CriterionKind{"charge", Message("Charge-optimal"), logInformation, targetMeasure<Charge>, Charge},
        CriterionKind{"time", Message("Time-optimal"), logInformation, targetMeasure<Time>, Time},
        CriterionKind{"peak", Message("Peak-optimal"), logInformation, targetMeasure<Peak>, Peak},
        CriterionKind{"subset", Message("D for a subset"), Message("log det"), subsetMeasure},
        CriterionKind{"a", Message("A-optimal (trace)"), Message("−log trace"), traceMeasure},
        CriterionKind{"e", Message("E-optimal"), Message("log eigenvalue"), eigenvalueMeasure},
    };
    return table;
}

const CriterionKind& criterionFor(Target target) {
    return *std::ranges::find(criterionKinds(), target, &CriterionKind::target);
}

} // namespace mvt
