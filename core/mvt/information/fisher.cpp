#include "mvt/information/fisher.hpp"

#include "mvt/pulse/crossing_times.hpp"
#include "mvt/pulse/parameter_vector.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace mvt {
namespace {

SmallVector scalesOf(const Pulse& pulse) {
    return toVector(pulse.family().scales(pulse.parameters()), pulse.parameterCount());
}

} // namespace

std::optional<PairSensitivity> pairSensitivity(const Pulse& pulse, const NoiseModel& noise, double level) {
    const auto crossings = pulse.crossings(level);
    if (!crossings) {
        return std::nullopt;
    }
    const auto edge = [&](double time) {
        const Differentiated point = pulse.at(time);
        const double sigma = std::sqrt(noise.crossingVariance(level - pulse.baseline(), slopeOf(point)));
        return EdgeSensitivity{time, slopeOf(point), sigma,
                               toVector(point.gradient, pulse.parameterCount()).cwiseProduct(scalesOf(pulse)) / sigma};
    };
    return PairSensitivity{edge(crossings->rise), edge(crossings->fall)};
}

SmallMatrix fisherMatrix(const Pulse& pulse, const NoiseModel& noise, std::span<const double> levels) {
    const auto size = static_cast<Eigen::Index>(pulse.parameterCount());
    SmallMatrix information = SmallMatrix::Zero(size, size);
    for (const double level : levels) {
        if (const auto pair = pairSensitivity(pulse, noise, level)) {
            for (const EdgeSensitivity& edge : *pair) {
                information += edge.weighted.lazyProduct(edge.weighted.transpose());
            }
        }
    }
    return information;
}

std::optional<Bounds> Bounds::of(const Pulse& pulse, const NoiseModel& noise, std::span<const double> levels) {
    const double peak = pulse.peakLevel();
    const auto crossed =
        std::ranges::count_if(levels, [&](double level) { return level > pulse.baseline() && level < peak; });
    if (static_cast<std::size_t>(crossed) < thresholdsToIdentify(pulse.family())) {
        return std::nullopt;
    }
    Bounds bounds;
    bounds.scales_ = scalesOf(pulse);
    bounds.information_ = fisherMatrix(pulse, noise, levels);

    // With a unit diagonal, a tiny pivot means a parameter that the others explain, whatever the scales.
    const SmallVector unit = bounds.information_.diagonal().cwiseSqrt().cwiseInverse();
    const Eigen::LDLT<SmallMatrix> factors(SmallMatrix(unit.asDiagonal() * bounds.information_ * unit.asDiagonal()));
    constexpr double smallestPivot = 1e-13;
    if (!(factors.vectorD().array() > smallestPivot).all()) {
        return std::nullopt;
    }
    bounds.covariance_.resizeLike(bounds.information_);
    for (Eigen::Index column = 0; column < unit.size(); ++column) {
        const SmallVector axis = SmallVector::Unit(unit.size(), column) * unit[column];
        bounds.covariance_.col(column) = unit.cwiseProduct(factors.solve(axis));
    }
    bounds.logDet_ = factors.vectorD().array().log().sum() - 2 * unit.array().log().sum();
    return bounds;
}

double Bounds::conditionNumber() const {
    const Eigen::SelfAdjointEigenSolver<SmallMatrix> solver(information_, Eigen::EigenvaluesOnly);
    return solver.eigenvalues().maxCoeff() / solver.eigenvalues().minCoeff();
}

SmallVector Bounds::scaled(const Parameters& gradient) const {
    return toVector(gradient, static_cast<std::size_t>(scales_.size())).cwiseProduct(scales_);
}

double Bounds::variance(const Parameters& gradient) const {
    const SmallVector direction = scaled(gradient);
    return direction.dot(covariance_.lazyProduct(direction));
}

double Bounds::response(const EdgeSensitivity& edge, const Parameters& gradient) const {
    return edge.weighted.dot(covariance_.lazyProduct(scaled(gradient))) / edge.sigma;
}

double Bounds::share(const PairSensitivity& pair, const Parameters& gradient) const {
    // The part of the estimate's variance that comes from this pair, which equals its projected information's share.
    double sum = 0;
    for (const EdgeSensitivity& edge : pair) {
        sum += square(response(edge, gradient) * edge.sigma);
    }
    return sum / variance(gradient);
}

double Bounds::share(const PairSensitivity& pair) const {
    double sum = 0;
    for (const EdgeSensitivity& edge : pair) {
        sum += edge.weighted.dot(covariance_.lazyProduct(edge.weighted));
    }
    return sum / static_cast<double>(scales_.size());
}

} // namespace mvt
