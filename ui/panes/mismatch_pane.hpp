#pragma once

#include "ui/panes/pane.hpp"

namespace mvt::ui {

class CorrelationPlot;
class CrossingBiasPlot;
class FigureTable;
class ResidualPlot;
class RhoMapPlot;
class RhoPlot;

/// Shows how far the pulses are from the model, and whether the bound can be trusted.
class MismatchPane : public Pane {
    Q_OBJECT

public:
    explicit MismatchPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void showFigures(const Mismatch& mismatch, const QString& ladderName);

    QLabel* verdict_;
    ResidualPlot* residuals_;
    RhoPlot* rho_;
    RhoMapPlot* rhoMap_;
    CrossingBiasPlot* crossingBias_;
    CorrelationPlot* correlation_;
    FigureTable* table_;
};

} // namespace mvt::ui
