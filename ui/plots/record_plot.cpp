#include "ui/plots/record_plot.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/validate/aligned_traces.hpp"

#include <algorithm>
#include <vector>

namespace mvt::ui {

RecordPlot::RecordPlot(QWidget* parent) : Plot(parent), residualFrame_(addFrameBelow()) {
    plotLayout()->setRowStretchFactors({3, 1});
    plotLayout()->setRowSpacing(4);
    residualFrame_->setMinimumSize(50, 45);
    yAxisOf(residualFrame_)->ticker()->setTickCount(2);
    setMinimumHeight(200);
}

void RecordPlot::clearRecord() {
    clearGraphs();
    clearItems();
    replot(rpQueuedReplot);
}

void RecordPlot::showGate(double from, double to) {
    placeBand(addBand(), time_.shown(from), time_.shown(to));
    replot(rpQueuedReplot);
}

void RecordPlot::showRecord(const Waveform& waveform, Unit unit, const std::optional<Pulse>& fit,
                            const std::optional<Digitised>& digitised) {
    const DisplayUnit time = time_ = DisplayUnit::ofTimesUpTo(waveform.end() - waveform.start);
    xAxisOf(residualFrame_)->setLabel(time.label(tr("Time")));
    const DisplayUnit signal = DisplayUnit::of(unit);
    clearRecord();
    std::vector<double> times(waveform.size());
    for (std::size_t i = 0; i < times.size(); ++i) {
        times[i] = waveform.time(i);
    }
    setPoints(addLine(axisRect(), recordColour(), tr("Record")), times, time, waveform.values, signal);

    std::optional<Pulse> model = fit;
    QColor modelPen = modelColour();
    if (fit) {
        setModel(addLine(axisRect(), modelColour(), tr("Full-waveform fit")), *fit, waveform.start, waveform.end(),
                 time, signal);
    }
    CrossingPair shown{waveform.start, waveform.end()};
    if (digitised) {
        modelPen = ladderColour(digitised->entry.id);
        model = digitised->reconstruction;
        if (model) {
            setModel(addLine(axisRect(), modelPen, tr("From the crossings")), *model, waveform.start, waveform.end(),
                     time, signal);
        }
        QCPGraph* dots = addLine(axisRect(), modelPen, tr("Crossings"));
        dots->setLineStyle(QCPGraph::lsNone);
        dots->setAdaptiveSampling(false);
        dots->setScatterStyle({QCPScatterStyle::ssDisc, modelPen, 6});
        for (std::size_t i = 0; i < digitised->crossings.size(); ++i) {
            const double level = signal.shown(digitised->entry.ladder[i]);
            addMarker(axisRect(), Qt::Horizontal, level, QPen(faded(modelPen, 70), 1));
            if (const auto& pair = digitised->crossings[i]) {
                dots->addData({time.shown(pair->rise), time.shown(pair->fall)}, {level, level});
            }
        }
        if (fit) {
            shown = {std::max(shown.rise, fit->extent().rise), std::min(shown.fall, fit->extent().fall)};
        }
    }
    if (model) {
        setPoints(addLine(residualFrame_, digitised ? modelPen : recordColour()), times, time,
                  residualsOf(waveform, *model), signal);
    }

    yAxis->setLabel(signal.label(tr("Signal")));
    yAxisOf(residualFrame_)->setLabel(tr("Residual"));
    yAxis->rescale();
    yAxis->scaleRange(1.08);
    setHome(yAxis, yAxis->range());
    setHome(xAxis, {time.shown(shown.rise), time.shown(shown.fall)});
    setHomeToData(yAxisOf(residualFrame_));
}

} // namespace mvt::ui
