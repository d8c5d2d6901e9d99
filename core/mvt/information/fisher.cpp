#include "mvt/information/fisher.hpp"

#include <Eigen/Cholesky>

#include <cmath>

namespace mvt {

Coordinates::Coordinates(const DesignPoint& point) : scales_(static_cast<Eigen::Index>(point.unknowns())) {
    const Parameters scales = point.pulse.family().scales(point.pulse.parameters());
    Eigen::Index coordinate = 0;
    for (std::size_t i = 0; i < point.pulse.parameterCount(); ++i) {
        if (!point.fixed[i]) {
            parameters_[coordinate] = i;
            scales_[coordinate++] = scales[i];
        }
    }
}

SmallVector Coordinates::ofGradient(const Parameters& gradient) const {
    SmallVector scaled(size());
    for (Eigen::Index i = 0; i < size(); ++i) {
        scaled[i] = gradient[parameters_[i]] * scales_[i];
    }
    return scaled;
}

Parameters Coordinates::toChange(const SmallVector& step) const {
    Parameters change{};
    for (Eigen::Index i = 0; i < size(); ++i) {
        change[parameters_[i]] = step[i] * scales_[i];
    }
    return change;
}

Information::Information(const DesignPoint& point, std::span<const double> levels)
    : point_(point), coordinates_(point), matrix_(SmallMatrix::Zero(coordinates_.size(), coordinates_.size())) {
    edges_.reserve(2 * levels.size());
    for (std::size_t threshold = 0; threshold < levels.size(); ++threshold) {
        const auto pair = point.pulse.crossings(levels[threshold]);
        if (!pair) {
            continue;
        }
        const double signal = levels[threshold] - point.pulse.baseline();
        for (const bool falling : {false, true}) {
            const double time = falling ? pair->fall : pair->rise;
            const ValueAndGradient model = point.pulse.at(time);
            const double variance = point.noise.crossingVariance(signal, slopeOf(model));
            const SmallVector gradient = coordinates_.ofGradient(model.gradient);
            edges_.push_back({threshold, falling, time, slopeOf(model), std::sqrt(point.noise.signalVariance(signal)),
                              variance, gradient, gradient / variance});
        }
    }
    if (!point.correlation.independent() && !edges_.empty()) {
        decorrelate();
    }
    for (const EdgeSensitivity& edge : edges_) {
        for (Eigen::Index column = 0; column < matrix_.cols(); ++column) {
            for (Eigen::Index row = column; row < matrix_.rows(); ++row) {
                matrix_(row, column) += edge.gradient[row] * edge.influence[column];
            }
        }
    }
    matrix_.triangularView<Eigen::StrictlyUpper>() = matrix_.transpose();
}

void Information::decorrelate() {
    const Eigen::Index count = std::ssize(edges_);
    Eigen::MatrixXd covariance(count, count);
    Eigen::MatrixXd gradients(count, coordinates_.size());
    for (Eigen::Index k = 0; k < count; ++k) {
        const EdgeSensitivity& edge = edges_[k];
        gradients.row(k) = edge.gradient;
        // Without this excess, two comparators at one level with no TDC jitter would make the covariance singular.
        constexpr double diagonalExcess = 1e-12;
        covariance(k, k) = (1 + diagonalExcess) * edge.variance;
        for (Eigen::Index l = 0; l < k; ++l) {
            covariance(k, l) =
                edge.signalSigma * edges_[l].signalSigma * point_.correlation.at(edge.time - edges_[l].time).value;
        }
    }
    covariance.selfadjointView<Eigen::Lower>().llt().solveInPlace(gradients);
    for (Eigen::Index k = 0; k < count; ++k) {
        edges_[k].influence = gradients.row(k);
    }
}

void Information::addLevelDerivatives(const SmallMatrix& weight, std::span<double> derivatives) const {
    // With I = G' inverse(C) G and X = inverse(C) G, dI = dG' X + X' dG - X' dC X. A crossing moves by dV / slope.
    const NoiseModel& noise = point_.noise;
    for (const EdgeSensitivity& edge : edges_) {
        const Parameters rate = point_.pulse.gradientRate(edge.time);
        const double curvature = -rate[parameter::onset];
        const SmallVector pull = weight.lazyProduct(edge.influence);
        double sum = 2 * coordinates_.ofGradient(rate).dot(pull) / edge.slope -
                     (noise.kappa + 2 * square(noise.tdcJitter) * curvature) * edge.influence.dot(pull);
        if (!point_.correlation.independent() && edge.signalSigma > 0) {
            for (const EdgeSensitivity& other : edges_) {
                const auto [value, slope] = point_.correlation.at(edge.time - other.time);
                const double change = other.signalSigma * (noise.kappa / (2 * edge.signalSigma) * value +
                                                           edge.signalSigma * slope / edge.slope);
                sum -= &other == &edge ? 0 : 2 * change * other.influence.dot(pull);
            }
        }
        derivatives[edge.threshold] += sum;
    }
}

std::optional<InverseInformation> invertInformation(const SmallMatrix& information) {
    // Sweeping each pivot in turn inverts in place, several times faster than a factorisation at this size.
    // A pivot far under its diagonal entry means a parameter that the others explain, whatever the scales.
    constexpr double smallestPivot = 1e-13;
    InverseInformation inverse{.covariance = information};
    SmallMatrix& matrix = inverse.covariance;
    const Eigen::Index size = matrix.rows();
    double determinant = 1;
    for (Eigen::Index k = 0; k < size; ++k) {
        const double pivot = matrix(k, k);
        if (!(pivot > smallestPivot * information(k, k))) {
            return std::nullopt;
        }
        determinant *= pivot;
        const SmallVector column = matrix.col(k);
        for (Eigen::Index j = 0; j < size; ++j) {
            const double factor = column[j] / pivot;
            for (Eigen::Index i = j; i < size; ++i) {
                matrix(j, i) = matrix(i, j) -= factor * column[i];
            }
        }
        for (Eigen::Index j = 0; j < size; ++j) {
            matrix(j, k) = matrix(k, j) = column[j] / pivot;
        }
        matrix(k, k) = -1 / pivot;
    }
    matrix = -matrix;
    inverse.logDet = std::log(determinant);
    return inverse;
}

} // namespace mvt
