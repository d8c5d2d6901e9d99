#include "ui/main_window.hpp"

#include "ui/dialogs/file_dialogs.hpp"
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
#include "ui/panes/robustness_pane.hpp"
#include "ui/panes/sizing_pane.hpp"
#include "ui/panes/spectrum_pane.hpp"
#include "ui/panes/validate_pane.hpp"
#include "ui/panes/waveforms_pane.hpp"
#include "ui/text.hpp"

#include <QCoreApplication>
#include <QDockWidget>
#include <QDropEvent>
#include <QGridLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProxyStyle>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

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

/// Less padding, so that every tab fits on a small screen.
class CompactTabs final : public QProxyStyle {
public:
    explicit CompactTabs(QObject* parent) { setParent(parent); }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_TabBarTabHSpace ? 10 : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), tabs_(new QTabWidget), messages_(new MessageBar),
      dialogs_(new FileDialogs(workspace, this)), waveforms_(new WaveformsPane(workspace)),
      design_(new DesignPane(workspace)), optimiser_(new OptimiserPane(workspace)) {
    setAcceptDrops(true);
    resize(1340, 740);
    createTabs();
    createDocks();
    createMenus();
    statusBar()->addWidget(new JobStatus(workspace.jobs, cancel_), 1);

    for (const Pane* pane : findChildren<Pane*>()) {
        connect(pane, &Pane::refused, messages_, &MessageBar::showError);
        connect(pane, &Pane::recordsPicked, this, [this](const std::vector<std::size_t>& records) {
            if (!records.empty()) {
                tabs_->setCurrentWidget(waveforms_);
                waveforms_->showRecords(records);
            }
        });
    }
    connect(&workspace.document, &Document::edited, messages_, &QWidget::hide);
    connect(&workspace.jobs, &JobRunner::failed, messages_, &MessageBar::showError);
    connect(&workspace.loader, &Loader::loaded, messages_, &MessageBar::showWarnings);
    connect(dialogs_, &FileDialogs::warned, messages_, &MessageBar::showWarnings);
    connect(dialogs_, &FileDialogs::failed, messages_, &MessageBar::showError);
    connect(dialogs_, &FileDialogs::exported, this,
            [this](const QString& path) { statusBar()->showMessage(tr("Exported to %1").arg(path), 5000); });
    connect(&workspace.analysis, &Analysis::changed, this, &MainWindow::showState);
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &MainWindow::showState);
    showState();
}

void MainWindow::createTabs() {
    tabs_->addTab(waveforms_, tr("Waveforms"));
    tabs_->addTab(new SpectrumPane(workspace_), tr("Spectrum"));
    tabs_->addTab(design_, tr("Design"));
    tabs_->addTab(new ValidatePane(workspace_), tr("Validate"));
    tabs_->addTab(new BreakdownPane(workspace_), tr("Breakdown"));
    auto* compare = new ComparePane(workspace_);
    tabs_->addTab(compare, tr("Compare"));
    connect(&workspace_.recommendation, &Recommendation::finished, this,
            [this, compare] { tabs_->setCurrentWidget(compare); });
    tabs_->addTab(new MismatchPane(workspace_), tr("Mismatch"));
    tabs_->addTab(new RobustnessPane(workspace_), tr("Robustness"));
    tabs_->addTab(new SizingPane(workspace_), tr("Sizing"));
    tabs_->addTab(new ReconstructPane(workspace_), tr("Reconstruct"));
    auto* channels = new ChannelsPane(workspace_);
    tabs_->addTab(channels, tr("Array"));
    connect(channels, &ChannelsPane::exportWanted, dialogs_, &FileDialogs::exportDesign);
    tabs_->setCurrentWidget(design_);
    tabs_->tabBar()->setStyle(new CompactTabs(this));

    auto* centre = new QWidget;
    auto* layout = new QGridLayout(centre);
    layout->setContentsMargins({});
    layout->addWidget(messages_, 0, 0);
    layout->addWidget(tabs_, 1, 0);
    layout->addWidget(new LoadingPane(workspace_), 1, 0);
    layout->setRowStretch(1, 1);
    setCentralWidget(centre);
}

void MainWindow::createDocks() {
    const auto add = [this](Qt::DockWidgetArea area, const QString& title, Pane* pane) {
        auto* dock = new QDockWidget(title, this);
        dock->setObjectName(pane->objectName() + "Dock");
        dock->setWidget(pane);
        addDockWidget(area, dock);
        return dock;
    };
    QDockWidget* dataDock = add(Qt::LeftDockWidgetArea, tr("Data"), new DataPane(workspace_));
    QDockWidget* laddersDock = add(Qt::LeftDockWidgetArea, tr("Ladders"), new LaddersPane(workspace_));
    tabifyDockWidget(dataDock, add(Qt::LeftDockWidgetArea, tr("Goal"), new GoalPane(workspace_)));
    setTabPosition(Qt::LeftDockWidgetArea, QTabWidget::North);
    dataDock->raise();
    QDockWidget* readoutsDock = add(Qt::RightDockWidgetArea, tr("Readouts"), new ReadoutsPane(workspace_));
    QDockWidget* optimiserDock = add(Qt::RightDockWidgetArea, tr("Optimiser"), optimiser_);
    const int letter = fontMetrics().averageCharWidth();
    resizeDocks({dataDock, readoutsDock}, {44 * letter, 48 * letter}, Qt::Horizontal);
    resizeDocks({dataDock, laddersDock, readoutsDock, optimiserDock}, {530, 120, 430, 220}, Qt::Vertical);
}

