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

    /// `count` rounded up to whole vectors. The entries between repeat the last pair.
    [[nodiscard]] std::size_t padded() const { return (count + 7) / 8 * 8; }

    alignas(64) Row levels;
    /// A start on the way in, which may be far off; the crossing times on the way out.
    Row times;
    /// The pulse's derivative by each parameter at those times. One more row is spare.
    std::array<Row, maxParameters + 1> gradients;
    std::size_t count;
    /// If not null, `times` and `gradients` are those of this pulse, and predict the new times.
    const Parameters* previous = nullptr;
};

} // namespace mvt
