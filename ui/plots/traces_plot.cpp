#include "ui/plots/traces_plot.hpp"

#include "ui/plots/colours.hpp"

#include <vector>

namespace mvt::ui {

void TracesPlot::showTraces(const AlignedTraces& traces, const DisplayUnit& signal) {
    const DisplayUnit time = DisplayUnit::ofTimesUpTo(traces.times.back());
    clearGraphs();
    for (const std::vector<double>& trace : traces.examples) {
        QCPGraph* line = addLine(axisRect(), recordColour());
        line->setAntialiased(false);
        setPoints(line, traces.times, time, trace, signal);
    }
    xAxis->setLabel(time.label(tr("Time from the onset")));
    yAxis->setLabel(signal.label(tr("Signal")));
    setHome(xAxis, {time.shown(traces.times.front()), time.shown(traces.times.back())});
    yAxis->rescale();
    yAxis->scaleRange(1.08);
    setHome(yAxis, yAxis->range());
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
