#pragma once

#include "ui/panes/pane.hpp"

#include <functional>
#include <memory>

class QAction;
class QTableView;

namespace mvt::ui {

class LadderPlot;
class ThresholdModel;

/// Edits the active ladder, by mouse, keyboard or table.
class DesignPane : public Pane {
    Q_OBJECT

public:
    explicit DesignPane(Workspace& workspace);

    /// Returns the actions that add, remove and lock a threshold, for the menu.
    [[nodiscard]] QList<QAction*> thresholdActions() const { return {add_, remove_, lock_}; }

protected:
    QString refresh() override;

private:
    /// Edits the active ladder. `change` returns the threshold to select afterwards; an Error from it reaches the
    /// caller.
    void editLadder(const QString& title, const std::function<std::size_t(LadderEntry&)>& change);
    void moveThreshold(int index, double level);
    void dragThreshold(int index, double level);
    void lockThreshold(int index, bool locked);
    void createActions();
    void createTable();
    void showSelection();
    void showScan(const LadderEntry& active);

    LadderPlot* plot_;
    ThresholdModel* model_;
    QTableView* table_;
    QLabel* warnings_;
    QAction* add_ = nullptr;
    QAction* remove_ = nullptr;
    QAction* lock_ = nullptr;
    std::weak_ptr<const DesignBasis> shownBasis_;
    bool tracesShown_ = false;
};

} // namespace mvt::ui
