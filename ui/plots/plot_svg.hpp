#pragma once

#include <QByteArray>

#include <functional>

class QCustomPlot;

namespace mvt::ui {

/// Qt's SVG writer ignores clipping, so zoomed curves would run over the labels. This has `draw` give the axes, each
/// frame's content and the legend as separate documents, and joins them with a clip for each frame.
[[nodiscard]] QByteArray clippedSvgOf(QCustomPlot& plot, const std::function<QByteArray()>& draw);

} // namespace mvt::ui
