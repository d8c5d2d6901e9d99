#include "mvt/information/bias_projection.hpp"

#include "mvt/information/bounds.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {

double BiasProjection::bias(std::span<const double> residuals) const {
    double sum = 0;
    for (std::size_t i = 0; i < crossings.size(); ++i) {
        sum += crossings[i].response * residuals[i];
    }
    return sum;
}

double BiasProjection::bias(const ModelResidual& residual, double onset) const {
    double sum = 0;
    for (const Crossing& crossing : crossings) {
        sum += residual ? crossing.response * residual(crossing.time - onset) : 0;
    }
    return sum;
}

double BiasProjection::biasLimit(double meanResidual, double maxResidual) const {
    // For K crossings the limit is C sqrt(K mean max) / (least slope), where C is the norm of the responses to time
    // shifts.
    double squares = 0;
    double leastSlope = infinity;
    for (const Crossing& crossing : crossings) {
        squares += square(crossing.response * crossing.slope);
        leastSlope = std::min(leastSlope, std::abs(crossing.slope));
    }
    return std::sqrt(squares * static_cast<double>(crossings.size()) * meanResidual * maxResidual) / leastSlope;
}

std::optional<BiasProjection> biasProjection(const DesignPoint& point, const Ladder& ladder,
                                             const Parameters& gradient) {
    const auto bounds = Bounds::of(point, ladder.levels());
    if (!bounds) {
        return std::nullopt;
    }
    BiasProjection projection{.variance = bounds->variance(gradient)};
    for (const EdgeSensitivity& edge : bounds->edges()) {
        projection.crossings.push_back(
            {edge.threshold, edge.falling, edge.time, edge.slope, bounds->response(edge, gradient)});
    }
    return projection;
}

} // namespace mvt
