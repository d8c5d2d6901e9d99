#include "ui/plots/mismatch_plots.hpp"

#include "ui/plots/colours.hpp"

#include <algorithm>
#include <cmath>

namespace mvt::ui {

void ResidualPlot::showTraces(const AlignedTraces& traces, Unit unit) {
    const DisplayUnit time = DisplayUnit::ofTimesUpTo(traces.times.back());
    const DisplayUnit signal = DisplayUnit::of(unit);
    clearGraphs();
    for (const std::vector<double>& residuals : traces.residuals) {
        const bool first = &residuals == traces.residuals.data();
        setPoints(addLine(axisRect(), faded(recordColour(), 70), first ? tr("Single pulses") : QString()), traces.times,
                  time, residuals, signal);
    }
    QCPGraph* lower = addLine(axisRect(), Qt::transparent);
    QCPGraph* upper = addLine(axisRect(), Qt::transparent, tr("± one sigma"));
    upper->setBrush(faded(accentColour(), 70));
    upper->setChannelFillGraph(lower);
    for (std::size_t i = 0; i < traces.times.size(); ++i) {
        lower->addData(time.shown(traces.times[i]), signal.shown(traces.meanResidual[i] - traces.residualSpread[i]));
        upper->addData(time.shown(traces.times[i]), signal.shown(traces.meanResidual[i] + traces.residualSpread[i]));
    }
    setPoints(addLine(axisRect(), emphasised(emphasised(accentColour())), tr("Mean")), traces.times, time,
              traces.meanResidual, signal);

    xAxis->setLabel(time.label(tr("Time from the onset")));
    yAxis->setLabel(signal.label(tr("Record − fit")));
    setHome(xAxis, {time.shown(traces.times.front()), time.shown(traces.times.back())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

RhoPlot::RhoPlot(QWidget* parent) : Plot(parent) {
    xAxis->setScaleType(QCPAxis::stLogarithmic);
    xAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    xAxis->setLabel(tr("ρ = (bias of A / bound on A)²"));
    yAxis->setLabel(tr("Pulses"));
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignLeft | Qt::AlignTop);
    setToolTip(tr("Click a bin to see its pulses."));
    connect(this, &Plot::clicked, this, [this](int /*frame*/, double rho) {
        emit recordsPicked(recordsInBin(bins_, std::log10(rho), logRhos_, records_));
    });
}

void RhoPlot::showMismatch(const Mismatch& mismatch, const QColor& colour) {
    clearGraphs();
    clearItems();
    const Histogram bins = mismatch.logRhoHistogram();
    bins_ = bins;
    logRhos_.clear();
    records_.clear();
    for (const PulseMismatch& pulse : mismatch.pulses) {
        logRhos_.push_back(std::log10(pulse.rho));
        records_.push_back(pulse.pulse);
    }
    QCPGraph* steps = addHistogram(axisRect(), colour);
    setBins(steps, bins, {});
    for (QCPGraphData& point : *steps->data()) {
        point.key = std::pow(10.0, point.key);
    }
    const auto mark = [&](double rho, Qt::PenStyle style, const QString& name) {
        if (rho > 0) {
            const QPen pen(modelColour(), 1, style);
            addMarker(axisRect(), Qt::Vertical, rho, pen);
            addLine(axisRect(), modelColour(), name)->setPen(pen);
        }
    };
    mark(mismatch.quantileOf(&PulseMismatch::rho, 0.5), Qt::SolidLine, tr("Median"));
    mark(mismatch.rhoNoiseOnlyMedian, Qt::DashLine, tr("Noise alone"));
    setHome(xAxis, {std::pow(10.0, bins.low), std::pow(10.0, bins.high())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

RhoMapPlot::RhoMapPlot(QWidget* parent) : Plot(parent) {
    QCPColorGradient gradient;
    gradient.setColorStops({{0, isDarkTheme() ? accentColour().darker(250) : accentColour().lighter(220)},
                            {1, emphasised(emphasised(accentColour()))}});
    cells_ = addColourMap(gradient, tr("Pulses"));
    yAxis->setLabel(tr("log₁₀ ρ"));
    xAxis->ticker()->setTickCount(3);
    setToolTip(tr("Click a cell to see its pulses."));
    connect(this, &Plot::clicked, this, [this](int /*frame*/, double amplitude, double logRho) {
        if (!map_.cells.empty()) {
            emit recordsPicked(
                map_.cells[map_.amplitudes.nearestBin(amplitude * unit_.inSi)][map_.logRhos.nearestBin(logRho)]);
        }
    });
}

void RhoMapPlot::showMismatch(const Mismatch& mismatch, Unit unit) {
    map_ = rhoMapOf(mismatch);
    unit_ = DisplayUnit::of(unit);
    const std::size_t columns = map_.amplitudes.counts.size();
    const std::size_t rows = map_.logRhos.counts.size();
    cells_->data()->setSize(static_cast<int>(columns), static_cast<int>(rows));
    cells_->data()->setRange({unit_.shown(map_.amplitudes.centre(0)), unit_.shown(map_.amplitudes.centre(columns - 1))},
                             {map_.logRhos.centre(0), map_.logRhos.centre(rows - 1)});
    double fullest = 2;
    for (std::size_t column = 0; column < columns; ++column) {
        for (std::size_t row = 0; row < rows; ++row) {
            const auto count = static_cast<double>(map_.cells[column][row].size());
            cells_->data()->setCell(static_cast<int>(column), static_cast<int>(row), count > 0 ? count : noValue);
            fullest = std::max(fullest, count);
        }
    }
    cells_->setDataRange({1, fullest});
    xAxis->setLabel(unit_.label(tr("Fitted A")));
    setHome(xAxis, {unit_.shown(map_.amplitudes.low), unit_.shown(map_.amplitudes.high())});
    setHome(yAxis, {map_.logRhos.low, map_.logRhos.high()});
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
