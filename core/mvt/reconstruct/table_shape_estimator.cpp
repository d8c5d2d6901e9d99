#include "mvt/reconstruct/table_shape_estimator.hpp"

#include "mvt/reconstruct/board_readout.hpp"

#include <Eigen/LU>
#include <nlohmann/json.hpp>

namespace mvt {
namespace {

/// What an event's edges say of the amplitude and the onset, at its fitted pulse.
struct EdgeSums {
    Eigen::Matrix2d information = Eigen::Matrix2d::Zero();
    double chiSquare = 0;
    int edges = 0;
};

Eigen::Vector2d sizeAndOnsetOf(const Parameters& gradient) {
    return {gradient[parameter::amplitude], gradient[parameter::onset]};
}

EdgeSums edgeSumsOf(const CrossingTimes& times, const Ladder& ladder, const NoiseModel& noise, const Pulse& pulse) {
    EdgeSums sums;
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto fitted = times[i] ? pulse.crossings(ladder[i]) : std::nullopt;
        if (!fitted) {
            continue;
        }
        for (const auto edge : {&CrossingPair::rise, &CrossingPair::fall}) {
            const ValueAndGradient point = pulse.at((*fitted).*edge);
            const double variance = noise.crossingVariance(ladder[i] - pulse.baseline(), slopeOf(point));
            const Eigen::Vector2d gradient = sizeAndOnsetOf(point.gradient);
            sums.information += gradient * gradient.transpose() / variance;
            sums.chiSquare += square(((*times[i]).*edge - (*fitted).*edge) * slopeOf(point)) / variance;
            ++sums.edges;
        }
    }
    return sums;
}

} // namespace

TableShapeEstimator::TableShapeEstimator(const Ladder& ladder, const NoiseModel& noise, const Pulse& shape,
                                         std::span<const CrossingTimes> events)
    : ladder_(ladder), noise_(noise), shape_(shape), fit_(ladder, noise, shape, shapeSpread(0)) {
    // So many give the scale to a few per cent.
    constexpr std::size_t enoughEvents = 500;
    std::vector<double> scales;
    for (const CrossingTimes& times : spreadSample(events, enoughEvents)) {
        const auto pulse = disorderOf(times) == 0 ? fit_.estimate({times}).pulse : std::nullopt;
        if (const EdgeSums sums = pulse ? edgeSumsOf(times, ladder, noise, *pulse) : EdgeSums(); sums.edges > 2) {
            // The median of a chi-square lies about two thirds under its degrees of freedom.
            scales.push_back(std::sqrt(sums.chiSquare / (sums.edges - 2 - 2.0 / 3)));
        }
    }
    noiseScale_ = median(scales);
}

Estimate TableShapeEstimator::estimate(const Event& event) const {
    Estimate result = fit_.estimate(event);
    if (result.pulse) {
        const Eigen::Matrix2d covariance =
            edgeSumsOf(event.crossings, ladder_, noise_, *result.pulse).information.inverse();
        for (const Target target : allTargets) {
            const Eigen::Vector2d gradient = sizeAndOnsetOf(targetOf(*result.pulse, target).gradient);
            const double sigma = noiseScale_ * std::sqrt(gradient.dot(covariance * gradient));
            result.sigmas[target] = std::isfinite(sigma) ? sigma : noValue;
        }
    }
    return result;
}

nlohmann::json TableShapeEstimator::save() const { return fit_.save(); }

std::shared_ptr<const Estimator> TableShapeEstimator::without(std::size_t threshold) const {
    auto other = std::make_shared<TableShapeEstimator>(ladderWithout(ladder_, threshold), noise_, shape_,
                                                       std::span<const CrossingTimes>());
    other->noiseScale_ = noiseScale_;
    return other;
}

} // namespace mvt
