#pragma once

#include "mvt/base/small_matrix.hpp"
#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/pulse.hpp"

#include <span>

namespace mvt {

/// What one crossing says about the parameters.
struct EdgeSensitivity {
    double time = 0;
    double slope = 0;
    double sigma = 0; ///< Of the crossing, as a voltage.
    /// The pulse's gradient, in units of the family's scales, over `sigma`. Its outer product is the information.
    SmallVector weighted;
};

/// The rising edge, then the falling one.
using PairSensitivity = std::array<EdgeSensitivity, 2>;

/// Absent if the pulse does not cross the level.
[[nodiscard]] std::optional<PairSensitivity> pairSensitivity(const Pulse& pulse, const NoiseModel& noise, double level);

/// The dimensionless Fisher matrix. Levels that are not crossed add nothing.
[[nodiscard]] SmallMatrix fisherMatrix(const Pulse& pulse, const NoiseModel& noise, std::span<const double> levels);

/// The Cramér-Rao bounds of a ladder that identifies every parameter.
class Bounds {
public:
    /// Absent if too few levels are crossed, or if the matrix is singular to working precision.
    [[nodiscard]] static std::optional<Bounds> of(const Pulse& pulse, const NoiseModel& noise,
                                                  std::span<const double> levels);

    [[nodiscard]] double logDet() const { return logDet_; }
    [[nodiscard]] double conditionNumber() const;
    /// The least variance of a function of the parameters with this gradient.
    [[nodiscard]] double variance(const Parameters& gradient) const;

    /// The first-order change of that function's estimate per unit of signal added at this crossing.
    [[nodiscard]] double response(const EdgeSensitivity& edge, const Parameters& gradient) const;
    /// A pair's information on that function once the other parameters are projected out, over the total.
    [[nodiscard]] double share(const PairSensitivity& pair, const Parameters& gradient) const;
    /// trace(inverse(I) pair) / M: a pair's share of the information on all parameters together.
    [[nodiscard]] double share(const PairSensitivity& pair) const;

private:
    [[nodiscard]] SmallVector scaled(const Parameters& gradient) const;

    SmallMatrix information_;
    SmallMatrix covariance_;
    SmallVector scales_;
    double logDet_ = 0;
};

} // namespace mvt
