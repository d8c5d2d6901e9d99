#include "mvt/information/bounds.hpp"

#include <Eigen/Eigenvalues>

namespace mvt {

std::optional<Bounds> Bounds::of(const DesignPoint& point, std::span<const double> levels) {
    Information information(point, levels);
    auto inverse =
        information.edges().size() >= point.unknowns() ? invertInformation(information.matrix()) : std::nullopt;
    return inverse ? std::optional(Bounds(std::move(information), std::move(*inverse))) : std::nullopt;
}

double Bounds::conditionNumber() const {
    const Eigen::SelfAdjointEigenSolver<SmallMatrix> solver(information_.matrix(), Eigen::EigenvaluesOnly);
    return solver.eigenvalues().maxCoeff() / solver.eigenvalues().minCoeff();
}

SmallVector Bounds::direction(const Parameters& gradient) const {
    return inverse_.covariance.lazyProduct(information_.coordinates().ofGradient(gradient));
}

double Bounds::variance(const Parameters& gradient) const {
    return information_.coordinates().ofGradient(gradient).dot(direction(gradient));
}

Parameters Bounds::covariance(const Parameters& gradient) const {
    return information_.coordinates().toChange(direction(gradient));
}

double Bounds::response(const EdgeSensitivity& edge, const Parameters& gradient) const {
    return edge.influence.dot(direction(gradient));
}

double Bounds::share(const EdgeSensitivity& edge, const Parameters& gradient) const {
    return response(edge, gradient) * edge.gradient.dot(direction(gradient)) / variance(gradient);
}

double Bounds::share(const EdgeSensitivity& edge) const {
    return edge.gradient.dot(inverse_.covariance.lazyProduct(edge.influence)) /
           static_cast<double>(edge.gradient.size());
}

} // namespace mvt
