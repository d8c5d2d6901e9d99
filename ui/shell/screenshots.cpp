#include "ui/shell/screenshots.hpp"

#include "ui/main_window.hpp"
#include "ui/shell/step_views.hpp"

#include <QCoreApplication>
#include <QDir>

namespace mvt::ui {

QString saveScreenshots(MainWindow& window, Workspace& workspace, const std::function<void()>& open,
                        const QString& folder) {
    QString problem;
    const QObject listener;
    QObject::connect(&workspace.jobs, &JobRunner::failed, &listener, [&](const QString& text) { problem = text; });
    workspace.loader.stopAsking();
    open();
    const auto settle = [&] {
        // Layouts and plots need a few rounds of the event loop to catch up after the last job.
        constexpr int roundsToSettle = 5;
        for (int quietRounds = 0; quietRounds < roundsToSettle;) {
            QCoreApplication::processEvents(workspace.jobs.busy() ? QEventLoop::WaitForMoreEvents
                                                                  : QEventLoop::AllEvents);
            quietRounds = workspace.jobs.busy() ? 0 : quietRounds + 1;
        }
    };
    settle();
    if (!workspace.document.state().isOpen()) {
        return problem;
    }
    for (const QWidget* pane : window.views().panes()) {
        window.showView(pane->objectName());
        settle();
        const QString path = QDir(folder).filePath(pane->objectName() + ".png");
        if (!QDir().mkpath(folder) || !window.grab().save(path)) {
            return MainWindow::tr("%1: The picture cannot be written. Choose a folder that is writable.").arg(path);
        }
    }
    return problem;
}

} // namespace mvt::ui
