#pragma once

#include "mvt/base/message.hpp"
#include "mvt/pulse/ladder.hpp"

#include <optional>

namespace mvt {

/// No threshold may lie strictly between these levels.
struct Zone {
    double low;
    double high;
    /// A noun phrase, such as "the noise floor at 40 mV".
    Message reason;
};

/// At least `count` thresholds must lie at or under `level`.
struct Quota {
    std::size_t count;
    double level;
    Message reason;
};

/// A spacing that depends on the level: the lowest neighbour allowed above each one. Both lists rise.
struct SpacingCurve {
    std::vector<double> levels;
    std::vector<double> neighbours;
};

/// Where a solver may put thresholds.
struct Constraints {
    std::size_t count = 8;
    double bottom = 0; ///< Usually the baseline.
    double top = 0;    ///< Usually the peak of the smallest pulse of interest.
    /// Kept between thresholds and from both ends. If absent, half the mean gap: (top - bottom) / (2 count).
    std::optional<double> minSpacing;
    /// Levels that stay where they are, even against every other constraint. They are part of `count`.
    std::vector<double> locked;
    /// Only words the errors.
    Unit unit = Unit::Volt;
    /// If present, it takes the place of the spacing.
    std::optional<SpacingCurve> spacingCurve;
    std::vector<Zone> zones;
    std::vector<Quota> quotas;

    /// With a curve, the spacing at the bottom.
    [[nodiscard]] double spacing() const;
    /// The spacing where errors are measured. The default one stands in for the correlation between close crossings,
    /// which a measurement sees for itself, so only a third of it is kept.
    [[nodiscard]] double measuredSpacing() const { return minSpacing || spacingCurve ? spacing() : spacing() / 3; }
    /// The nearest levels that the spacing allows a neighbour.
    [[nodiscard]] double above(double level) const;
    [[nodiscard]] double below(double level) const;
    [[nodiscard]] bool isLocked(double level) const;

    /// The locked levels, with the free ones spread as evenly as they can be; without locks, the uniform ladder.
    /// Throws, naming the conflict, if no ladder obeys the constraints.
    [[nodiscard]] Ladder evenLadder() const;
    /// The first constraint that this threshold breaks; empty if it breaks none.
    [[nodiscard]] Message breachAt(const Ladder& ladder, std::size_t index) const;
};

} // namespace mvt
