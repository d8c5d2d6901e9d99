#pragma once

#include "ui/document/workspace.hpp"

#include <QWidget>

namespace mvt::ui {

/// The questions that go with opening, saving and leaving a project. Each returns at once.
class ProjectDialogs : public QObject {
    Q_OBJECT
public:
    ProjectDialogs(Workspace& workspace, QWidget* window) : QObject(window), workspace_(workspace), window_(window) {}

    /// Calls `leave` once the work is saved or given up; at once if nothing would be lost.
    void confirmLeaving(const std::function<void()>& leave);

    void askWhatToOpen();
    void askForDataFolder();
    /// A project takes the place of the open one. Waveforms become the data of the open one.
    void open(const QStringList& paths);
    /// `then` runs once the file is written.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void locateData();
    /// `ending` is "html" or "pdf".
    void writeReport(const QString& ending);

private:
    /// What is typed in a field, but not yet entered, belongs to the work too.
    void finishTyping();
    void askBeforeReplacing(const QString& risk, const std::function<void()>& then);
    [[nodiscard]] QString suggestedPath(const QString& ending) const;

    Workspace& workspace_;
    QWidget* window_;
};

} // namespace mvt::ui
