#pragma once

#include "mvt/base/small_matrix.hpp"

#include <optional>

namespace mvt {

/// The value and the tangent plane of a measure psi at one information matrix. The three figures are logarithms.
template <typename Slope> struct MeasureTangent {
    double value = 0;
    /// The value with any minimum rounded off, so that it has a derivative.
    double smooth = 0;
    /// For every information I at all, log psi(I) <= ceiling + log(slope . I).
    double ceiling = 0;
    /// The derivative of `smooth` by the information.
    Slope slope;
};

/// This sharpness serves where the rounding of a minimum does not matter: for the exact value, or for a first slope.
inline constexpr double anySharpness = 1;

/// Rates an information matrix by a concave function psi that doubles when the matrix doubles. A ratio of two values is
/// therefore an efficiency.
class Measure {
public:
    virtual ~Measure() = default;

    /// Returns nothing if the matrix is singular. The larger `sharpness` is, the less a minimum is rounded off.
    [[nodiscard]] virtual std::optional<MeasureTangent<SmallMatrix>> at(const SmallMatrix& information,
                                                                        double sharpness) const = 0;
    /// Returns the number of rows if psi is a root of a determinant, and nothing if psi is an inverse variance.
    [[nodiscard]] virtual std::optional<double> determinantSize() const { return std::nullopt; }
    /// Returns whether psi takes a minimum, and so has no derivative at some matrices.
    [[nodiscard]] virtual bool hasCorners() const { return false; }
};

/// Returns the minimum of `logs`, rounded off. The slope holds each entry's share in it, and sums to one.
[[nodiscard]] MeasureTangent<Eigen::VectorXd> softMinimum(const Eigen::VectorXd& logs, double sharpness);

} // namespace mvt
