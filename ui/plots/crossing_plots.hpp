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

/// How the crossings' residuals go together. The bound assumes that they do not.
class CorrelationPlot : public Plot {
    Q_OBJECT

public:
    explicit CorrelationPlot(QWidget* parent = nullptr);
    void showResiduals(const CrossingResiduals& residuals);

private:
    QCPColorMap* cells_;
};

} // namespace mvt::ui
