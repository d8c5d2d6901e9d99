#include "ui/plots/charge_spectrum_plot.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

ChargeSpectrumPlot::ChargeSpectrumPlot(QWidget* parent)
    : Plot(parent), bins_(addHistogram(axisRect(), accentColour())) {
    yAxis->setLabel(tr("Events"));
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
}

void ChargeSpectrumPlot::showSpectrum(const Histogram& spectrum, Unit signal) {
    const DisplayUnit unit = DisplayUnit::ofChargesUpTo(spectrum.high(), signal);
    setBins(bins_, spectrum, unit);
    xAxis->setLabel(unit.label(tr("Charge")));
    setHome(xAxis, {0, unit.shown(spectrum.high())});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
