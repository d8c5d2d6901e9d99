#include "ui/dialogs/file_dialogs.hpp"

#include "ui/dialogs/import_dialog.hpp"
#include "ui/text.hpp"

#include "mvt/hardware/ladder_export.hpp"
#include "mvt/io/file_format.hpp"

#include <QFileDialog>

namespace mvt::ui {
namespace {

QFileDialog* newFileDialog(QWidget* window, const QString& title, QFileDialog::FileMode mode) {
    auto* dialog = new QFileDialog(window, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    return dialog;
}

} // namespace

FileDialogs::FileDialogs(Workspace& workspace, QWidget* window)
    : QObject(window), workspace_(workspace), window_(window) {
    connect(&workspace.loader, &Loader::answersNeeded, this, &FileDialogs::askHowToImport);
}

void FileDialogs::openFiles() {
    QStringList patterns;
    QStringList filters;
    for (const FileFormat& format : fileFormats()) {
        patterns << fromUtf8(format.patterns).split(' ');
        filters << fromUtf8(format.title) + " (" + fromUtf8(format.patterns) + ')';
    }
    patterns.removeDuplicates();
    QFileDialog* dialog = newFileDialog(window_, tr("Open recorded pulses"), QFileDialog::ExistingFiles);
    dialog->setNameFilters(QStringList(tr("Waveform files (%1)").arg(patterns.join(' ')))
                           << filters << tr("All files (*)"));
    connect(dialog, &QDialog::accepted, this, [this, dialog] { workspace_.loader.openFiles(dialog->selectedFiles()); });
    dialog->open();
}

void FileDialogs::openFolder() {
    QFileDialog* dialog = newFileDialog(window_, tr("Open a folder of recorded pulses"), QFileDialog::Directory);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { workspace_.loader.openFiles(dialog->selectedFiles()); });
    dialog->open();
}

void FileDialogs::askHowToImport(const QStringList& paths, const std::optional<DataSet>& opened) {
    auto* dialog = new ImportDialog(paths, opened, workspace_.jobs, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ImportDialog::chosen, &workspace_.loader, &Loader::openData);
    dialog->open();
}

void FileDialogs::exportLadder() {
    const auto entry = workspace_.analysis.activeLadder();
    const auto& recording = workspace_.document.state().recording;
    if (!entry || !recording) {
        return;
    }
    const DataSet data = recording->scan.data;
    const LadderExport ladder{entry->ladder, recording->scan.polarity, data.channel().unit, data.channel().simulated};
    QStringList filters;
    for (const ExportFormat& format : exportFormats()) {
        filters << QString("%1 (*.%2)").arg(fromUtf8(format.name).toUpper(), fromUtf8(format.name));
    }
    QFileDialog* dialog = newFileDialog(window_, tr("Export \"%1\"").arg(entry->name), QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    const auto chosenFormat = [dialog, filters] {
        return &exportFormats()[std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter()))];
    };
    const auto useItsEnding = [dialog, chosenFormat] { dialog->setDefaultSuffix(fromUtf8(chosenFormat()->name)); };
    useItsEnding();
    dialog->selectFile("ladder");
    connect(dialog, &QFileDialog::filterSelected, this, useItsEnding);
    connect(dialog, &QDialog::accepted, this, [=, this] {
        const QString path = dialog->selectedFiles().value(0);
        // A typed ending wins over the filter: "ladder.json" must not hold CSV.
        const auto byEnding =
            std::ranges::find(exportFormats(), QFileInfo(path).suffix().toLower().toStdString(), &ExportFormat::name);
        try {
            data.requireNotAmongFiles(toPath(path));
            mvt::exportLadder(ladder, byEnding != exportFormats().end() ? *byEnding : *chosenFormat(), toPath(path));
            emit exported(path);
        } catch (const Error& error) {
            emit failed(translated(error));
        }
    });
    dialog->open();
}

} // namespace mvt::ui
