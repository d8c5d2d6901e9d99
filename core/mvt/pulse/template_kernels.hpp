#pragma once

#include "mvt/base/least_squares.hpp"

#include <array>
#include <span>

namespace mvt::kernel {

/// Between two knots, a template pulse is amplitude * cubic(x / stretch - knot) + baseline at a time x after its onset.
struct TemplatePiece {
    std::array<double, 4> cubic;
    double knot;
    double amplitude;
    double stretch;
    double baseline;
};

/// Adds evenly spaced samples within one piece to the sums for (A, t0, stretch, b). The first is `start` after the
/// onset.
void addTemplateResiduals(const TemplatePiece& piece, std::span<const double> samples, double start, double interval,
                          NormalEquations& sums);

} // namespace mvt::kernel
