#pragma once

#include "mvt/base/least_squares.hpp"
#include "mvt/pulse/ladder.hpp"

#include <array>

namespace mvt {

/// The crossings of one event side by side, for vector instructions: rise and fall of one level, then of the next.
/// It is large and short-lived, so it starts uninitialised.
struct EdgeBatch {
    static constexpr std::size_t capacity = 2 * maxThresholds;
    using Row = std::array<double, capacity>;

    /// Returns `count` rounded up to whole vectors. The entries of the padding repeat the last pair.
    [[nodiscard]] std::size_t padded() const { return (count + 7) / 8 * 8; }

    alignas(64) Row levels;
    /// On input these are starting guesses, which may be far off. On output they are the crossing times.
    Row times;
    /// Each row holds the pulse's derivative by one parameter at those times. A spare row is left for residuals.
    std::array<Row, maxParameters + 1> gradients;
    std::size_t count;
    /// If this is set, `times` and `gradients` belong to a pulse with these parameters, and predict the new times.
    const Parameters* previous = nullptr;
};

} // namespace mvt
