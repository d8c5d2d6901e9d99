#pragma once

#include "ui/document/workspace.hpp"

class QWidget;

namespace mvt::ui {

/// The questions that go with opening and exporting. Each dialog returns at once and acts when it is accepted.
class FileDialogs : public QObject {
    Q_OBJECT

public:
    FileDialogs(Workspace& workspace, QWidget* window);

    void openFiles();
    void openFolder();
    /// The active ladder, with the sign of the recorded pulses.
    void exportLadder();

signals:
    void failed(const QString& text);
    void exported(const QString& path);

private:
    void askHowToImport(const QStringList& paths, const std::optional<DataSet>& opened);

    Workspace& workspace_;
    QWidget* window_;
};

} // namespace mvt::ui
