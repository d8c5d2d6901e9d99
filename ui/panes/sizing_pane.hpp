#pragma once

#include "ui/panes/pane.hpp"

#include <optional>

class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace mvt::ui {

class FigureTable;
class SizingPlot;

/// Shows how many comparators, and how fine a TDC, a required resolution needs.
class SizingPane : public Pane {
    Q_OBJECT

public:
    explicit SizingPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void sweep();
    void adopt();
    /// Returns nothing if the field is empty. Throws Error if its text is not a valid requirement.
    [[nodiscard]] std::optional<double> requirement() const;

    QSpinBox* fewest_;
    QSpinBox* most_;
    QLineEdit* steps_;
    QComboBox* criterion_;
    QPushButton* run_;
    QLineEdit* requirement_;
    QPushButton* adopt_;
    SizingPlot* plot_;
    OfferBox* offer_;
    QLabel* verdict_;
    FigureTable* table_;
};

} // namespace mvt::ui
