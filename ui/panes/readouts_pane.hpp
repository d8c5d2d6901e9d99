#pragma once

#include "ui/panes/figure_table.hpp"
#include "ui/panes/pane.hpp"

class QComboBox;
class QToolButton;

namespace mvt::ui {

/// Predicted and measured error of the active ladder, beside those of another.
class ReadoutsPane : public Pane {
    Q_OBJECT

public:
    explicit ReadoutsPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void showChoices();

    QComboBox* comparison_;
    FigureTable* table_;
    QLabel* note_;
    QLabel* remark_;
    QToolButton* more_;
};

} // namespace mvt::ui
