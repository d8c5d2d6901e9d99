#pragma once

#include "ui/dialogs/export_dialog.hpp"
#include "ui/document/workspace.hpp"

#include <QFileInfo>

namespace mvt::ui {

struct FileQuestion {
    QString title;
    QString filter;
    /// The name to suggest for a file to write; empty to ask for one that exists.
    QString saveAs;
};

/// Returns at once, and calls `chosen` if a file is chosen.
void askForFile(QWidget* parent, const FileQuestion& question, std::function<void(const QString& path)> chosen);

/// The questions that go with opening and exporting. Each dialog returns at once and acts when it is accepted.
class FileDialogs : public QObject {
    Q_OBJECT

public:
    FileDialogs(Workspace& workspace, QWidget* window);

    void openFiles();
    void openFolder();
    /// The active ladder, with the sign of the recorded pulses.
    void exportLadder();
    /// `inputs` are the files that must not be written over.
    void exportDesign(const LadderExport& design, const std::vector<std::filesystem::path>& inputs);
    void importLadder();
    void chooseHardware();

signals:
    void failed(const QString& text);
    void warned(const QStringList& warnings);
    void exported(const QString& path);

private:
    void askHowToImport(const QStringList& paths, const std::optional<DataSet>& opened);
    void addImported(const QString& path);

    Workspace& workspace_;
    QWidget* window_;
    ExportChoices lastExport_;
};

} // namespace mvt::ui
