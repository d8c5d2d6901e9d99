#include "ui/dialogs/project_dialogs.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/text.hpp"

#include "mvt/io/file_format.hpp"
#include "mvt/project/project_file.hpp"

#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace mvt::ui {

void ProjectDialogs::finishTyping() {
    if (auto* field = qobject_cast<QLineEdit*>(window_->focusWidget()); field != nullptr && field->isModified()) {
        emit field->editingFinished();
    }
}

void ProjectDialogs::confirmLeaving(const std::function<void()>& leave) {
    finishTyping();
    if (!workspace_.store.modified()) {
        leave();
        return;
    }
    auto* box =
        new QMessageBox(QMessageBox::Question, tr("Unsaved work"), tr("Save the changes to this project first?"),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box->setObjectName("unsavedWork");
    box->setDefaultButton(QMessageBox::Save);
    box->setAttribute(Qt::WA_DeleteOnClose);
    connect(box, &QDialog::finished, this, [this, leave](int answer) {
        if (answer == QMessageBox::Save) {
            // An edit during the save asks again.
            save([dialogs = QPointer(this), leave] {
                if (dialogs) {
                    dialogs->confirmLeaving(leave);
                }
            });
        } else if (answer == QMessageBox::Discard) {
            leave();
        }
    });
    box->open();
}

void ProjectDialogs::askWhatToOpen() {
    QStringList patterns{"*.mvt"};
    QStringList filters{tr("Projects (*.mvt)")};
    for (const FileFormat& format : fileFormats()) {
        patterns << fromUtf8(format.patterns).split(' ');
        filters << translated(format.title) + " (" + fromUtf8(format.patterns) + ')';
    }
    patterns << fromUtf8(containerPatterns).split(' ');
    patterns.removeDuplicates();
    filters.prepend(tr("Projects and waveform files (%1)").arg(patterns.join(' ')));
    askForFiles(window_, {tr("Open a project or recorded pulses"), filters.join(";;")},
                [this](const QStringList& paths) { open(paths); });
}

void ProjectDialogs::askForDataFolder() {
    askForFolder(window_, tr("Open a folder of recorded pulses"), [this](const QString& path) { open({path}); });
}

void ProjectDialogs::open(const QStringList& paths) {
    if (std::ranges::none_of(paths, [](const QString& path) { return isProjectName(toPath(path)); })) {
        workspace_.loader.openFiles(paths);
    } else if (paths.size() > 1) {
        emit workspace_.jobs.failed(tr("A project cannot be opened together with other files. Open it alone."));
    } else {
        confirmLeaving([this, path = paths.front()] { workspace_.store.open(path); });
    }
}

QString ProjectDialogs::suggestedPath(const QString& ending) const {
    const DocumentState& state = workspace_.document.state();
    QFileInfo model(workspace_.store.path());
    if (model.filePath().isEmpty() && state.files && !state.files->empty()) {
        model.setFile(fromPath(state.files->front().path));
    }
    return model.filePath().isEmpty() ? "detector." + ending
                                      : model.dir().filePath(model.completeBaseName() + '.' + ending);
}

void ProjectDialogs::save(const std::function<void()>& then) {
    finishTyping();
    if (workspace_.store.path().isEmpty()) {
        saveAs(then);
    } else if (const QString risk = workspace_.store.riskOfSaving(); !risk.isEmpty()) {
        askBeforeReplacing(risk, then);
    } else {
        workspace_.store.save(workspace_.store.path(), then);
    }
}

void ProjectDialogs::askBeforeReplacing(const QString& risk, const std::function<void()>& then) {
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Save the project"), risk, QMessageBox::Cancel, window_);
    box->setObjectName("riskOfSaving");
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* elsewhere = box->addButton(tr("Save as…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box->addButton(tr("Replace it"), QMessageBox::DestructiveRole);
    box->setDefaultButton(elsewhere);
    connect(box, &QDialog::finished, this, [=, this] {
        if (box->clickedButton() == elsewhere) {
            saveAs(then);
        } else if (box->clickedButton() == replace) {
            workspace_.store.save(workspace_.store.path(), then);
        }
    });
    box->open();
}

void ProjectDialogs::saveAs(const std::function<void()>& then) {
    finishTyping();
    askForFile(window_, {tr("Save the project"), tr("Projects (*.mvt)"), suggestedPath("mvt")},
               [this, then](const QString& path) { workspace_.store.save(path, then); });
}

void ProjectDialogs::locateData() {
    const std::vector<DataFile> files = workspace_.store.dataFiles();
    const QString name = files.empty() ? QString() : fromPath(files.front().path.filename());
    askForFile(window_, {tr("Where is %1 now?").arg(name)},
               [this](const QString& path) { workspace_.store.reload(path); });
}

void ProjectDialogs::writeReport(const QString& ending) {
    finishTyping();
    askForFile(window_,
               {tr("Write a report"), QString("%1 (*.%2)").arg(ending.toUpper(), ending), suggestedPath(ending)},
               [this](const QString& path) { workspace_.reporting.write(path); });
}

} // namespace mvt::ui
