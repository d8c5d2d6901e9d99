#pragma once

#include "mvt/information/bias_projection.hpp"
#include "mvt/pulse/target.hpp"

namespace mvt {

/// A function of the pulse's parameters to second order, with the thresholds held.
struct Expansion {
    double value = 0;
    Parameters gradient{};
    ParameterTable hessian{};

    /// The change over this step, to second order.
    [[nodiscard]] double change(const Parameters& step) const;
};

/// How a ladder's mean squared error on one target, B = 1 / I + bias^2, follows the pulse's parameters.
struct Sensitivity {
    /// The effective information I. Its gradient is the Fisher sensitivity vector; its Hessian lets gamma adjust.
    Expansion information;
    /// What that adjustment adds to the Hessian with gamma frozen. It is negative semi-definite.
    ParameterTable gammaCorrection{};
    Expansion bias;

    [[nodiscard]] Expansion meanSquare() const;
};

/// Absent if the ladder does not identify the pulse, or if the target is held fixed.
[[nodiscard]] std::optional<Sensitivity> sensitivityOf(const DesignPoint& point, const Ladder& ladder, Target target,
                                                       const ModelResidual& residual = {});

/// B itself; infinite if the ladder does not identify the pulse.
[[nodiscard]] double meanSquareError(const DesignPoint& point, const Ladder& ladder, Target target,
                                     const ModelResidual& residual = {});

/// The valid pulses at the corners of the box of these half-widths. The onset changes no bound, and stays.
[[nodiscard]] std::vector<Pulse> cornersOf(const Pulse& pulse, const Parameters& tolerances);

/// The worst growth of B over a box of parameters. Every figure is a share of B at the design point.
struct RobustnessAudit {
    Sensitivity sensitivity;
    Parameters tolerances{};
    /// What each parameter adds through the information, and through the bias.
    Parameters fisherFragility{};
    Parameters biasFragility{};
    /// rho(epsilon): the worst case of the first-order expansion.
    double firstOrder = 0;
    /// The sum of the fragilities, in which the two effects cannot cancel.
    double firstOrderLimit = 0;
    double secondOrder = 0;
    /// Without any expansion; infinite if a corner is not identifiable.
    double worstCorner = 0;
    std::size_t dominant = 0;

    /// Whether the ladder is robust, and if not, what to change.
    [[nodiscard]] Message advice(const PulseFamily& family) const;
};

[[nodiscard]] std::optional<RobustnessAudit> auditRobustness(const DesignPoint& point, const Ladder& ladder,
                                                             Target target, const Parameters& tolerances,
                                                             const ModelResidual& residual = {});

} // namespace mvt
