#include "ui/plots/band_plot.hpp"

#include <vector>

namespace mvt::ui {

void BandPlot::showBands(std::span<const EnergyBand> bands, Target target, Unit unit, const QColor& colour,
                         const QString& caption) {
    std::vector<double> peaks;
    std::vector<double> medians;
    std::vector<double> sigmas;
    for (const EnergyBand& band : bands) {
        peaks.push_back(band.medianPeak);
        medians.push_back(band.statistics.median);
        sigmas.push_back(band.statistics.sigma);
    }
    clearPlottables();
    addPointsWithBars(axisRect(), colour, peaks, DisplayUnit::of(unit), medians, sigmas, DisplayUnit::ofError(target));
    xAxis->setLabel(DisplayUnit::of(unit).label(caption));
    yAxis->setLabel(DisplayUnit::ofError(target).label(tr("Error of %1").arg(translated(kindOf(target).noun))));
    replot(rpQueuedReplot);
}

} // namespace mvt::ui
