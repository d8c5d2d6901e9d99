#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/validate/breakdown.hpp"

#include <span>

namespace mvt::ui {

/// The median error of each band of energy, with its sigma.
class BandPlot : public Plot {
    Q_OBJECT

public:
    using Plot::Plot;
    void showBands(std::span<const EnergyBand> bands, Target target, Unit unit, const QColor& colour,
                   const QString& caption);
};

} // namespace mvt::ui
