#include "ui/main_window.hpp"

#include "ui/dialogs/board_dialogs.hpp"
#include "ui/dialogs/import_dialog.hpp"
#include "ui/dialogs/project_dialogs.hpp"
#include "ui/panes/board_pane.hpp"
#include "ui/panes/breakdown_pane.hpp"
#include "ui/panes/channels_pane.hpp"
#include "ui/panes/compare_pane.hpp"
#include "ui/panes/data_pane.hpp"
#include "ui/panes/design_pane.hpp"
#include "ui/panes/goal_pane.hpp"
#include "ui/panes/job_status.hpp"
#include "ui/panes/ladders_pane.hpp"
#include "ui/panes/loading_pane.hpp"
#include "ui/panes/message_bar.hpp"
#include "ui/panes/mismatch_pane.hpp"
#include "ui/panes/optimiser_pane.hpp"
#include "ui/panes/readouts_pane.hpp"
#include "ui/panes/reconstruct_pane.hpp"
#include "ui/panes/result_pane.hpp"
#include "ui/panes/robustness_pane.hpp"
#include "ui/panes/sizing_pane.hpp"
#include "ui/panes/spectrum_pane.hpp"
#include "ui/panes/start_page.hpp"
#include "ui/panes/validate_pane.hpp"
#include "ui/panes/waveforms_pane.hpp"
#include "ui/shell/dock_layout.hpp"
#include "ui/shell/menus.hpp"
#include "ui/shell/step_views.hpp"
#include "ui/text.hpp"

#include <QAction>
#include <QDropEvent>
#include <QGridLayout>
#include <QLineEdit>
#include <QMimeData>
#include <QStatusBar>

