#pragma once

#include "ui/plots/plot.hpp"

#include "mvt/validate/crossing_bias.hpp"

namespace mvt::ui {

/// Observed minus fitted crossing time at each level: rises above, falls below.
class CrossingBiasPlot : public Plot {
    Q_OBJECT

public:
    explicit CrossingBiasPlot(QWidget* parent = nullptr);
    void showResiduals(const CrossingResiduals& residuals, const Ladder& ladder, Unit unit);

private:
    QCPAxisRect* fallFrame_;
};

/// Shows the correlation between the crossings' residuals, which the bound assumes to be zero.
class CorrelationPlot : public Plot {
    Q_OBJECT

public:
    explicit CorrelationPlot(QWidget* parent = nullptr);
    void showResiduals(const CrossingResiduals& residuals);

private:
    QCPColorMap* cells_;
};

} // namespace mvt::ui
