#pragma once

#include "mvt/base/small_matrix.hpp"
#include "mvt/information/design_point.hpp"

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace mvt {

/// The unknown parameters in units of the family's scales, which makes the information matrix dimensionless.
class Coordinates {
public:
    explicit Coordinates(const DesignPoint& point);

    [[nodiscard]] Eigen::Index size() const { return scales_.size(); }
    [[nodiscard]] std::size_t parameterOf(Eigen::Index coordinate) const { return parameters_[coordinate]; }
    [[nodiscard]] SmallVector ofGradient(const Parameters& gradient) const;
    /// Converts a step in the coordinates to a change of the parameters.
    [[nodiscard]] Parameters toChange(const SmallVector& step) const;

private:
    std::array<std::size_t, maxParameters> parameters_{};
    SmallVector scales_;
};

/// What one crossing says about the parameters.
struct EdgeSensitivity {
    std::size_t threshold = 0;
    bool falling = false;
    double time = 0;
    double slope = 0;
    double signalSigma = 0; ///< The standard deviation of the analogue noise alone.
    double variance = 0;    ///< The variance of the crossing, TDC included, expressed as a voltage.
    SmallVector gradient;   ///< The derivative of the pulse by each coordinate.
    /// This crossing's row of inverse(covariance) times the gradients. With independent noise it is gradient /
    /// variance.
    SmallVector influence;
};

/// The Fisher matrix of a ladder, with the full covariance of its crossings. Levels that are not crossed add nothing.
class Information {
public:
    /// The levels need not be in order.
    Information(const DesignPoint& point, std::span<const double> levels);

    [[nodiscard]] const Coordinates& coordinates() const { return coordinates_; }
    [[nodiscard]] const SmallMatrix& matrix() const { return matrix_; }
    /// Returns the rise and then the fall of each crossed level.
    [[nodiscard]] const std::vector<EdgeSensitivity>& edges() const { return edges_; }

    /// Adds the derivative of trace(weight matrix) by each level to `derivatives`.
    void addLevelDerivatives(const SmallMatrix& weight, std::span<double> derivatives) const;

private:
    void decorrelate();

    DesignPoint point_;
    Coordinates coordinates_;
    std::vector<EdgeSensitivity> edges_;
    SmallMatrix matrix_;
};

struct InverseInformation {
    SmallMatrix covariance;
    double logDet = 0; ///< The log determinant of the information matrix, not of its inverse.
};

/// Returns nothing if the matrix is singular to working precision.
[[nodiscard]] std::optional<InverseInformation> invertInformation(const SmallMatrix& information);

} // namespace mvt
