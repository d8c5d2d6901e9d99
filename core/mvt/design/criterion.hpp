#pragma once

#include "mvt/pulse/noise_model.hpp"
#include "mvt/pulse/pulse.hpp"

#include <memory>
#include <span>

namespace mvt {

/// What a solver maximises.
class Criterion {
public:
    virtual ~Criterion() = default;

    /// A logarithm of information, so larger is better; minus infinity if the levels identify nothing.
    /// The levels need not be in order.
    [[nodiscard]] virtual double value(std::span<const double> levels) const = 0;
};

/// The pulse and noise that a ladder is designed for.
struct DesignPoint {
    Pulse pulse;
    NoiseModel noise;
};

struct CriterionKind {
    std::string_view name;
    Message title;
    /// What the value is, for the axis of a convergence chart.
    Message valueLabel;
    std::unique_ptr<Criterion> (*make)(const DesignPoint& point);
};

/// The first is the default.
[[nodiscard]] std::span<const CriterionKind> criterionKinds();

} // namespace mvt
