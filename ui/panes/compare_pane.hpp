#pragma once

#include "ui/panes/pane.hpp"

class QPushButton;

namespace mvt::ui {

class FigureTable;

/// Every pair of ladder and estimator that the study tried.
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
    std::weak_ptr<const Study> shown_;
};

} // namespace mvt::ui
