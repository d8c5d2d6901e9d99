#include "ui/plots/spectrum_plot.hpp"

#include "ui/plots/colours.hpp"

namespace mvt::ui {

SpectrumPlot::SpectrumPlot(QWidget* parent)
    : HandlePlot(Qt::Vertical, parent), bins_(addHistogram(axisRect(), emphasised(recordColour()))),
      inWindow_(addHistogram(axisRect(), accentColour())), fits_(addLine(axisRect(), warningColour())),
      band_(addBand()) {
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    bins_->setName(tr("All pulses"));
    inWindow_->setName(tr("In the window"));
    fits_->setName(tr("Fitted peaks"));
    fits_->setPen(QPen(warningColour(), 1.6));
    fits_->setAdaptiveSampling(false);
    band_->setLayer(handleLayer());
    xAxis2->setLabel(DisplayUnit::of(Unit::ElectronVolt).label(tr("Energy")));
    connect(xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, &SpectrumPlot::followWithScale);
}

void SpectrumPlot::drawBins(const Histogram& histogram, const DisplayUnit& unit, const QString& quantity) {
    unit_ = unit;
    fullest_ = histogram.counts.empty() ? 1 : std::max(1.0, std::ranges::max(histogram.counts));
    setBins(bins_, histogram, unit);
    xAxis->setLabel(unit.label(quantity));
    yAxis->setLabel(tr("Pulses per %1").arg(unit.withSymbol(histogram.binWidth, 3)));
    setHome(xAxis, {unit.shown(histogram.low), unit.shown(std::lerp(histogram.low, histogram.high(), 1.12))});
    fitCounts();
}

void SpectrumPlot::showBins(const Histogram& histogram, Unit signal) {
    drawBins(histogram, DisplayUnit::of(signal), tr("Highest sample of the pulse"));
}

void SpectrumPlot::showSpectrum(const EnergySpectrum& spectrum) {
    const Histogram& histogram = spectrum.histogram();
    const Unit signal = spectrum.recording().scan.unit();
    if (spectrum.axis() == SpectrumAxis::Height) {
        showBins(histogram, signal);
    } else {
        drawBins(histogram, DisplayUnit::ofCharge(signal), tr("Area in the gate"));
    }
    const auto [positions, counts] = spectrum.fittedCurve();
    setPoints(fits_, positions, unit_, counts, {});
}

void SpectrumPlot::showWindow(const EnergySpectrum& spectrum, const PulseWindow& window) {
    const bool onItsAxis = spectrum.axis() == window.axis;
    inWindow_->setVisible(!onItsAxis);
    if (onItsAxis) {
        placeBand(band_, unit_.shown(window.low), unit_.shown(window.high));
        setHandles({{window.low, unit_.withSymbol(window.low)}, {window.high, unit_.withSymbol(window.high)}},
                   accentColour(), unit_);
    } else {
        band_->setVisible(false);
        setBins(inWindow_, spectrum.histogramWithin(window), unit_);
        setHandles({}, accentColour(), unit_);
        replot(rpQueuedReplot);
    }
}

void SpectrumPlot::showScale(const std::optional<EnergyScale>& scale) {
    if (std::exchange(scale_, scale) != scale) {
        xAxis2->setVisible(scale.has_value());
        followWithScale();
        replot(rpQueuedReplot);
    }
}

void SpectrumPlot::followWithScale() {
    if (scale_) {
        const auto energyAt = [&](double shown) { return scale_->energyAt(shown * unit_.inSi) / 1.0_keV; };
        xAxis2->setRange(energyAt(xAxis->range().lower), energyAt(xAxis->range().upper));
    }
}

void SpectrumPlot::setLogarithmic(bool logarithmic) {
    yAxis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    yAxis->setTicker(logarithmic ? QSharedPointer<QCPAxisTickerLog>::create()
                                 : QSharedPointer<QCPAxisTicker>::create());
    fitCounts();
}

void SpectrumPlot::fitCounts() {
    setHome(yAxis, yAxis->scaleType() == QCPAxis::stLogarithmic ? QCPRange(0.5, 2.5 * fullest_)
                                                                : QCPRange(0, 1.12 * fullest_));
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
