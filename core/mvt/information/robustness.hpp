#pragma once

#include "mvt/information/bias_projection.hpp"
#include "mvt/pulse/target.hpp"

#include <optional>
#include <vector>

namespace mvt {

/// A function of the pulse's parameters to second order, with the thresholds held.
struct SecondOrderExpansion {
    double value = 0;
    Parameters gradient{};
    ParameterTable hessian{};

    /// Returns the function's change over this step, to second order.
    [[nodiscard]] double change(const Parameters& step) const;
};

/// How a ladder's mean squared error on one target, B = 1 / I + bias^2, follows the pulse's parameters.
struct Sensitivity {
    /// The effective information I. Its gradient is the Fisher sensitivity vector; its Hessian lets gamma adjust.
    SecondOrderExpansion information;
    /// Letting gamma adjust adds this negative semi-definite matrix to the Hessian that has gamma frozen.
    ParameterTable gammaCorrection{};
    SecondOrderExpansion bias;

    [[nodiscard]] SecondOrderExpansion meanSquare() const;
};

/// Returns nothing if the ladder does not identify the pulse, or if the target is held fixed.
[[nodiscard]] std::optional<Sensitivity> sensitivityOf(const DesignPoint& point, const Ladder& ladder, Target target,
                                                       const ModelResidual& residual = {});

/// Returns the mean squared error for `pulse`, or infinity if the ladder does not identify it. The estimator still
/// takes the fixed parameters from `point`, which adds to the bias.
[[nodiscard]] double meanSquareError(const DesignPoint& point, const Pulse& pulse, const Ladder& ladder, Target target,
                                     const ModelResidual& residual = {});

/// Returns the corners of the box with these half-widths; some may be invalid pulses. The onset is not varied, since it
/// changes no bound.
[[nodiscard]] std::vector<Pulse> cornersOf(const Pulse& pulse, const Parameters& tolerances);

/// The worst growth of the mean squared error over a box of parameters. Every figure is a share of that error at the
/// design point.
struct RobustnessAudit {
    Sensitivity sensitivity;
    Parameters tolerances{};
    /// Each parameter adds this much to first order, through the information and through the bias. For a parameter that
    /// is held fixed, the second also includes the square of the bias that it causes.
    Parameters fisherFragility{};
    Parameters biasFragility{};
    /// rho(epsilon): the worst case of the first-order expansion.
    double firstOrder = 0;
    /// The first-order worst case with the magnitudes of the two effects added, so that they cannot cancel.
    double firstOrderLimit = 0;
    double secondOrder = 0;
    /// The largest growth at a corner, computed without any expansion. It is infinite if a corner is not identifiable.
    double worstCorner = 0;
    /// This many corners are no pulse of the family, and are left out of `worstCorner`.
    std::size_t invalidCorners = 0;
    /// The index of the parameter with the largest fragility.
    std::size_t dominant = 0;
    bool dominantIsFixed = false;

    /// Says whether the ladder is robust and, if it is not, what to change.
    [[nodiscard]] Message advice(const PulseFamily& family) const;
};

[[nodiscard]] std::optional<RobustnessAudit> auditRobustness(const DesignPoint& point, const Ladder& ladder,
                                                             Target target, const Parameters& tolerances,
                                                             const ModelResidual& residual = {});

} // namespace mvt
