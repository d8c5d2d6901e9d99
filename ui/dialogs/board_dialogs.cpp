#include "ui/dialogs/board_dialogs.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/dialogs/hardware_dialog.hpp"
#include "ui/text.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/study/board_input.hpp"
#include "mvt/study/hardware_setup.hpp"

#include <QFileInfo>
#include <QPointer>

namespace mvt::ui {

void BoardDialogs::exportForDac(const QString& dac) {
    const HardwareProfile profile = findProfile(dac.toStdString());
    // The same part keeps the wiring that was typed for it.
    if (!lastExport_.profile || lastExport_.profile->name != profile.name) {
        lastExport_.profile = profile;
    }
    exportLadder();
}

void BoardDialogs::exportLadder() {
    const auto entry = workspace_.analysis.activeLadder();
    const DocumentState& state = workspace_.document.state();
    if (!entry || !state.source()) {
        return;
    }
    LadderExport design = exportOf(*state.source(), state.settings, entry->ladder, entry->name.toStdString());
    const auto work = [design, state, basis = workspace_.analysis.canMeasure() ? workspace_.analysis.basis() : nullptr](
                          JobRunner::Job& job) {
        job.progress.begin(Message("Training the estimator"), 0);
        LadderExport whole = design;
        const Ladder& ladder = design.channels.front().ladder;
        const auto board = state.board && state.board->ladder == ladder ? state.board : nullptr;
        if (basis) {
            const StudySetup& setup = basis->setup;
            const auto plain = estimatorExportOf(setup, ladder, *state.settings.estimator);
            whole.estimator = estimatorForChannel({ladder, plain->estimator, setup.boards.model, setup.frontEnd.tdcStep,
                                                   board ? setup.libraryTrainer().library : nullptr, board},
                                                  state.settings.input, plain);
        } else if (const StoredEstimator* stored = state.away ? state.away->estimatorFor(ladder) : nullptr) {
            whole.estimator =
                estimatorForChannel(state.away->readoutBasis(*stored, board), state.settings.input, stored->exported);
        }
        return whole;
    };
    std::vector inputs{toPath(workspace_.store.path())};
    std::ranges::transform(workspace_.store.dataFiles(), std::back_inserter(inputs), &DataFile::path);
    // The window can go before the workspace that runs the job.
    workspace_.jobs.start(Lane::Export, work, [dialogs = QPointer(this), inputs](const LadderExport& whole) {
        if (dialogs) {
            dialogs->exportDesign(whole, inputs);
        }
    });
}

void BoardDialogs::importLadder() {
    askForFile(
        window_,
        {.title = tr("Import a ladder"), .filter = tr("Ladders (*.csv *.txt *.json *.coe *.mem *.mif *.hex *.db)")},
        [this](const QString& path) { addImported(path); });
}

void BoardDialogs::addImported(const QString& path) {
    const DocumentState& state = workspace_.document.state();
    try {
        const CurrentLadder current = importLadderFor(toPath(path), state.source().value(), state.settings);
        if (const auto& basis = workspace_.analysis.basis()) {
            withErrorSource(path.toStdString(), [&] {
                current.ladder.requireAbove(basis->problem().pulse().baseline(), basis->source().unit());
            });
        }
        workspace_.document.addLadder(tr("Import ladder"),
                                      {.name = QFileInfo(path).fileName(), .ladder = current.ladder});
        emit warned(translated(current.warnings).split('\n', Qt::SkipEmptyParts));
    } catch (const Error& error) {
        emit failed(translated(error));
    }
}

void BoardDialogs::chooseHardware() {
    const auto gridFor = [state = workspace_.document.state()](const HardwareProfile& profile) {
        return gridOf(profile, state.settings.input, state.source() ? state.source()->origin() : SignalOrigin(),
                      state.unit());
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

void BoardDialogs::exportDesign(const LadderExport& design, const std::vector<std::filesystem::path>& inputs) {
    // One digitiser's scale would give wrong codes for another's counts.
    if (lastRecording_.lock() != workspace_.document.state().recording) {
        lastExport_.voltsPerCount.clear();
    }
    lastRecording_ = workspace_.document.state().recording;
    auto* dialog = new ExportDialog(design, lastExport_, inputs, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::exported, this, [this, dialog](const QString& path) {
        lastExport_ = dialog->choices();
        emit exported(path);
    });
    dialog->open();
}

} // namespace mvt::ui
