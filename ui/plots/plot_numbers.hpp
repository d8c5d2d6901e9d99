#pragma once

#include "ui/plots/figure.hpp"

class QCustomPlot;

namespace mvt::ui {

/// The keys and values of everything that is drawn.
[[nodiscard]] std::vector<Figure::Column> columnsOf(const QCustomPlot& plot);

/// What the axes read at this pixel; empty outside the frames.
[[nodiscard]] QString valuesAt(const QCustomPlot& plot, const QPointF& pixel);

} // namespace mvt::ui
