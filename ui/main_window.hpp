#pragma once

#include "ui/document/workspace.hpp"
#include "ui/shell/preferences.hpp"

#include <QMainWindow>

namespace mvt::ui {

class BoardDialogs;
class DockLayout;
class Menus;
class MessageBar;
class ProjectDialogs;
class StartPage;
class StepViews;

/// Lays out the panes, and shows what the workspace has to say.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// `appearance` only ticks the menus; it must have been applied before.
    explicit MainWindow(Workspace& workspace, const Appearance& appearance = {});

    [[nodiscard]] StepViews& views() const { return *views_; }
    [[nodiscard]] DockLayout& docks() const { return *docks_; }
    [[nodiscard]] ProjectDialogs& projectDialogs() const { return *projectDialogs_; }
    [[nodiscard]] BoardDialogs& boardDialogs() const { return *boardDialogs_; }

    /// Both replace the start page, if that is shown. Views go by the names of their panes.
    void showView(const QString& name);
    void showStep(int step);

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
    void createViews();
    void leadToTheAnswer();
    void createCentre();
    void connectMessages();
    void showTitle();
    void showNotice();
    void showLostWork();
    void showStartPageIfEmpty();

    Workspace& workspace_;
    MessageBar* messages_;
    /// These two are for what stays true until it is mended.
    MessageBar* notices_;
    MessageBar* lostWork_;
    ProjectDialogs* projectDialogs_;
    BoardDialogs* boardDialogs_;
    QAction* discardLost_;
    StepViews* views_ = nullptr;
    DockLayout* docks_ = nullptr;
    Menus* menus_ = nullptr;
    StartPage* start_ = nullptr;
    /// A view was asked for while nothing is open.
    bool startDismissed_ = false;
    bool viewChosenWhileLoading_ = false;
    bool leavingConfirmed_ = false;
};

} // namespace mvt::ui
