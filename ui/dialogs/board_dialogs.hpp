#pragma once

#include "ui/dialogs/export_dialog.hpp"
#include "ui/document/workspace.hpp"

#include <filesystem>
#include <vector>

namespace mvt::ui {

/// The dialogs that choose hardware and export or import ladders. Each returns at once and acts when it is accepted.
class BoardDialogs : public QObject {
    Q_OBJECT

public:
    BoardDialogs(Workspace& workspace, QWidget* window) : QObject(window), workspace_(workspace), window_(window) {}

    /// Exports the active ladder, with the sign of the recorded pulses.
    void exportLadder();
    /// Does the same, with this shipped profile chosen.
    void exportForDac(const QString& dac);
    /// `inputs` are the files that must not be written over.
    void exportDesign(const LadderExport& design, const std::vector<std::filesystem::path>& inputs);
    void importLadder();
    void chooseHardware();

signals:
    void failed(const QString& text);
    void warned(const QStringList& warnings);
    void exported(const QString& path);

private:
    void addImported(const QString& path);

    Workspace& workspace_;
    QWidget* window_;
    ExportChoices lastExport_;
    std::weak_ptr<const Recording> lastRecording_;
};

} // namespace mvt::ui
