#include "ui/plots/mismatch_plots.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

void ResidualPlot::showTraces(const AlignedTraces& traces, Unit unit) {
    const DisplayUnit time = DisplayUnit::of(Unit::Second);
    const DisplayUnit signal = DisplayUnit::of(unit);
    clearGraphs();
    for (const std::vector<double>& residuals : traces.residuals) {
        const bool first = &residuals == traces.residuals.data();
        setPoints(addLine(axisRect(), faded(recordColour, 70), first ? tr("Single pulses") : QString()), traces.times,
                  time, residuals, signal);
    }
    QCPGraph* lower = addLine(axisRect(), Qt::transparent);
    QCPGraph* upper = addLine(axisRect(), Qt::transparent, tr("± one sigma"));
    upper->setBrush(faded(accentColour, 70));
    upper->setChannelFillGraph(lower);
    for (std::size_t i = 0; i < traces.times.size(); ++i) {
        lower->addData(time.shown(traces.times[i]), signal.shown(traces.meanResidual[i] - traces.residualSpread[i]));
        upper->addData(time.shown(traces.times[i]), signal.shown(traces.meanResidual[i] + traces.residualSpread[i]));
    }
    setPoints(addLine(axisRect(), accentColour.darker(160), tr("Mean")), traces.times, time, traces.meanResidual,
              signal);

    xAxis->setLabel(time.label(tr("Time from the onset")));
    yAxis->setLabel(signal.label(tr("Record − fit")));
    setHome(xAxis, {time.shown(traces.times.front()), time.shown(traces.times.back())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

RhoPlot::RhoPlot(QWidget* parent) : Plot(parent) {
    xAxis->setScaleType(QCPAxis::stLogarithmic);
    xAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    xAxis->setLabel(tr("rho = (bias of A / bound on A)²"));
    yAxis->setLabel(tr("Pulses"));
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignLeft | Qt::AlignTop);
}

void RhoPlot::showMismatch(const Mismatch& mismatch, const QColor& colour) {
    clearGraphs();
    clearItems();
    const Histogram bins = mismatch.logRhoHistogram();
    QCPGraph* steps = addHistogram(axisRect(), colour);
    setBins(steps, bins, {});
    for (QCPGraphData& point : *steps->data()) {
        point.key = std::pow(10.0, point.key);
    }
    const auto mark = [&](double rho, Qt::PenStyle style, const QString& name) {
        if (rho > 0) {
            const QPen pen(modelColour, 1, style);
            addMarker(axisRect(), Qt::Vertical, rho, pen);
            addLine(axisRect(), modelColour, name)->setPen(pen);
        }
    };
    mark(mismatch.quantileOf(&PulseMismatch::rho, 0.5), Qt::SolidLine, tr("Median"));
    mark(mismatch.rhoNoiseOnlyMedian, Qt::DashLine, tr("Noise alone"));
    setHome(xAxis, {std::pow(10.0, bins.low), std::pow(10.0, bins.high())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
