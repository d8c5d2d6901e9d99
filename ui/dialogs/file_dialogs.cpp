#include "ui/dialogs/file_dialogs.hpp"

#include "ui/dialogs/hardware_dialog.hpp"
#include "ui/dialogs/import_dialog.hpp"
#include "ui/text.hpp"

#include "mvt/io/file_format.hpp"
#include "mvt/study/hardware_setup.hpp"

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
    const DocumentState& state = workspace_.document.state();
    if (!entry || !state.source()) {
        return;
    }
    const auto work = [design = exportOf(*state.source(), state.settings, entry->ladder, entry->name.toStdString()),
                       basis = workspace_.analysis.canMeasure() ? workspace_.analysis.basis() : nullptr,
                       chosen = state.settings.estimator](JobRunner::Job& job) {
        job.progress.begin(Message("Training the estimator"), 0);
        LadderExport whole = design;
        if (basis) {
            whole.estimator =
                estimatorExportOf(basis->scan(), basis->calibration, design.channels.front().ladder, *chosen);
        }
        return whole;
    };
    const auto inputs = state.recording ? state.recording->scan.data.files() : std::vector<std::filesystem::path>();
    workspace_.jobs.start(Lane::Export, work,
                          [this, inputs](const LadderExport& design) { exportDesign(design, inputs); });
}

void FileDialogs::importLadder() {
    askForFile(
        window_,
        {.title = tr("Import a ladder"), .filter = tr("Ladders (*.csv *.txt *.json *.coe *.mem *.mif *.hex *.db)")},
        [this](const QString& path) { addImported(path); });
}

void FileDialogs::addImported(const QString& path) {
    const DocumentState& state = workspace_.document.state();
    try {
        const CurrentLadder current = importLadderFor(toPath(path), state.source().value(), state.settings);
        if (const auto& basis = workspace_.analysis.basis()) {
            blaming(path.toStdString(), [&] {
                current.ladder.requireAbove(basis->calibration.point.pulse.baseline(), basis->source.unit());
            });
        }
        workspace_.document.addLadder(tr("Import ladder"),
                                      {.name = QFileInfo(path).fileName(), .ladder = current.ladder});
        emit warned(translated(current.warnings).split('\n', Qt::SkipEmptyParts));
    } catch (const Error& error) {
        emit failed(translated(error));
    }
}

void FileDialogs::chooseHardware() {
    const auto gridFor = [state = workspace_.document.state()](const HardwareProfile& profile) {
        return gridOf(profile, {}, state.recording ? &state.recording->scan : nullptr, Unit::Volt);
    };
    const auto describe = [gridFor](const HardwareProfile& profile) {
        const DacGrid grid = gridFor(profile);
        const auto [lowest, highest] = grid.reach(grid.capacity());
        const auto shown = [](double level) { return fromUtf8(formatQuantity(level, Unit::Volt)); };
        return tr("For pulses turned upright, the DAC gives up to %n threshold(s) from %1 to %2, in steps of %3.",
                  nullptr, static_cast<int>(grid.capacity()))
                   .arg(shown(lowest), shown(highest), shown(grid.step())) +
               (profile.unverified.empty() ? QString()
                                           : '\n' + tr("Unverified: %1.").arg(fromUtf8(profile.unverified)));
    };
    auto* dialog = new HardwareDialog(workspace_.document.state().settings.hardware, describe, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog, gridFor] {
        workspace_.document.edit(tr("Change hardware"), [&](DocumentState& state) {
            StudySettings& settings = state.settings;
            settings.hardware = dialog->profile();
            if (settings.hardware) {
                settings.thresholds = std::min(settings.thresholds, gridFor(*settings.hardware).capacity());
            }
        });
    });
    dialog->open();
}

void FileDialogs::exportDesign(const LadderExport& design, const std::vector<std::filesystem::path>& inputs) {
    auto* dialog = new ExportDialog(design, lastExport_, inputs, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this, [this, dialog](const QString& path) {
        lastExport_ = dialog->choices();
        emit exported(path);
    });
    dialog->open();
}

} // namespace mvt::ui