void MainWindow::createMenus() {
    const auto add = [this](QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                            const std::function<void()>& act) {
        QAction* action = menu->addAction(text, keys, this, act);
        action->setObjectName(name);
        return action;
    };
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QAction* open = add(file, "open", tr("&Open…"), QKeySequence::Open, [this] { dialogs_->openFiles(); });
    add(file, "openFolder", tr("Open &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, [this] { dialogs_->openFolder(); });
    QAction* demo = add(file, "demo", tr("&Demo"), {}, [this] { workspace_.loader.openDemo(); });
    demo->setToolTip(tr("Open simulated pulses of a LYSO crystal on a SiPM."));
    QAction* typed = add(file, "typePulse", tr("&Type a pulse"), {}, [this] { workspace_.loader.typePulse(); });
    typed->setToolTip(tr("With no data yet, design from a typed pulse and its noise."));
    file->addSeparator();
    import_ =
        add(file, "importLadder", tr("&Import ladder…"), Qt::CTRL | Qt::Key_I, [this] { dialogs_->importLadder(); });
    import_->setToolTip(tr("Judge the ladder that a board runs today."));
    export_ = add(file, "export", tr("&Export ladder…"), Qt::CTRL | Qt::Key_E, [this] { dialogs_->exportLadder(); });
    file->addSeparator();
    add(file, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });

    QAction* undo = workspace_.document.undoStack().createUndoAction(this);
    QAction* redo = workspace_.document.undoStack().createRedoAction(this);
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    undo->setIconText(tr("Undo"));
    redo->setIconText(tr("Redo"));
    menuBar()->addMenu(tr("&Edit"))->addActions({undo, redo});

    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        view->addAction(tabs_->tabText(tab),
                        QKeySequence(tab < 10 ? QString("Ctrl+%1").arg((tab + 1) % 10) : QString()), this,
                        [this, tab] { tabs_->setCurrentIndex(tab); });
    }
    view->addSeparator();
    for (const QDockWidget* dock : findChildren<QDockWidget*>()) {
        view->addAction(dock->toggleViewAction());
    }

    QMenu* design = menuBar()->addMenu(tr("&Design"));
    design->addActions(design_->thresholdActions());
    design->addSeparator();
    QAction* hardware =
        add(design, "hardware", tr("&Hardware…"), Qt::CTRL | Qt::Key_H, [this] { dialogs_->chooseHardware(); });
    hardware->setToolTip(tr("Design on the grid of a DAC."));
    recommend_ =
        add(design, "recommend", tr("Reco&mmend"), Qt::CTRL | Qt::Key_M, [this] { workspace_.recommendation.start(); });
    recommend_->setToolTip(tr("Try every ladder and estimator for the target, and take the best pair."));
    optimise_ = add(design, "optimise", tr("Run &optimiser"), Qt::CTRL | Qt::Key_R, [this] { optimiser_->run(); });
    recompute_ =
        add(design, "recompute", tr("Res&ume analysis"), Qt::Key_F5, [this] { workspace_.analysis.recompute(); });
    cancel_ = add(design, "cancel", tr("&Cancel"), {}, [this] { workspace_.jobs.cancelAll(); });

    add(menuBar()->addMenu(tr("&Help")), "about", tr("&About"), {}, [this] { showAbout(); });

    QToolBar* toolBar = addToolBar(tr("Toolbar"));
    toolBar->setMovable(false);
    toolBar->toggleViewAction()->setVisible(false);
    toolBar->addActions({open, demo, typed});
    toolBar->addSeparator();
    toolBar->addActions({undo, redo});
    toolBar->addSeparator();
    toolBar->addActions({hardware, recommend_, export_});
}

void MainWindow::showState() {
    const auto& recording = workspace_.document.state().recording;
    QString title = tr("MVT Workbench");
    if (recording) {
        const DataSet& loaded = recording->scan.data;
        title = (loaded.channel().simulated ? tr("%1 (simulated) – %2") : tr("%1 – %2"))
                    .arg(fromUtf8(loaded.title()), title);
    }
    setWindowTitle(workspace_.document.state().typed ? tr("Typed pulse – %1").arg(title) : title);
    export_->setEnabled(workspace_.analysis.activeLadder() && workspace_.document.state().source());
    import_->setEnabled(workspace_.analysis.basis() != nullptr);
    optimise_->setEnabled(workspace_.analysis.basis() && !workspace_.optimisation.running());
    recommend_->setEnabled(workspace_.analysis.canMeasure() && !workspace_.jobs.busy(Lane::Recommend));
    recompute_->setEnabled(workspace_.document.state().source().has_value());
    cancel_->setEnabled(workspace_.jobs.busy());
}

void MainWindow::showAbout() {
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, tr("About MVT Workbench"),
                        tr("MVT Workbench %1\n\nChooses comparator thresholds for Multi-Voltage Threshold digitisers, "
                           "and measures their error on recorded pulses.\n\nBuilt with Qt, Qt Charts and QCustomPlot.")
                            .arg(QCoreApplication::applicationVersion()),
                        QMessageBox::Close, this);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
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
    workspace_.loader.openFiles(localFiles(*event->mimeData()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    workspace_.jobs.cancelAll();
    QMainWindow::closeEvent(event);
}

} // namespace mvt::ui
