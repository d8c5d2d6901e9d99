#pragma once

#include "ui/panes/pane.hpp"

class QPushButton;

namespace mvt::ui {

class FigureTable;

/// Every pair of ladder and estimator that Recommend tried.
class ComparePane : public Pane {
    Q_OBJECT

public:
    explicit ComparePane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    QLabel* findings_;
    FigureTable* table_;
    QPushButton* use_;
    const Study* shown_ = nullptr;
};

} // namespace mvt::ui
