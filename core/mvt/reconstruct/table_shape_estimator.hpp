#pragma once

#include "mvt/reconstruct/model_estimator.hpp"

namespace mvt {

/// Fits one fixed shape to each event of a table, where nothing was trained. Its sigmas are the bounds under the
/// assumed noise, scaled to how far the table's own edges lie from their fits.
class TableShapeEstimator final : public Estimator {
public:
    /// The sigmas are NaN unless some of the events cross two thresholds.
    TableShapeEstimator(const Ladder& ladder, const NoiseModel& noise, const Pulse& shape,
                        std::span<const CrossingTimes> events);

    [[nodiscard]] Estimate estimate(const Event& event) const override;
    [[nodiscard]] nlohmann::json save() const override;

    /// Gives the same estimator for the ladder without this threshold.
    [[nodiscard]] std::shared_ptr<const Estimator> without(std::size_t threshold) const;

private:
    Ladder ladder_;
    NoiseModel noise_;
    Pulse shape_;
    ModelEstimator fit_;
    double noiseScale_ = noValue;
};

} // namespace mvt
