#pragma once

#include <cstdint>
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

/// How the bins of a population make one figure.
enum class Pooling : std::uint8_t { WeightedMean, WorstBin };

} // namespace mvt
