#include "mvt/reconstruct/regression.hpp"

#include "mvt/base/statistics.hpp"

#include <Eigen/Cholesky>

#include <numeric>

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

RidgeFit fitWithEvidenceRidge(const MatrixXd& features, const VectorXd& responses, const VectorXd& weights,
                              double count) {
    const VectorXd centre = features.transpose() * weights;
    const double meanResponse = weights.dot(responses);
    const VectorXd roots = weights.cwiseSqrt();
    const MatrixXd centred = roots.asDiagonal() * (features.rowwise() - centre.transpose());
    const VectorXd response = roots.cwiseProduct((responses.array() - meanResponse).matrix());
    MatrixXd gram = centred.transpose() * centred;
    // A feature that never varies, as under a coarse TDC, gets no slope.
    const VectorXd unit =
        (gram.diagonal().array() > 1e-20 * centre.array().square()).select(gram.diagonal().array().rsqrt(), 0);
    gram = unit.asDiagonal() * gram * unit.asDiagonal();
    const VectorXd correlation = unit.cwiseProduct(centred.transpose() * response);

    const MatrixXd identity = MatrixXd::Identity(gram.rows(), gram.cols());
    RidgeFit fit;
    double ridge = static_cast<double>(gram.rows()) / count;
    for (int round = 0; round < 4; ++round) {
        const MatrixXd inverse = (gram + ridge * identity).llt().solve(identity);
        fit.slopes = inverse * correlation;
        fit.freedom = static_cast<double>(gram.rows()) - ridge * inverse.trace();
        const double residual = response.squaredNorm() - fit.slopes.dot(correlation) - ridge * fit.slopes.squaredNorm();
        const double evidence =
            fit.freedom * residual / (std::max(count - fit.freedom - 1, 1.0) * fit.slopes.squaredNorm());
        ridge = std::isfinite(evidence) ? std::clamp(evidence, 1e-9, 1e3) : 1e3;
    }
    fit.slopes = fit.slopes.cwiseProduct(unit);
    fit.intercept = meanResponse - centre.dot(fit.slopes);
    return fit;
}

} // namespace

double LinearModel::operator()(std::span<const double> features) const {
    return std::inner_product(slopes.begin(), slopes.end(), features.begin(), intercept);
}

LinearModel robustRidge(const RegressionCases& cases, std::span<const double> responses) {
    const Eigen::Index rows = std::ssize(responses);
    const MatrixXd features =
        Eigen::Map<const MatrixXd>(cases.features.data(), static_cast<Eigen::Index>(cases.width), rows).transpose();
    const VectorXd response = Eigen::Map<const VectorXd>(responses.data(), rows);
    const VectorXd prior = Eigen::Map<const VectorXd>(cases.weights.data(), rows).normalized().cwiseAbs();

    // Beyond this many mean deviations, about 1.6 sigma, a case pulls no harder.
    constexpr double huberReach = 2;
    VectorXd weights = prior;
    VectorXd residuals;
    RidgeFit fit;
    for (int round = 0; round < 3; ++round) {
        fit = fitWithEvidenceRidge(features, response, weights / weights.sum(), cases.independentCount);
        residuals = (response - features * fit.slopes).array() - fit.intercept;
        const double reach = huberReach * weights.dot(residuals.cwiseAbs()) / weights.sum();
        weights =
            (residuals.array().abs() > reach).select(prior.array() * reach / residuals.array().abs(), prior.array());
    }
    const double shift = weightedQuantile({residuals.data(), responses.size()}, cases.weights, 0.5);
    residuals = (residuals.array() - shift).abs();
    // The fit flatters its own cases, and the error of its slopes adds to a new one.
    const double used = std::min(fit.freedom + 1, cases.independentCount / 2);
    const double inflation = std::sqrt((cases.independentCount + used) / (cases.independentCount - used));
    return {.intercept = fit.intercept + shift,
            .slopes = {fit.slopes.data(), fit.slopes.data() + fit.slopes.size()},
            .sigma = inflation * weightedQuantile({residuals.data(), responses.size()}, cases.weights, 0.6827)};
}

} // namespace mvt
