#include "mvt/reconstruct/regression.hpp"

#include "mvt/base/sample_kernels.hpp"
#include "mvt/base/statistics.hpp"

#include <Eigen/Core>

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

struct RidgeFit {
    VectorXd slopes;
    double intercept = 0;
    /// The number of directions that the data determines.
    double freedom = 0;
};

/// Computes the inverse of the upper Cholesky factor of `gram` plus the ridge. Eigen's blocked routines take several
/// times as long at this size.
void invertFactor(const MatrixXd& gram, double ridge, MatrixXd& inverse) {
    const Eigen::Index size = gram.rows();
    VectorXd column(size);
    inverse.setZero(size, size);
    for (Eigen::Index j = 0; j < size; ++j) {
        double pivot = gram(j, j) + ridge;
        for (Eigen::Index i = 0; i < j; ++i) {
            column[i] = inverse.col(i).head(i + 1).dot(gram.col(j).head(i + 1));
            pivot -= square(column[i]);
        }
        const double scale = 1 / std::sqrt(std::max(pivot, ridge));
        for (Eigen::Index i = 0; i < j; ++i) {
            inverse.col(j).head(i + 1) -= scale * column[i] * inverse.col(i).head(i + 1);
        }
        inverse(j, j) = scale;
    }
}

/// The columns of `table` are the features, the response and ones. All but the last have had `origin` taken off.
RidgeFit fitWithEvidenceRidge(const MatrixXd& table, const VectorXd& origin, const VectorXd& weights, double count) {
    const Eigen::Index width = table.cols() - 2;
    const auto columns = static_cast<std::size_t>(table.cols());
    const auto cases = static_cast<std::size_t>(table.rows());
    MatrixXd sums = MatrixXd::Zero(table.cols(), table.cols());
    kernel::weightedProducts({table.data(), columns, cases}, {weights.data(), cases}, sums.data(), columns);
    sums /= sums(width + 1, width + 1);
    const VectorXd centre = sums.col(width + 1).head(width + 1);
    MatrixXd gram = sums.topLeftCorner(width + 1, width + 1) - centre * centre.transpose();
    const double responseVariance = gram(width, width);
    // A feature that never varies, as under a coarse TDC, gets no slope. A variance under this share of the feature's
    // squared mean is only rounding.
    constexpr double leastRelativeVariance = 1e-20;
    const auto variances = gram.diagonal().head(width).array();
    const VectorXd unit = (variances > leastRelativeVariance * (origin + centre).head(width).array().square())
                              .select(variances.rsqrt(), 0);
    const VectorXd correlation = unit.cwiseProduct(gram.col(width).head(width));
    gram = (unit.asDiagonal() * gram.topLeftCorner(width, width) * unit.asDiagonal()).eval();

    RidgeFit fit;
    MatrixXd inverse;
    // The least ridge keeps collinear features solvable, and the greatest already leaves almost no slope.
    constexpr double leastRidge = 1e-9;
    constexpr double greatestRidge = 1e3;
    double ridge = static_cast<double>(width) / count;
    // Each round brings the ridge nearer to the evidence rule's fixed point, and costs one factorisation.
    constexpr int evidenceRounds = 4;
    for (int round = 0; round < evidenceRounds; ++round) {
        invertFactor(gram, ridge, inverse);
        fit.slopes = inverse * (inverse.transpose() * correlation);
        fit.freedom = static_cast<double>(width) - ridge * inverse.squaredNorm();
        const double residual = responseVariance - fit.slopes.dot(correlation) - ridge * fit.slopes.squaredNorm();
        const double evidence =
            fit.freedom * residual / (std::max(count - fit.freedom - 1, 1.0) * fit.slopes.squaredNorm());
        ridge = std::isfinite(evidence) ? std::clamp(evidence, leastRidge, greatestRidge) : greatestRidge;
    }
    fit.slopes = fit.slopes.cwiseProduct(unit);
    fit.intercept = centre[width] - centre.head(width).dot(fit.slopes);
    return fit;
}

} // namespace

double LinearModel::operator()(std::span<const double> features) const {
    return intercept + Eigen::Map<const VectorXd>(slopes.data(), std::ssize(slopes))
                           .dot(Eigen::Map<const VectorXd>(features.data(), std::ssize(slopes)));
}

LinearModel robustRidge(const RegressionCases& cases, std::span<const double> responses) {
    const Eigen::Index rows = std::ssize(responses);
    const auto width = static_cast<Eigen::Index>(cases.width);
    MatrixXd table(rows, width + 2);
    table << Eigen::Map<const MatrixXd>(cases.features.data(), rows, width),
        Eigen::Map<const VectorXd>(responses.data(), rows), VectorXd::Ones(rows);
    // Counted from their means, the sums of products lose no digits.
    const VectorXd origin = table.leftCols(width + 1).colwise().mean();
    table.leftCols(width + 1).rowwise() -= origin.transpose();
    const VectorXd prior = Eigen::Map<const VectorXd>(cases.weights.data(), rows).normalized().cwiseAbs();

    // Beyond this many mean deviations, about 1.6 sigma, a case pulls no harder.
    constexpr double huberReach = 2;
    VectorXd weights = prior;
    VectorXd residuals;
    RidgeFit fit;
    // Each round weighs outliers down further, and costs a whole fit.
    constexpr int huberRounds = 3;
    for (int round = 0; round < huberRounds; ++round) {
        fit = fitWithEvidenceRidge(table, origin, weights, cases.independentCount);
        residuals = table.col(width).array() - fit.intercept;
        for (Eigen::Index feature = 0; feature < width; ++feature) {
            kernel::addScaled({residuals.data(), responses.size()}, table.col(feature).data(), -fit.slopes[feature], 0);
        }
        // The floor only keeps a perfect fit from dividing zero by zero.
        constexpr double leastReach = 1e-100;
        const double reach = std::max(huberReach * weights.dot(residuals.cwiseAbs()) / weights.sum(), leastReach);
        weights = prior.array() * reach / residuals.array().abs().max(reach);
    }
    const double shift = weightedQuantile({residuals.data(), responses.size()}, cases.weights, 0.5);
    LinearModel model{.intercept = fit.intercept + shift + origin[width] - origin.head(width).dot(fit.slopes),
                      .slopes = {fit.slopes.data(), fit.slopes.data() + fit.slopes.size()}};
    if (cases.needsSigma) {
        residuals = (residuals.array() - shift).abs();
        constexpr double withinOneSigma = 0.6827;
        // The fit flatters its own cases, and the error of its slopes adds to a new one.
        const double used = std::min(fit.freedom + 1, cases.independentCount / 2);
        model.sigma = std::sqrt((cases.independentCount + used) / (cases.independentCount - used)) *
                      weightedQuantile({residuals.data(), responses.size()}, cases.weights, withinOneSigma);
    }
    return model;
}

} // namespace mvt
