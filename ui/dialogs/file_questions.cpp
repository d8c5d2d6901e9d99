#include "ui/dialogs/file_questions.hpp"

#include "ui/shell/preferences.hpp"

#include <QCoreApplication>
#include <QFileDialog>

namespace mvt::ui {
namespace {

void ask(QWidget* parent, const FileQuestion& question, QFileDialog::FileMode mode,
         std::function<void(const QStringList&)> chosen) {
    auto* dialog = new QFileDialog(parent, question.title, preferences::lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    if (mode != QFileDialog::Directory) {
        dialog->setNameFilters(question.filter.split(";;", Qt::SkipEmptyParts)
                               << QCoreApplication::translate("files", "All files (*)"));
        // A longer list of endings, such as that of every waveform format, would make the dialog wider than the screen.
        constexpr int longestShownFilter = 200;
        dialog->setOption(QFileDialog::HideNameFilterDetails, question.filter.size() > longestShownFilter);
    }
    if (mode == QFileDialog::AnyFile) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(question.saveAs).suffix());
        dialog->selectFile(question.saveAs);
    }
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen = std::move(chosen)] {
        preferences::setLastFolder(QFileInfo(dialog->selectedFiles().value(0)).absolutePath());
        chosen(dialog->selectedFiles());
    });
    dialog->open();
}

} // namespace

void askForFile(QWidget* parent, const FileQuestion& question, std::function<void(const QString& path)> chosen) {
    ask(parent, question, question.saveAs.isEmpty() ? QFileDialog::ExistingFile : QFileDialog::AnyFile,
        [chosen = std::move(chosen)](const QStringList& paths) { chosen(paths.value(0)); });
}

void askForFiles(QWidget* parent, const FileQuestion& question, std::function<void(const QStringList& paths)> chosen) {
    ask(parent, question, QFileDialog::ExistingFiles, std::move(chosen));
}

void askForFolder(QWidget* parent, const QString& title, std::function<void(const QString& path)> chosen) {
    ask(parent, {title}, QFileDialog::Directory,
        [chosen = std::move(chosen)](const QStringList& paths) { chosen(paths.value(0)); });
}

} // namespace mvt::ui
