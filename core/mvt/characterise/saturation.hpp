#pragma once

#include <optional>
#include <vector>

namespace mvt {

struct HeightAndWidth {
    double height = 0;
    double width = 0; ///< The full width at half height.
};

/// An amplifier that saturates softly leaves no flat top, but its pulses widen while their height stalls.
/// Returns the height from which they do, or nothing if the tallest pulses are about as wide as the next.
[[nodiscard]] std::optional<double> softSaturationHeight(std::vector<HeightAndWidth> pulses, double noise);

} // namespace mvt
