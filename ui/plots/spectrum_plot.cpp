#include "ui/plots/spectrum_plot.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

SpectrumPlot::SpectrumPlot(QWidget* parent)
    : HandlePlot(Qt::Vertical, parent), bins_(addHistogram(axisRect(), recordColour.darker(140))),
      photopeak_(addMarker(axisRect(), Qt::Vertical, 0, QPen(modelColour, 1, Qt::DotLine))),
      band_(new QCPItemRect(this)) {
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    band_->setLayer(handleLayer());
    band_->setPen(Qt::NoPen);
    band_->setBrush(faded(accentColour, 35));
    for (QCPItemPosition* corner : band_->positions()) {
        corner->setTypeY(QCPItemPosition::ptAxisRectRatio);
    }
}

void SpectrumPlot::showSpectrum(const Spectrum& spectrum, const DisplayUnit& unit) {
    const Histogram& histogram = spectrum.histogram;
    setBins(bins_, histogram, unit);
    photopeak_->setVisible(spectrum.photopeak.has_value());
    placeMarker(photopeak_, Qt::Vertical, unit.shown(spectrum.photopeak.value_or(0)));
    xAxis->setLabel(unit.label(tr("Highest sample of the pulse")));
    yAxis->setLabel(tr("Pulses per %1").arg(unit.withSymbol(histogram.binWidth, 3)));
    setHome(xAxis, {unit.shown(histogram.low), unit.shown(std::lerp(histogram.low, histogram.high(), 1.12))});
    setHomeToData(yAxis);
    replot(rpQueuedReplot);
}

void SpectrumPlot::showWindow(const Window& window, const DisplayUnit& unit) {
    band_->topLeft->setCoords(unit.shown(window.low), 0);
    band_->bottomRight->setCoords(unit.shown(window.high), 1);
    setHandles({{window.low, unit.withSymbol(window.low)}, {window.high, unit.withSymbol(window.high)}}, accentColour,
               unit);
}

} // namespace mvt::ui
