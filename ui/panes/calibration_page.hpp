#pragma once

#include "ui/document/workspace.hpp"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace mvt::ui {

class CorrectedSpectrumPlot;
class FigureTable;
class TablePicker;

/// Calibrates a real board from its table, and shows what was found.
class CalibrationPage : public QWidget {
    Q_OBJECT

public:
    explicit CalibrationPage(Workspace& workspace);

    void refresh();

private:
    [[nodiscard]] QString showCorrections(const CalibratedBoard& board);

    Workspace& workspace_;
    TablePicker* table_;
    QLineEdit* line_;
    QPushButton* run_;
    QPushButton* forget_;
    QLabel* text_;
    CorrectedSpectrumPlot* plot_;
    FigureTable* figures_;
};

} // namespace mvt::ui
