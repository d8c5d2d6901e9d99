#pragma once

#include "mvt/design/goal.hpp"

#include <vector>

namespace mvt {

/// Records reach higher than their fits, so above this share of the height the model's crossing is taken here.
inline constexpr double highestModelShare = 0.95;

/// Observed minus model crossing time, at shares of a pulse's height up to the highest that most records reach.
struct CrossingBiasCurve {
    /// The shares rise. The three lists are equally long, and empty for no bias.
    std::vector<double> shares;
    std::vector<double> rise;
    std::vector<double> fall;
};

/// A pulse that stands for a band of energies.
struct PopulationBin {
    Pulse pulse;
    double weight = 1;
    CrossingBiasCurve bias;
};

/// What the paper's estimator is expected to give, in the units of a measured error.
struct PredictedError {
    /// The variance is infinite if the levels do not identify the pulse.
    double variance = infinity;
    double bias = 0;

    [[nodiscard]] double meanSquare() const { return std::fmin(infinity, variance + square(bias)); }
};

[[nodiscard]] PredictedError predictedError(const PopulationBin& bin, const NoiseModel& noise,
                                            std::span<const double> levels, Target target);

/// Its value is minus the logarithm of the bins' pooled mean squared error, with `extraBias` added to the bias of each.
[[nodiscard]] std::unique_ptr<Criterion> biasAwareCriterion(std::vector<PopulationBin> bins, const NoiseModel& noise,
                                                            Target target, Pooling pooling, double extraBias = 0);

} // namespace mvt
