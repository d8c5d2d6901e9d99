#pragma once

#include "ui/document/workspace.hpp"
#include "ui/shell/preferences.hpp"

#include <QMainWindow>

class QScrollArea;
class QTabWidget;

namespace mvt::ui {

class BoardDialogs;
class DockLayout;
class Menus;
class MessageBar;
class ProjectDialogs;
class StartPage;

/// Lays out the panes, and shows what the workspace has to say.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// `appearance` only ticks the menus; it must have been applied before.
    explicit MainWindow(Workspace& workspace, const Appearance& appearance = {});

    [[nodiscard]] QTabWidget& tabs() const { return *tabs_; }
    [[nodiscard]] DockLayout& docks() const { return *docks_; }
    [[nodiscard]] ProjectDialogs& projectDialogs() const { return *projectDialogs_; }
    [[nodiscard]] BoardDialogs& boardDialogs() const { return *boardDialogs_; }

    /// The tab replaces the start page, if that is shown.
    void showTab(int index);

    [[nodiscard]] preferences::Layout arrangement() const;
    void arrange(const preferences::Layout& layout);

signals:
    void languageChosen(const QString& name);
    void themeChosen(const QString& name);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void createTabs();
    void createCentre();
    void connectMessages();
    void showTitle();
    void showNotice();
    void showLostWork();
    void showStartPageIfEmpty();

    Workspace& workspace_;
    QTabWidget* tabs_;
    QScrollArea* tabArea_;
    MessageBar* messages_;
    /// These two are for what stays true until it is mended.
    MessageBar* notices_;
    MessageBar* lostWork_;
    ProjectDialogs* projectDialogs_;
    BoardDialogs* boardDialogs_;
    QAction* discardLost_;
    DockLayout* docks_ = nullptr;
    Menus* menus_ = nullptr;
    StartPage* start_ = nullptr;
    /// A tab was asked for while nothing is open.
    bool startDismissed_ = false;
    bool leavingConfirmed_ = false;
};

} // namespace mvt::ui
