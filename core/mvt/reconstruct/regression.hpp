#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace mvt {

/// Predicts a response as intercept + slopes . features.
struct LinearModel {
    double intercept = 0;
    std::vector<double> slopes;
    /// The standard deviation expected of a new case about the model.
    double sigma = 0;

    [[nodiscard]] double operator()(std::span<const double> features) const;
};

/// Cases for a regression, each with the same number of features.
struct RegressionCases {
    std::size_t width = 0;
    /// The values are stored feature after feature, each with one value per case.
    std::vector<double> features;
    std::vector<double> weights;
    /// The cases are worth this many independent ones, which is fewer than their number if some are copies of others.
    double independentCount = 0;
    bool needsSigma = true;
};

/// Fits a ridge regression with Huber weights. The ridge comes from the data (MacKay's evidence rule), so there is
/// nothing to tune, and the intercept makes the median residual zero.
[[nodiscard]] LinearModel robustRidge(const RegressionCases& cases, std::span<const double> responses);

} // namespace mvt
