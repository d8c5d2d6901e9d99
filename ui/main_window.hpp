#pragma once

#include "ui/document/workspace.hpp"

#include <QMainWindow>

class QTabWidget;

namespace mvt::ui {

class DesignPane;
class FileDialogs;
class MessageBar;
class OptimiserPane;
class WaveformsPane;

/// Lays out the panes, and connects menus to the workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workspace& workspace);

    [[nodiscard]] QTabWidget& tabs() const { return *tabs_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void createTabs();
    void createDocks();
    void createMenus();
    void showState();
    void showAbout();

    Workspace& workspace_;
    QTabWidget* tabs_;
    MessageBar* messages_;
    FileDialogs* dialogs_;
    WaveformsPane* waveforms_;
    DesignPane* design_;
    OptimiserPane* optimiser_;
    QAction* import_ = nullptr;
    QAction* export_ = nullptr;
    QAction* recommend_ = nullptr;
    QAction* optimise_ = nullptr;
    QAction* recompute_ = nullptr;
    QAction* cancel_ = nullptr;
};

} // namespace mvt::ui
