#pragma once

#include "ui/panes/pane.hpp"

class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace mvt::ui {

class FigureTable;
class SizingPlot;

/// How many comparators, and how fine a TDC, a requirement needs.
class SizingPane : public Pane {
    Q_OBJECT

public:
    explicit SizingPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void sweep();
    void adopt();
    /// Absent if the field is empty. Throws Error.
    [[nodiscard]] std::optional<double> requirement() const;

    QSpinBox* fewest_;
    QSpinBox* most_;
    QLineEdit* steps_;
    QComboBox* criterion_;
    QPushButton* run_;
    QLineEdit* requirement_;
    QPushButton* adopt_;
    SizingPlot* plot_;
    QLabel* verdict_;
    FigureTable* table_;
};

} // namespace mvt::ui
