#pragma once

#include "mvt/pulse/ladder.hpp"

#include <optional>

namespace mvt {

/// Where a solver may put thresholds.
struct Constraints {
    std::size_t count = 8;
    double bottom = 0; ///< Usually the baseline.
    double top = 0;    ///< Usually the peak of the smallest pulse of interest.
    /// Kept between thresholds and from both ends. If absent, half the mean gap: (top - bottom) / (2 count).
    std::optional<double> minSpacing;
    /// Levels that stay where they are, even against the range or the spacing. They are part of `count`.
    std::vector<double> locked;
    /// Only words the errors.
    Unit unit = Unit::Volt;

    [[nodiscard]] double spacing() const;
    [[nodiscard]] bool isLocked(double level) const;

    /// The locked levels, with the free ones spread as evenly as they can be; without locks, the uniform ladder.
    /// Throws, naming the conflict, if no ladder obeys the constraints.
    [[nodiscard]] Ladder evenLadder() const;
};

} // namespace mvt
