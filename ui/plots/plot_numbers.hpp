#pragma once

#include "ui/plots/figure.hpp"

#include <vector>

class QCustomPlot;

namespace mvt::ui {

/// Returns the keys and values of everything that is drawn.
[[nodiscard]] std::vector<Figure::Column> columnsOf(const QCustomPlot& plot);

/// Returns what the axes read at this pixel, or an empty text outside the frames.
[[nodiscard]] QString valuesAt(const QCustomPlot& plot, const QPointF& pixel);

} // namespace mvt::ui
