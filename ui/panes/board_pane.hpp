#pragma once

#include "ui/panes/pane.hpp"

class QTabWidget;

namespace mvt::ui {

class BudgetPlot;
class CalibrationPage;
class FigureTable;
class RatePlot;
class SettingsForm;

/// Shows what real comparators and count rates do to the active ladder, and calibrates a board.
class BoardPane : public Pane {
    Q_OBJECT

public:
    explicit BoardPane(Workspace& workspace);

    void showCalibration();

protected:
    QString refresh() override;

private:
    void addPresets();
    void addEffect(const FrontEndEffect& effect);
    void addRequirement();
    void showStudy(const BoardStudy* study);

    SettingsForm* form_;
    QLabel* verdict_;
    FigureTable* errors_;
    BudgetPlot* budgetPlot_;
    FigureTable* budget_;
    QLabel* rateText_;
    RatePlot* ratePlot_;
    FigureTable* rates_;
    CalibrationPage* calibration_;
    OfferBox* offer_;
    QTabWidget* pages_;
};

} // namespace mvt::ui
