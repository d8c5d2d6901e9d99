#pragma once

#include "mvt/information/fisher.hpp"

namespace mvt {

/// The Cramér-Rao bounds of a ladder that identifies every unknown parameter.
class Bounds {
public:
    /// Absent if too few levels are crossed, or if the matrix is singular to working precision.
    [[nodiscard]] static std::optional<Bounds> of(const DesignPoint& point, std::span<const double> levels);

    [[nodiscard]] const std::vector<EdgeSensitivity>& edges() const { return information_.edges(); }
    [[nodiscard]] double logDet() const { return inverse_.logDet; }
    [[nodiscard]] double conditionNumber() const;
    /// The least variance of a function of the parameters with this gradient.
    [[nodiscard]] double variance(const Parameters& gradient) const;
    /// The covariance of each parameter with that function.
    [[nodiscard]] Parameters covariance(const Parameters& gradient) const;

    /// The first-order change of that function's estimate per unit of signal added at this crossing.
    [[nodiscard]] double response(const EdgeSensitivity& edge, const Parameters& gradient) const;
    /// A crossing's information on that function once the other parameters are projected out, over the total.
    [[nodiscard]] double share(const EdgeSensitivity& edge, const Parameters& gradient) const;
    /// Its share of the information on all parameters together: trace(inverse(I) I_edge) / M.
    [[nodiscard]] double share(const EdgeSensitivity& edge) const;

private:
    Bounds(Information information, Inverse inverse)
        : information_(std::move(information)), inverse_(std::move(inverse)) {}

    [[nodiscard]] SmallVector direction(const Parameters& gradient) const;

    Information information_;
    Inverse inverse_;
};

} // namespace mvt
