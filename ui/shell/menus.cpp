#include "ui/shell/menus.hpp"

#include "ui/dialogs/board_dialogs.hpp"
#include "ui/dialogs/guide_dialog.hpp"
#include "ui/dialogs/project_dialogs.hpp"
#include "ui/main_window.hpp"
#include "ui/panes/design_pane.hpp"
#include "ui/panes/optimiser_pane.hpp"
#include "ui/shell/dock_layout.hpp"
#include "ui/shell/step_views.hpp"
#include "ui/text.hpp"

#include <QActionGroup>
#include <QCoreApplication>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace mvt::ui {
namespace {

void addChoiceMenu(QMenu* menu, const QString& prefix, const std::vector<AppearanceChoice>& choices,
                   const QString& present, const std::function<void(const QString&)>& choose) {
    auto* group = new QActionGroup(menu);
    for (const AppearanceChoice& choice : choices) {
        QAction* action = menu->addAction(choice.title, menu, [choose, name = choice.name] { choose(name); });
        action->setObjectName(prefix + choice.name);
        action->setCheckable(true);
        action->setChecked(choice.name == present);
        group->addAction(action);
    }
}

} // namespace

Menus::Menus(MainWindow& window, Workspace& workspace, const Appearance& appearance)
    : QObject(&window), window_(window), workspace_(workspace) {
    createFileMenu();
    createEditMenu();
    createViewMenu(appearance);
    createDesignMenu();
    createHelpMenu();
    createToolBar();
    connect(&workspace.analysis, &Analysis::changed, this, &Menus::enableWhatApplies);
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &Menus::enableWhatApplies);
    connect(&workspace.recovery, &Recovery::changed, this, &Menus::enableWhatApplies);
    enableWhatApplies();
}

QAction* Menus::add(QMenu* menu, const Entry& entry, const std::function<void()>& act) {
    QAction* action = menu->addAction(actionIcon(entry.name), entry.text, entry.keys, this, act);
    action->setObjectName(entry.name);
    action->setIconText(buttonText(entry.text));
    action->setStatusTip(entry.tip);
    action->setToolTip(
        QStringList{entry.tip.isEmpty() ? action->iconText() : entry.tip, entry.keys.toString(QKeySequence::NativeText)}
            .join(' '));
    actions_.insert(entry.name, action);
    return action;
}

