#pragma once

#include "ui/document/workspace.hpp"
#include "ui/shell/appearance.hpp"

#include <QHash>

#include <functional>

class QMenu;

namespace mvt::ui {

class MainWindow;

/// The menus and the toolbar. An action is enabled only while it can do something.
class Menus : public QObject {
    Q_OBJECT
public:
    Menus(MainWindow& window, Workspace& workspace, const Appearance& appearance);

    [[nodiscard]] QAction* action(const QString& name) const { return actions_.value(name); }

private:
    struct Entry {
        /// The name identifies the action and also picks its icon.
        QString name;
        QString text;
        QKeySequence keys;
        QString tip;
    };

    QAction* add(QMenu* menu, const Entry& entry, const std::function<void()>& act);
    void createFileMenu();
    void addDataActions(QMenu* file);
    void createEditMenu();
    void createViewMenu(const Appearance& appearance);
    void createDesignMenu();
    void createHelpMenu();
    void createToolBar();
    void listRecentProjects(QMenu* menu);
    void showAbout();
    void enableWhatApplies();

    MainWindow& window_;
    Workspace& workspace_;
    QHash<QString, QAction*> actions_;
};

} // namespace mvt::ui
