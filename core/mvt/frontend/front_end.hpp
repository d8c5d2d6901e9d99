#pragma once

#include "mvt/pulse/crossing_times.hpp"

#include <cstdint>

namespace mvt {

/// Noise makes a pulse cross a level several times. The rise is always the earliest; this chooses the fall.
enum class FallRule : std::uint8_t { Latest, First };

/// The comparators and the TDC.
struct FrontEnd {
    FallRule fall = FallRule::Latest;
    /// With the first fall: how far under its level the signal must drop before the comparator lets go.
    double hysteresis = 0;
    /// Zero for exact times.
    double tdcStep = 0;

    /// Adds `clockOrigin` to every time, and rounds to the TDC's steps.
    void stamp(CrossingTimes& times, double clockOrigin = 0) const;

    bool operator==(const FrontEnd&) const = default;
};

/// Crossing times by linear interpolation, before the TDC. The pulse must point up.
/// A threshold is not crossed if either of its edges lies outside the record.
[[nodiscard]] CrossingTimes digitise(const Waveform& waveform, const Ladder& ladder, const FrontEnd& digitiser = {});

} // namespace mvt