void Menus::createFileMenu() {
    ProjectDialogs* projects = &window_.projectDialogs();
    QMenu* file = window_.menuBar()->addMenu(tr("&File"));
    add(file, {"new", tr("&New project"), QKeySequence::New},
        [=, this] { projects->confirmLeaving([this] { workspace_.store.startNew(); }); });
    add(file, {"open", tr("&Open…"), QKeySequence::Open, tr("Open recorded pulses or a project, or drop them here.")},
        [=] { projects->askWhatToOpen(); });
    QMenu* recent = file->addMenu(tr("Open &recent"));
    recent->setObjectName("recentMenu");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentProjects(recent); });
    add(file, {"save", tr("&Save"), QKeySequence::Save}, [=] { projects->save(); });
    add(file, {"saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [=] { projects->saveAs(); });
    add(file, {"recover", tr("Recover unsaved &work")}, [=, this] {
        projects->confirmLeaving([this, lost = workspace_.recovery.lostWork().front()] {
            workspace_.store.recover(lost.copy, lost.project);
        });
    });
    file->addSeparator();
    addDataActions(file);
    file->addSeparator();
    add(file,
        {"importLadder", tr("&Import ladder…"), Qt::CTRL | Qt::Key_I, tr("Judge the ladder that a board runs today.")},
        [this] { window_.boardDialogs().importLadder(); });
    add(file, {"export", tr("&Export ladder…"), Qt::CTRL | Qt::Key_E, tr("Write the active ladder for the hardware.")},
        [this] { window_.boardDialogs().exportLadder(); });
    add(file,
        {"report", tr("Re&port…"), Qt::CTRL | Qt::Key_P, tr("Write the whole study as one HTML file, for a review.")},
        [=] { projects->writeReport("html"); });
    add(file, {"reportPdf", tr("Report as PDF…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P},
        [=] { projects->writeReport("pdf"); });
    file->addSeparator();
    add(file, {"quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q}, [this] { window_.close(); });
}

void Menus::addDataActions(QMenu* file) {
    ProjectDialogs* projects = &window_.projectDialogs();
    add(file,
        {"openFolder", tr("Open &folder…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O,
         tr("Open every waveform file in a folder as one run.")},
        [=] { projects->askForDataFolder(); });
    add(file, {"demo", tr("&Demo"), Qt::CTRL | Qt::Key_D, tr("Open simulated pulses of a LYSO crystal on a SiPM.")},
        [this] { workspace_.loader.openDemo(); });
    add(file,
        {"typePulse", tr("&Type a pulse"), Qt::CTRL | Qt::Key_T,
         tr("With no data yet, design from a typed pulse and its noise.")},
        [this] { workspace_.loader.typePulse(); });
    add(file,
        {"reload", tr("Re&load data"), Qt::CTRL | Qt::SHIFT | Qt::Key_R,
         tr("Read the data files again, and keep the settings.")},
        [this] { workspace_.store.reload(); });
    add(file,
        {"reviewImport",
         tr("&How files are read…"),
         {},
         tr("Change the interval, the scale, or what the rows and columns hold.")},
        [this] { workspace_.loader.reviewImport(); });
    add(file, {"locate", tr("Lo&cate data…"), {}, tr("Say where the project's data has moved to.")},
        [=] { projects->locateData(); });
}

void Menus::listRecentProjects(QMenu* menu) {
    menu->clear();
    for (const QString& path : preferences::recentProjects()) {
        menu->addAction(QString(path).replace('&', "&&"), this,
                        [this, path] { window_.projectDialogs().open({path}); });
    }
    const bool any = !menu->isEmpty();
    menu->addSeparator();
    menu->addAction(tr("Clear the list"), this, preferences::clearRecentProjects)->setEnabled(any);
}

void Menus::createEditMenu() {
    QMenu* edit = window_.menuBar()->addMenu(tr("&Edit"));
    const auto addStep = [&](QAction* action, const QString& name, const QString& text,
                             QKeySequence::StandardKey keys) {
        action->setObjectName(name);
        action->setShortcuts(keys);
        action->setIconText(text);
        action->setIcon(actionIcon(name));
        edit->addAction(action);
        actions_.insert(name, action);
    };
    addStep(workspace_.document.undoStack().createUndoAction(this, tr("Undo")), "undo", tr("Undo"), QKeySequence::Undo);
    addStep(workspace_.document.undoStack().createRedoAction(this, tr("Redo")), "redo", tr("Redo"), QKeySequence::Redo);
}

void Menus::createViewMenu(const Appearance& appearance) {
    QMenu* view = window_.menuBar()->addMenu(tr("&View"));
    for (int number = 0; const StepViews::Step& step : window_.views().steps()) {
        add(view,
            {QString("step_%1").arg(number + 1), QString("%1 %2").arg(number + 1).arg(step.title),
             QKeySequence(QString("Ctrl+%1").arg(number + 1))},
            [this, number] { window_.showStep(number); });
        for (const StepViews::View& page : step.views) {
            const QString name = page.pane->objectName();
            add(view, {"show_" + name, "      " + page.title, {}, page.toolTip}, [this, name] {
                window_.showView(name);
            })->setIconText(page.title);
        }
        ++number;
    }
    add(view, {"nextView", tr("Next &view"), Qt::CTRL | Qt::Key_Tab}, [this] {
        const QList<QWidget*> all = window_.views().panes();
        window_.showView(all[(all.indexOf(window_.views().current()) + 1) % all.size()]->objectName());
    });
    view->addSeparator();
    QMenu* panes = view->addMenu(tr("&Panes"));
    for (const QDockWidget* dock : window_.docks().docks()) {
        panes->addAction(dock->toggleViewAction());
    }
    add(view, {"nextPane", tr("&Next pane"), Qt::Key_F6}, [this] {
        window_.docks().focusNext(*window_.views().current());
    })->setShortcutContext(Qt::ApplicationShortcut);
    add(view, {"resetLayout", tr("&Reset the layout")}, [this] { window_.docks().restore({}); });
    view->addSeparator();
    addChoiceMenu(view->addMenu(tr("&Theme")), "theme_", themeChoices(), appearance.theme,
                  [this](const QString& name) { emit window_.themeChosen(name); });
    addChoiceMenu(view->addMenu(tr("&Language")), "language_", languageChoices(), appearance.language,
                  [this](const QString& name) { emit window_.languageChosen(name); });
}

void Menus::createDesignMenu() {
    QMenu* design = window_.menuBar()->addMenu(tr("&Design"));
    design->addActions(window_.findChild<DesignPane*>()->thresholdActions());
    design->addSeparator();
    add(design, {"hardware", tr("&Hardware…"), Qt::CTRL | Qt::Key_H, tr("Design on the grid of a DAC.")},
        [this] { window_.boardDialogs().chooseHardware(); });
    add(design,
        {"recommend", tr("Reco&mmend"), Qt::CTRL | Qt::Key_M,
         tr("Try every ladder and estimator for the target, and take the best pair.")},
        [this] { workspace_.recommendation.start(); });
    add(design, {"optimise", tr("Run &optimiser"), Qt::CTRL | Qt::Key_R},
        [this] { window_.findChild<OptimiserPane*>()->run(); });
    add(design, {"recompute", tr("Res&ume analysis"), Qt::Key_F5}, [this] { workspace_.analysis.recompute(); });
    add(design, {"cancel", tr("&Cancel"), Qt::CTRL | Qt::Key_Period}, [this] { workspace_.jobs.cancelAll(); });
}

void Menus::createHelpMenu() {
    QMenu* help = window_.menuBar()->addMenu(tr("&Help"));
    add(help, {"guide", tr("&Guide"), Qt::Key_F1, tr("The job in five steps, and what the terms mean.")}, [this] {
        QDialog* guide = window_.findChild<GuideDialog*>();
        guide = guide != nullptr ? guide : new GuideDialog(&window_);
        guide->show();
        guide->activateWindow();
    });
    add(help, {"about", tr("&About")}, [this] { showAbout(); });
}

void Menus::createToolBar() {
    QToolBar* toolBar = window_.addToolBar(tr("Toolbar"));
    toolBar->setObjectName("toolBar");
    toolBar->setMovable(false);
    toolBar->toggleViewAction()->setVisible(false);
    toolBar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar->setIconSize({16, 16});
    for (const QString name :
         {"open", "demo", "save", "", "undo", "redo", "", "hardware", "recommend", "", "export", "report"}) {
        if (name.isEmpty()) {
            toolBar->addSeparator();
        } else {
            toolBar->addAction(action(name));
        }
    }
}

void Menus::showAbout() {
    auto* box = new QMessageBox(
        QMessageBox::NoIcon, tr("About MVT Workbench"),
        tr("MVT Workbench %1\n\nChooses comparator thresholds for Multi-Voltage Threshold digitisers, and measures "
           "their error on recorded pulses.\n\nBuilt with Qt, Qt Charts and QCustomPlot. The Chinese text is "
           "model-translated.")
            .arg(QCoreApplication::applicationVersion()),
        QMessageBox::Close, &window_);
    box->setIconPixmap(QIcon(":/icons/mvt-workbench.svg").pixmap(64));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void Menus::enableWhatApplies() {
    const DocumentState& state = workspace_.document.state();
    const Analysis& analysis = workspace_.analysis;
    const JobRunner& jobs = workspace_.jobs;
    const auto enable = [this](std::initializer_list<const char*> names, bool enabled) {
        for (const char* name : names) {
            action(name)->setEnabled(enabled);
        }
    };
    enable({"save", "saveAs", "hardware", "recompute"}, state.isOpen());
    enable({"recover"}, !workspace_.recovery.lostWork().empty());
    enable({"reload", "locate"}, state.away || (state.files && !state.files->empty()));
    enable({"reviewImport"}, state.recording && !state.recording->scan.data.files().empty());
    enable({"export"}, analysis.activeLadder() && state.source() && !workspace_.document.activeIsProvisional());
    enable({"importLadder"}, analysis.basis() != nullptr);
    enable({"report", "reportPdf"}, analysis.canMeasure() && !jobs.busy(Lane::Report));
    enable({"optimise"}, analysis.basis() && !workspace_.optimisation.running());
    enable({"recommend"}, analysis.canMeasure());
    enable({"cancel"}, jobs.busy());
}

} // namespace mvt::ui
