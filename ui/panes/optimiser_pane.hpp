#pragma once

#include "ui/panes/pane.hpp"

class QComboBox;
class QPushButton;
class QSpinBox;

namespace mvt::ui {

class ConvergenceChart;

/// Starts an optimiser and shows how it converges.
class OptimiserPane : public Pane {
    Q_OBJECT

public:
    explicit OptimiserPane(Workspace& workspace);

    void run();

protected:
    QString refresh() override;

private:
    QComboBox* criterion_;
    QComboBox* solver_;
    QSpinBox* thresholds_;
    QPushButton* run_;
    ConvergenceChart* chart_;
    QLabel* outcome_;
};

} // namespace mvt::ui
