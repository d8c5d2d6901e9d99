#include "ui/plots/crossing_plots.hpp"

#include "ui/plots/colours.hpp"

#include <span>

namespace mvt::ui {

CrossingBiasPlot::CrossingBiasPlot(QWidget* parent) : Plot(parent), fallFrame_(addFrameBelow()) {
    const DisplayUnit time = DisplayUnit::of(Unit::Second);
    yAxis->setLabel(time.label(tr("Rise − fit")));
    yAxisOf(fallFrame_)->setLabel(time.label(tr("Fall − fit")));
    for (const QCPAxisRect* frame : axisRects()) {
        yAxisOf(frame)->ticker()->setTickCount(3);
    }
    setToolTip(tr("The median of observed minus fitted crossing time, with its spread."));
}

void CrossingBiasPlot::showResiduals(const CrossingResiduals& residuals, const Ladder& ladder, Unit unit) {
    const DisplayUnit signal = DisplayUnit::of(unit);
    clearPlottables();
    for (QCPAxisRect* frame : {axisRect(), fallFrame_}) {
        const std::size_t first = frame == fallFrame_ ? ladder.size() : 0;
        addPointsWithBars(frame, accentColour(), ladder.levels(), signal,
                          std::span(residuals.bias).subspan(first, ladder.size()),
                          std::span(residuals.spread).subspan(first, ladder.size()), DisplayUnit::of(Unit::Second));
    }
    xAxisOf(fallFrame_)->setLabel(signal.label(tr("Threshold")));
    replot(rpQueuedReplot);
}

CorrelationPlot::CorrelationPlot(QWidget* parent) : Plot(parent) {
    QCPColorGradient gradient;
    gradient.setColorStops({{0, warningColour()}, {0.5, paperColour()}, {1, accentColour()}});
    cells_ = addColourMap(gradient, tr("Correlation"));
    cells_->setDataRange({-1, 1});
    xAxis->setLabel(tr("Rising and falling edges"));
}

void CorrelationPlot::showResiduals(const CrossingResiduals& residuals) {
    const auto edges = static_cast<int>(residuals.bias.size());
    cells_->data()->setSize(edges, edges);
    cells_->data()->setRange({0, edges - 1.0}, {0, edges - 1.0});
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    const int thresholds = edges / 2;
    for (int edge = 0; edge < edges; ++edge) {
        for (int other = 0; other < edges; ++other) {
            cells_->data()->setCell(edge, other, residuals.correlation[static_cast<std::size_t>(edge) * edges + other]);
        }
        if (edge % thresholds % ((thresholds + 3) / 4) == 0) {
            names->addTick(edge, (edge < thresholds ? tr("r%1") : tr("f%1")).arg(edge % thresholds + 1));
        }
    }
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setTicker(names);
        setHome(axis, {-0.5, edges - 0.5});
    }
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
