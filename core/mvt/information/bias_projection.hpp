#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/pulse/ladder.hpp"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace mvt {

/// Gives the signal minus the model at a time since the onset. An empty function means that the model is exact.
using ModelResidual = std::function<double(double)>;

/// How a departure from the model at each crossing moves one estimate, to first order.
struct BiasProjection {
    struct Crossing {
        std::size_t threshold;
        bool falling;
        double time;
        double slope;
        /// The estimate changes by this much per unit of signal added at the crossing.
        double response;
    };

    std::vector<Crossing> crossings;
    /// The Cramér-Rao bound on the estimate.
    double variance = 0;

    /// `residuals` holds signal minus model, one per crossing.
    [[nodiscard]] double bias(std::span<const double> residuals) const;
    [[nodiscard]] double bias(const ModelResidual& residual, double onset) const;
    /// Returns the largest bias that residuals of this mean and largest magnitude could give, whatever their signs.
    [[nodiscard]] double biasLimit(double meanResidual, double maxResidual) const;
    /// Returns the squared bias over the variance. The bound describes the error only where this is well below one.
    [[nodiscard]] double rho(std::span<const double> residuals) const { return square(bias(residuals)) / variance; }
};

/// Returns the projection for the quantity that has this gradient by the parameters, or nothing if the ladder does not
/// identify the pulse.
[[nodiscard]] std::optional<BiasProjection> biasProjection(const DesignPoint& point, const Ladder& ladder,
                                                           const Parameters& gradient);

} // namespace mvt
