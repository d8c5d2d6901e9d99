#pragma once

#include "mvt/base/message.hpp"
#include "mvt/pulse/ladder.hpp"

#include <optional>

namespace mvt {

/// No threshold may lie strictly between these levels.
struct Zone {
    double low;
    double high;
    /// The reason is a noun phrase, such as "the noise floor at 40 mV".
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
    /// The range usually runs from the baseline to the peak of the smallest pulse of interest.
    double bottom = 0;
    double top = 0;
    /// The spacing is kept between thresholds and from both ends. The default is (top - bottom) / (2 count).
    std::optional<double> minSpacing;
    /// These levels stay where they are, even against every other constraint. They are part of `count`.
    std::vector<double> locked;
    /// The unit serves only to word errors.
    Unit unit = Unit::Volt;
    /// A curve takes the place of the spacing.
    std::optional<SpacingCurve> spacingCurve;
    std::vector<Zone> zones;
    std::vector<Quota> quotas;

    /// With a curve, this is the spacing at the bottom.
    [[nodiscard]] double spacing() const;
    /// The default spacing stands in for the correlation between close crossings. A measured error sees that for
    /// itself, so a design on recorded pulses keeps only a third of it.
    [[nodiscard]] double measuredSpacing() const { return minSpacing || spacingCurve ? spacing() : spacing() / 3; }
    /// These two give the nearest levels that the spacing allows a neighbour.
    [[nodiscard]] double above(double level) const;
    [[nodiscard]] double below(double level) const;
    [[nodiscard]] bool isLocked(double level) const;

    /// Spreads the free levels as evenly as the locks allow; without locks, that is the uniform ladder.
    /// Throws, naming the conflict, if no ladder obeys the constraints.
    [[nodiscard]] Ladder evenLadder() const;
    /// Names the first constraint that this threshold breaks, and is empty if it breaks none.
    [[nodiscard]] Message breachAt(const Ladder& ladder, std::size_t index) const;
    /// Finds the middle of the widest gap in the range, where one more threshold is least in the way.
    [[nodiscard]] double middleOfWidestGap(const Ladder& ladder) const;
};

} // namespace mvt
