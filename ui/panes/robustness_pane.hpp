#pragma once

#include "ui/panes/pane.hpp"

class QPushButton;
class QTabWidget;

namespace mvt::ui {

class BoardPlot;
class FigureTable;
class FragilityPlot;
class SettingsForm;

/// Shows how the active ladder stands up to pulses and boards that differ from those it was designed for.
class RobustnessPane : public Pane {
    Q_OBJECT

public:
    explicit RobustnessPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void addTolerances();
    void addBoardErrors();
    void showAudit(const ToleranceAnalysis& audit, const LadderEntry& ladder);

    SettingsForm* form_;
    QPushButton* redesign_;
    FragilityPlot* fragility_;
    QLabel* advice_;
    QTabWidget* details_;
    FigureTable* worstCase_;
    FigureTable* sensitivities_;
    FigureTable* hessian_;
    QLabel* hessianTitle_;
    FigureTable* boards_;
    BoardPlot* boardPlot_;
};

} // namespace mvt::ui
