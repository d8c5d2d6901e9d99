#pragma once

#include <cstdint>
#include <span>

namespace mvt {

/// The figure of merit that a solver maximises over ladders.
class Criterion {
public:
    virtual ~Criterion() = default;

    /// Returns a logarithm of information, so larger is better, or minus infinity if the levels do not identify the
    /// pulse. The levels need not be in order.
    [[nodiscard]] virtual double value(std::span<const double> levels) const = 0;
};

/// Says how the figures of a population's bins are combined into one.
enum class Pooling : std::uint8_t { WeightedMean, WorstBin };

} // namespace mvt
