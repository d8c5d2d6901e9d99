#include "ui/plots/gate_plot.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

GatePlot::GatePlot(QWidget* parent)
    : HandlePlot(Qt::Vertical, parent), shape_(addLine(axisRect(), emphasised(recordColour()))), band_(addBand()) {
    band_->setLayer(handleLayer());
    addMarker(axisRect(), Qt::Horizontal, 0, QPen(faded(recordColour(), 120), 1));
    shape_->setName(tr("Mean pulse"));
    shape_->removeFromLegend();
    yAxis->setLabel(DisplayUnit::percent().label(tr("Mean pulse")));
    xAxis->ticker()->setTickCount(3);
    setMinimumHeight(150);
}

void GatePlot::showShape(const MeanShape& shape, const Gate& gate) {
    if (std::exchange(times_, shape.times) != shape.times || gate.from <= inView_.from || gate.to >= inView_.to) {
        // The margins hold the handles' labels, and show what the gate leaves out.
        constexpr double margin = 0.55;
        inView_ = {std::lerp(gate.from, gate.to, -margin), std::lerp(gate.from, gate.to, 1 + margin)};
    }
    const DisplayUnit time = DisplayUnit::ofTimesUpTo(inView_.to);
    xAxis->setLabel(time.label(tr("Time from half height")));
    setPoints(shape_, shape.times, time, shape.values, DisplayUnit::percent());
    setHome(xAxis, {time.shown(inView_.from), time.shown(inView_.to)});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

void GatePlot::showGate(const Gate& gate) {
    const DisplayUnit time = DisplayUnit::ofTimesUpTo(inView_.to);
    placeBand(band_, time.shown(gate.from), time.shown(gate.to));
    const auto handle = [](double end) { return Handle{end, fromUtf8(formatQuantity(end, Unit::Second, 3))}; };
    setHandles({handle(gate.from), handle(gate.to)}, accentColour(), time);
}

} // namespace mvt::ui