namespace mvt::ui {
namespace {

QStringList localFiles(const QMimeData& dropped) {
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Workspace& workspace, const Appearance& appearance)
    : workspace_(workspace), messages_(new MessageBar("message")), notices_(new MessageBar("notice")),
      lostWork_(new MessageBar("lostWork")), projectDialogs_(new ProjectDialogs(workspace, this)),
      boardDialogs_(new BoardDialogs(workspace, this)), discardLost_(new QAction(tr("Discard it"), this)) {
    setAcceptDrops(true);
    resize(fittedToScreen({1340, 700}));
    createViews();
    docks_ = new DockLayout(this, {new DataPane(workspace), new GoalPane(workspace), new LaddersPane(workspace),
                                   new ReadoutsPane(workspace), new OptimiserPane(workspace)});
    menus_ = new Menus(*this, workspace, appearance);
    createCentre();
    statusBar()->addPermanentWidget(new JobStatus(workspace.jobs, menus_->action("cancel")));
    connectMessages();
    leadToTheAnswer();
    for (QLineEdit* field : findChildren<QLineEdit*>()) {
        (field->focusProxy() != nullptr ? field->focusProxy() : field)->installEventFilter(this);
    }

    discardLost_->setObjectName("discardLost");
    connect(discardLost_, &QAction::triggered, this,
            [this] { workspace_.recovery.discard(workspace_.recovery.lostWork().front()); });
    connect(&workspace.loader, &Loader::answersNeeded, this,
            [this](const QStringList& paths, const std::optional<DataSet>& opened) {
                auto* dialog = new ImportDialog(paths, opened, workspace_.jobs, this);
                dialog->setAttribute(Qt::WA_DeleteOnClose);
                connect(dialog, &ImportDialog::chosen, &workspace_.loader, &Loader::openData);
                dialog->open();
            });
    connect(&workspace.store, &ProjectStore::changed, this, &MainWindow::showTitle);
    connect(&workspace.document, &Document::edited, this, &MainWindow::showNotice);
    connect(&workspace.watch, &DataWatch::changed, this, &MainWindow::showNotice);
    connect(&workspace.recovery, &Recovery::changed, this, &MainWindow::showLostWork);
    connect(&workspace.document, &Document::replaced, this, [this] { startDismissed_ = false; });
    connect(&workspace.document, &Document::edited, this, &MainWindow::showStartPageIfEmpty);
    showTitle();
    showNotice();
    showLostWork();
    showStartPageIfEmpty();
}

void MainWindow::createViews() {
    auto* result = new ResultPane(workspace_);
    auto* board = new BoardPane(workspace_);
    auto* channels = new ChannelsPane(workspace_);
    views_ = new StepViews(
        {{tr("Pulses"),
          {{new WaveformsPane(workspace_), tr("Waveforms"),
            tr("Each record with its fit, and the gate on the mean pulse.")},
           {new SpectrumPane(workspace_), tr("Spectrum"), tr("The peaks, the calibration in keV, and the window.")}}},
         {tr("Design"),
          {{new DesignPane(workspace_), tr("Thresholds"), tr("Drag the thresholds.")},
           {new SizingPane(workspace_), tr("Sizing"), tr("How many comparators, and how fine a TDC.")}}},
         {tr("Result"),
          {{result, tr("Answer"), tr("What the active ladder gives, and what to do next.")},
           {new ComparePane(workspace_), tr("Full table"),
            tr("Every ladder with every estimator, and all that the study found.")}}},
         {tr("Check"),
          {{new ValidatePane(workspace_), tr("Validate"), tr("The errors on held-out pulses.")},
           {new BreakdownPane(workspace_), tr("Breakdown"), tr("The errors by energy and by crossing rule.")},
           {new MismatchPane(workspace_), tr("Mismatch"), tr("How far the pulses are from the model.")},
           {new RobustnessPane(workspace_), tr("Robustness"),
            tr("What tolerances, offsets and drift do to the ladder.")}}},
         {tr("Board"),
          {{board, tr("Front end"), tr("Real comparators, count rates, and the calibration of a board.")},
           {new ReconstructPane(workspace_), tr("Reconstruct"), tr("Apply an estimator to a table of crossing times.")},
           {channels, tr("Array"), tr("A ladder for each channel, or one for all.")}}}});
    views_->setParent(this);
    views_->showView("design");
    connect(channels, &ChannelsPane::exportWanted, boardDialogs_, &BoardDialogs::exportDesign);
    connect(result, &ResultPane::exportWanted, boardDialogs_, &BoardDialogs::exportForDac);
    connect(result, &ResultPane::calibrationWanted, this, [this, board] {
        showView(board->objectName());
        board->showCalibration();
    });
}

void MainWindow::leadToTheAnswer() {
    const auto show = [this] {
        const DocumentState& state = workspace_.document.state();
        if (state.isOpen()) {
            views_->showView(state.canBeStudied() || workspace_.answers.answer() ? "result" : "design");
        }
    };
    // Whoever turns to a view while the data is being read wants to see the data there.
    connect(&workspace_.jobs, &JobRunner::activityChanged, this, [this, wasLoading = false]() mutable {
        const bool loading = workspace_.jobs.busy(Lane::Load);
        viewChosenWhileLoading_ = viewChosenWhileLoading_ && (wasLoading || !loading);
        wasLoading = loading;
    });
    connect(views_, &StepViews::viewChosen, this,
            [this] { viewChosenWhileLoading_ = workspace_.jobs.busy(Lane::Load); });
    const auto showUnlessChosen = [this, show] {
        if (!std::exchange(viewChosenWhileLoading_, false)) {
            show();
        }
    };
    connect(&workspace_.recommendation, &Recommendation::finished, this, show);
    connect(&workspace_.loader, &Loader::opened, this, showUnlessChosen);
    connect(&workspace_.store, &ProjectStore::opened, this, showUnlessChosen);
    connect(&workspace_.store, &ProjectStore::recovered, this, showUnlessChosen);
}

void MainWindow::createCentre() {
    start_ = new StartPage({menus_->action("open"), menus_->action("demo"), menus_->action("typePulse"),
                            menus_->action("show_reconstruct"), menus_->action("guide")});
    connect(start_, &StartPage::projectChosen, this, [this](const QString& path) { projectDialogs_->open({path}); });
    auto* centre = new QWidget;
    auto* layout = new QGridLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(lostWork_, 0, 0);
    layout->addWidget(notices_, 1, 0);
    layout->addWidget(messages_, 2, 0);
    layout->addWidget(start_, 3, 0);
    layout->addWidget(views_, 3, 0);
    layout->addWidget(new LoadingPane(workspace_), 3, 0);
    layout->setRowStretch(3, 1);
    setCentralWidget(centre);
}

void MainWindow::connectMessages() {
    for (const Pane* pane : findChildren<Pane*>()) {
        connect(pane, &Pane::refused, messages_, &MessageBar::showError);
        connect(pane, &Pane::retried, messages_, &MessageBar::withdraw);
        connect(pane, &Pane::actionWanted, this, [this](const QString& name) { menus_->action(name)->trigger(); });
        connect(pane, &Pane::warned, this, [this](const QString& text) { messages_->showWarnings({text}); });
        connect(pane, &Pane::recordsPicked, this, [this](const std::vector<std::size_t>& records) {
            if (auto* waveforms = findChild<WaveformsPane*>(); !records.empty()) {
                showView(waveforms->objectName());
                waveforms->showRecords(records);
            }
        });
    }
    connect(&workspace_.document, &Document::edited, messages_, &QWidget::hide);
    connect(&workspace_.jobs, &JobRunner::retried, messages_, &MessageBar::withdraw);
    connect(&workspace_.jobs, &JobRunner::failed, messages_, &MessageBar::showError);
    connect(&workspace_.recovery, &Recovery::failed, messages_, &MessageBar::showError);
    connect(&workspace_.loader, &Loader::loaded, messages_, &MessageBar::showWarnings);
    connect(&workspace_.store, &ProjectStore::warned, messages_, &MessageBar::showWarnings);
    connect(boardDialogs_, &BoardDialogs::warned, messages_, &MessageBar::showWarnings);
    connect(boardDialogs_, &BoardDialogs::failed, messages_, &MessageBar::showError);
    const auto sayWritten = [this](const QString& path) {
        statusBar()->showMessage(tr("Written: %1").arg(path), 15000);
    };
    connect(boardDialogs_, &BoardDialogs::exported, this, sayWritten);
    connect(&workspace_.store, &ProjectStore::saved, this, sayWritten);
    connect(&workspace_.reporting, &Reporting::written, this, sayWritten);
}

void MainWindow::showTitle() {
    const DocumentState& state = workspace_.document.state();
    QStringList names{QFileInfo(workspace_.store.path()).fileName()};
    if (state.isOpen() && !state.away) {
        names << (state.recording ? fromUtf8(state.recording->scan.data.title()) : tr("Typed pulse"));
    }
    names.removeAll(QString());
    QString title = names.join(" – ").replace("[*]", "[*][*]");
    if (state.source() && state.source()->simulated()) {
        title = tr("%1 (simulated)").arg(title);
    }
    setWindowTitle("[*]" + (title.isEmpty() ? QString() : title + " – ") + tr("MVT Workbench"));
    setWindowModified(workspace_.store.modified());
}

void MainWindow::showNotice() {
    const DataWatch::Finding found = workspace_.watch.finding();
    if (const auto& away = workspace_.document.state().away; away && !away->files.empty()) {
        notices_->showNotice(tr("The data cannot be read from %1. Ladders and export work without it.")
                                 .arg(fromPath(away->files.front().path)),
                             {menus_->action("locate")});
    } else if (found == DataWatch::Finding::Missing) {
        notices_->showNotice(tr("A data file has been moved or deleted."), {menus_->action("locate")});
    } else if (found == DataWatch::Finding::Changed) {
        notices_->showNotice(tr("The data has changed on disk since it was read."), {menus_->action("reload")});
    } else {
        notices_->showNotice({}, {});
    }
}

void MainWindow::showLostWork() {
    const std::vector<Recovery::LostWork>& lost = workspace_.recovery.lostWork();
    discardLost_->setEnabled(!lost.empty());
    if (lost.empty()) {
        lostWork_->showNotice({}, {});
        return;
    }
    const QString project = QFileInfo(lost.front().project).fileName();
    lostWork_->showNotice(tr("The program ended with unsaved work, last changed at %1, in %2.")
                              .arg(lost.front().time.toString("yyyy-MM-dd HH:mm:ss"),
                                   project.isEmpty() ? tr("a project without a name") : project),
                          {menus_->action("recover"), discardLost_});
}

void MainWindow::showStartPageIfEmpty() {
    const bool empty = !workspace_.document.state().isOpen() && !startDismissed_;
    if (start_->isHidden() == empty || views_->isHidden() != empty) {
        start_->setVisible(empty);
        views_->setVisible(!empty);
        docks_->setShown(!empty);
        (empty ? static_cast<QWidget*>(start_) : views_)->setFocus();
    }
}

void MainWindow::showView(const QString& name) {
    startDismissed_ = true;
    showStartPageIfEmpty();
    views_->showView(name);
    views_->setFocus();
}

void MainWindow::showStep(int step) {
    views_->showStep(step);
    showView(views_->current()->objectName());
}

preferences::Layout MainWindow::arrangement() const { return {saveGeometry(), docks_->state()}; }

void MainWindow::arrange(const preferences::Layout& layout) {
    restoreGeometry(layout.geometry);
    docks_->restore(layout.docks);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    // A field claims Undo and Redo for its own text, even once that has been entered.
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::ShortcutOverride &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        const auto* field = qobject_cast<QLineEdit*>(watched);
        return field == nullptr || !field->isModified();
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) {
        // Never a move, after which a file manager would delete the original.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    projectDialogs_->open(localFiles(*event->mimeData()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!leavingConfirmed_) {
        // If nothing would be lost, this closes at once, within the present event.
        projectDialogs_->confirmLeaving([this] {
            leavingConfirmed_ = true;
            close();
        });
    }
    event->setAccepted(std::exchange(leavingConfirmed_, false));
    if (event->isAccepted()) {
        workspace_.jobs.cancelAll();
    }
}

} // namespace mvt::ui
