#pragma once

#include "mvt/information/fisher.hpp"

#include <optional>
#include <span>
#include <vector>

namespace mvt {

/// The Cramér-Rao bounds of a ladder that identifies every unknown parameter.
class Bounds {
public:
    /// Returns nothing if too few levels are crossed, or if the matrix is singular to working precision.
    [[nodiscard]] static std::optional<Bounds> of(const DesignPoint& point, std::span<const double> levels);

    [[nodiscard]] const std::vector<EdgeSensitivity>& edges() const { return information_.edges(); }
    [[nodiscard]] double logDet() const { return inverse_.logDet; }
    [[nodiscard]] double conditionNumber() const;
    /// Returns the least variance of a quantity, such as the charge, that has this gradient by the parameters.
    [[nodiscard]] double variance(const Parameters& gradient) const;
    /// Returns the covariance of each parameter with that quantity.
    [[nodiscard]] Parameters covariance(const Parameters& gradient) const;

    /// Returns the first-order change of the quantity's estimate per unit of signal added at this crossing.
    [[nodiscard]] double response(const EdgeSensitivity& edge, const Parameters& gradient) const;
    /// Returns a crossing's share of the information on the quantity, once the other parameters are projected out.
    [[nodiscard]] double share(const EdgeSensitivity& edge, const Parameters& gradient) const;
    /// Returns a crossing's share of the information on all M unknowns together, trace(inverse(I) I_edge) / M.
    [[nodiscard]] double share(const EdgeSensitivity& edge) const;

private:
    Bounds(Information information, InverseInformation inverse)
        : information_(std::move(information)), inverse_(std::move(inverse)) {}

    [[nodiscard]] SmallVector direction(const Parameters& gradient) const;

    Information information_;
    InverseInformation inverse_;
};

} // namespace mvt
