#pragma once

#include <optional>
#include <span>
#include <vector>

namespace mvt {

/// How much a matrix is a curve in one direction: nearly 1 along time, and nearly 0 from pulse to pulse.
struct Smoothness {
    /// The mean of all traces shows even pulses that are lost in the noise of each.
    double ofMean = 0;
    /// The single traces show the direction even where a drifting baseline makes the mean smooth both ways.
    double ofTraces = 0;

    [[nodiscard]] bool showsCurve() const;
};

struct MatrixSmoothness {
    Smoothness alongLines;
    Smoothness acrossLines;
    bool constant = false;

    /// Says whether time runs along the lines, if one direction clearly is a curve and the other clearly is not.
    [[nodiscard]] std::optional<bool> timeRunsAlongLines() const;
};

/// The lines come in their order, and in pairs of neighbours. They must hold no labels.
[[nodiscard]] MatrixSmoothness smoothnessOf(std::span<const std::vector<double>> pairsOfLines);

} // namespace mvt
