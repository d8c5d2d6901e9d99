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
    void followCount();

    QComboBox* criterion_;
    QComboBox* solver_;
    QSpinBox* thresholds_;
    QPushButton* run_;
    ConvergenceChart* chart_;
    QLabel* outcome_;
    /// The document's number of thresholds, which the field takes whenever that changes.
    std::size_t followedCount_ = 0;
};

} // namespace mvt::ui
