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

void askForFile(QWidget* parent, const FileQuestion& question, std::function<void(const QString& path)> chosen) {
    const bool saving = !question.saveAs.isEmpty();
    QFileDialog* dialog =
        newFileDialog(parent, question.title, saving ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    QStringList filters{question.filter, FileDialogs::tr("All files (*)")};
    filters.removeAll(QString());
    dialog->setNameFilters(filters);
    if (saving) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(question.saveAs).suffix());
        dialog->selectFile(question.saveAs);
    }
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen = std::move(chosen)] { chosen(dialog->selectedFiles().value(0)); });
    dialog->open();
}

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
    exportDesign({{{entry->ladder, recording->scan.polarity}}, data.channel().unit, data.channel().simulated});
}

void FileDialogs::exportDesign(LadderExport design) {
    const DataSet& data = workspace_.document.state().recording->scan.data;
    auto* dialog = new ExportDialog(std::move(design), lastExport_, data.files(), window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this, [this, dialog](const QString& path) {
        lastExport_ = dialog->choices();
        emit exported(path);
    });
    dialog->open();
}

} // namespace mvt::ui
