#pragma once

#include "mvt/information/design_point.hpp"
#include "mvt/pulse/ladder.hpp"

#include <functional>
#include <vector>

namespace mvt {

/// Signal minus model, by the time since the onset. Empty if the model holds.
using ModelResidual = std::function<double(double)>;

/// How a departure from the model at each crossing moves one estimate, to first order.
struct BiasProjection {
    struct Crossing {
        std::size_t threshold;
        bool falling;
        double time;
        double slope;
        /// Change of the estimate per unit of signal added here.
        double response;
    };

    std::vector<Crossing> crossings;
    /// The Cramér-Rao bound on the estimate.
    double variance = 0;

    /// `residuals` holds signal minus model, one per crossing.
    [[nodiscard]] double bias(std::span<const double> residuals) const;
    [[nodiscard]] double bias(const ModelResidual& residual, double onset) const;
    /// The most that residuals of this mean and largest size could give, whatever their signs.
    [[nodiscard]] double biasLimit(double meanResidual, double maxResidual) const;
    /// The bias squared over the variance. The bound describes the error only where this is well below one.
    [[nodiscard]] double rho(std::span<const double> residuals) const { return square(bias(residuals)) / variance; }
};

/// For the function of the parameters with this gradient. Absent if the ladder is not identifiable.
[[nodiscard]] std::optional<BiasProjection> biasProjection(const DesignPoint& point, const Ladder& ladder,
                                                           const Parameters& gradient);

} // namespace mvt
