#pragma once

#include "ui/panes/pane.hpp"

class QListWidget;
class QListWidgetItem;
class QPushButton;

namespace mvt::ui {

/// Lists the ladders. The selected one is the active one; the ticked ones are shown beside it.
class LaddersPane : public Pane {
    Q_OBJECT

public:
    explicit LaddersPane(Workspace& workspace);

protected:
    QString refresh() override;

private:
    void applyItem(const QListWidgetItem* item);

    QListWidget* list_;
    QPushButton* copy_;
    QPushButton* delete_;
};

} // namespace mvt::ui
