#pragma once

#include "mvt/base/small_matrix.hpp"

#include <optional>

namespace mvt {

/// A measure psi at one information matrix. The figures are logarithms.
template <typename Slope> struct Tangent {
    double value = 0;
    /// The same with any minimum rounded off, so that it has a derivative.
    double smooth = 0;
    /// For every information I at all, log psi(I) <= ceiling + log(slope . I).
    double ceiling = 0;
    /// The derivative of `smooth` by the information.
    Slope slope;
};

/// How good an information matrix is: a concave function psi that doubles when the matrix doubles.
/// A ratio of two values is therefore an efficiency.
class Measure {
public:
    virtual ~Measure() = default;

    /// Absent if the matrix is singular. The larger `sharpness`, the less a minimum is rounded off.
    [[nodiscard]] virtual std::optional<Tangent<SmallMatrix>> at(const SmallMatrix& information,
                                                                 double sharpness) const = 0;
    /// The number of rows if psi is a root of a determinant. Otherwise psi is an inverse variance.
    [[nodiscard]] virtual std::optional<double> determinantSize() const { return std::nullopt; }
    [[nodiscard]] virtual bool hasCorners() const { return false; }
};

/// The least of `logs`, rounded off. The slope holds each one's share, and sums to one.
[[nodiscard]] Tangent<Eigen::VectorXd> softMinimum(const Eigen::VectorXd& logs, double sharpness);

} // namespace mvt
