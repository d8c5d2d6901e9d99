#include "ui/panes/design_pane.hpp"

#include "ui/panes/bounds_pane.hpp"
#include "ui/panes/table_copy.hpp"
#include "ui/panes/threshold_model.hpp"
#include "ui/plots/colours.hpp"
#include "ui/plots/ladder_plot.hpp"

#include "mvt/present/ladder_warnings.hpp"

#include <QAction>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>
#include <QVBoxLayout>

namespace mvt::ui {

DesignPane::DesignPane(Workspace& workspace)
    : Pane(workspace, "design"), plot_(new LadderPlot), model_(new ThresholdModel(this)), table_(new QTableView),
      warnings_(plainLabel("designWarnings")) {
    createActions();
    createTable();
    auto* controls = new QHBoxLayout;
    for (QAction* action : thresholdActions()) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        controls->addWidget(button);
    }
    auto* advice = new QLabel(tr("Drag a line to where its error is least."));
    advice->setToolTip(tr("The curve beside the pulse shows the error with the selected threshold at each level. It is "
                          "cross-validated on the training pulses. The arrow keys nudge a line too."));
    advice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    advice->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    advice->setForegroundRole(QPalette::PlaceholderText);
    controls->addWidget(advice, 1);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(plot_);
    auto* pages = new QTabWidget;
    pages->setObjectName("designPages");
    pages->setDocumentMode(true);
    pages->addTab(table_, tr("Thresholds"));
    pages->addTab(new BoundsPane(workspace, BoundsPane::Page::Bins), tr("Bounds by bin"));
    pages->addTab(new BoundsPane(workspace, BoundsPane::Page::Coupling), tr("Coupling of the parameters"));
    splitter->addWidget(pages);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({600, 400});
    content()->addLayout(controls);
    content()->addWidget(splitter, 1);
    showAsWarning(*warnings_);
    content()->addWidget(warnings_);

    connect(plot_, &HandlePlot::gestureBegan, &document(), &Document::beginGesture);
    connect(plot_, &HandlePlot::gestureEnded, &document(), &Document::endGesture);
    connect(plot_, &HandlePlot::handleMoved, this, &DesignPane::dragThreshold);
    connect(plot_, &HandlePlot::handleSelected, this, &DesignPane::showSelection);
    connect(plot_, &HandlePlot::handleSelected, this, &DesignPane::invalidate);
    connect(&workspace.onDemand, &OnDemandResults::changed, this, &DesignPane::invalidate);
    // The menu's actions must follow the document even while this pane is hidden.
    connect(&analysis(), &Analysis::changed, this, &DesignPane::showSelection);
    showSelection();
}

void DesignPane::createActions() {
    const auto create = [this](const char* name, const QString& text, const QKeySequence& shortcut) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setIconText(buttonText(text));
        action->setShortcut(shortcut);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        addAction(action);
        return action;
    };
    add_ = create("addThreshold", tr("&Add threshold"), Qt::Key_Insert);
    remove_ = create("removeThreshold", tr("&Remove threshold"), QKeySequence::Delete);
    lock_ = create("lockThreshold", tr("&Lock threshold"), Qt::CTRL | Qt::Key_L);
    lock_->setCheckable(true);

    connect(add_, &QAction::triggered, this, [this] {
        plot_->setFocus();
        attempt([&] {
            editLadder(tr("Add threshold"), [&](LadderEntry& entry) {
                return entry.add(analysis().basis()->problem().constraints().middleOfWidestGap(entry.ladder));
            });
        });
    });
    connect(remove_, &QAction::triggered, this, [this] {
        attempt([&] {
            editLadder(tr("Remove threshold"), [&](LadderEntry& entry) {
                const auto index = static_cast<std::size_t>(plot_->selectedHandle());
                entry.remove(index);
                return std::min(index, entry.ladder.size() - 1);
            });
        });
    });
    connect(lock_, &QAction::triggered, this, [this](bool locked) { lockThreshold(plot_->selectedHandle(), locked); });
}

void DesignPane::createTable() {
    table_->setObjectName("thresholdTable");
    table_->setAccessibleName(tr("Thresholds"));
    table_->setModel(model_);
    makeCopyable(*table_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->setMinimumSectionSize(0);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->setColumnWidth(ThresholdModel::Lock, fontMetrics().horizontalAdvance(tr("Lock")) + 16);
    table_->setColumnWidth(ThresholdModel::Code, fontMetrics().horizontalAdvance(tr("DAC code")) + 16);

    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid()) {
                    plot_->selectHandle(current.row());
                }
            });
    connect(model_, &ThresholdModel::lockToggled, this, &DesignPane::lockThreshold);
    // Queued, so that the editor has closed before the rows change order under it.
    connect(
        model_, &ThresholdModel::levelTyped, this,
        [this](int index, const QString& text) {
            attempt([&] { moveThreshold(index, DisplayUnit::of(document().signalUnit()).parse(text)); });
        },
        Qt::QueuedConnection);
}

void DesignPane::editLadder(const QString& title, const std::function<std::size_t(LadderEntry&)>& change) {
    std::optional<LadderEntry> entry = analysis().activeLadder();
    if (!entry || !analysis().basis()) {
        return;
    }
    const LadderEntry before = *entry;
    const std::size_t selected = change(*entry);
    if (entry->ladder != before.ladder) {
        entry->wanted.reset();
        // A ladder that the board cannot hold may still be mended, one threshold at a time.
        if (analysis().grid() != nullptr && analysis().whyUnreachable(before.ladder).isEmpty()) {
            entry->putOn(*analysis().grid());
        }
    }
    if (entry->ladder != before.ladder || entry->locked != before.locked) {
        document().storeLadder(title, std::move(*entry));
    }
    if (isVisible()) {
        plot_->selectHandle(static_cast<int>(selected));
    }
}

void DesignPane::moveThreshold(int index, double level) {
    editLadder(tr("Move threshold"), [&](LadderEntry& entry) {
        Ladder({level}).requireAbove(analysis().basis()->problem().pulse().baseline(), entry.unit);
        return entry.move(std::min(static_cast<std::size_t>(index), entry.ladder.size() - 1), level);
    });
}

void DesignPane::dragThreshold(int index, double level) {
    // The line stops at the baseline and skips the level of another; neither is worth a message.
    std::optional<LadderEntry> entry = analysis().activeLadder();
    if (!entry || !analysis().basis()) {
        return;
    }
    const std::vector<double> levels = entry->ladder.levels();
    const auto threshold = std::min(static_cast<std::size_t>(index), levels.size() - 1);
    if (const DacGrid* grid = analysis().grid()) {
        const auto below =
            std::ranges::lower_bound(levels, level) - levels.begin() - (levels[threshold] < level ? 1 : 0);
        level = grid->snapped(level, static_cast<std::size_t>(below));
    }
    if (level <= analysis().basis()->problem().pulse().baseline() || std::ranges::count(levels, level) > 0) {
        return;
    }
    const bool wasReachable = analysis().whyUnreachable(entry->ladder).isEmpty();
    entry->move(threshold, level);
    if (!wasReachable || analysis().whyUnreachable(entry->ladder).isEmpty()) {
        moveThreshold(index, level);
    }
}

void DesignPane::lockThreshold(int index, bool locked) {
    editLadder(locked ? tr("Lock threshold") : tr("Unlock threshold"), [&](LadderEntry& entry) {
        entry.setLocked(static_cast<std::size_t>(index), locked);
        return static_cast<std::size_t>(index);
    });
}

void DesignPane::showSelection() {
    const auto entry = analysis().basis() ? analysis().activeLadder() : std::nullopt;
    const int index = plot_->selectedHandle();
    const bool selected = entry && index >= 0 && static_cast<std::size_t>(index) < entry->ladder.size();
    add_->setEnabled(entry && entry->ladder.size() <
                                  (analysis().grid() != nullptr ? analysis().grid()->capacity() : maxThresholds));
    remove_->setEnabled(selected && entry->ladder.size() > 1);
    lock_->setEnabled(selected);
    lock_->setChecked(selected && entry->isLocked(static_cast<std::size_t>(index)));
    if (selected && table_->currentIndex().row() != index) {
        table_->setCurrentIndex(model_->index(index, ThresholdModel::Level));
    }
}

void DesignPane::showScan(const LadderEntry& active) {
    const auto selected = static_cast<std::size_t>(plot_->selectedHandle());
    const bool wanted = analysis().canMeasure() && selected < active.ladder.size() && !active.previewed;
    const QString waiting = wanted ? tr("Working…") : tr("Take hold of a line");
    plot_->showScan(wanted ? workspace().onDemand.thresholdScan(active.ladder, selected) : nullptr,
                    analysis().canMeasure() ? waiting : tr("No recorded pulses"), document().state().settings.target,
                    active.unit);
}

QString DesignPane::refresh() {
    const auto& basis = analysis().basis();
    const auto active = analysis().activeLadder();
    if (!basis || !active) {
        return analysis().obstacle();
    }
    const AlignedTraces* traces = analysis().traces().get();
    if (shownBasis_.lock() != basis || tracesShown_ != (traces != nullptr)) {
        shownBasis_ = basis;
        tracesShown_ = traces != nullptr;
        plot_->showPulses(*basis, traces);
    }
    std::vector<LadderEntry> others = analysis().ladders();
    std::erase_if(others, [&](const LadderEntry& entry) {
        return entry.id == active->id || document().selection().hidden.contains(entry.id);
    });
    const CriterionKind* criterion = document().selection().criterion;
    plot_->showInformation(*basis, active->ladder,
                           criterion != nullptr ? *criterion : criterionFor(document().state().settings.target));
    const DacGrid* grid = analysis().grid();
    plot_->setSmallestNudge(grid != nullptr ? grid->step() : 0);
    table_->setColumnHidden(ThresholdModel::Code, grid == nullptr);
    table_->setColumnHidden(ThresholdModel::Reaching, basis->spectrum() == nullptr);
    // The plot must not change its size under the mouse.
    if (!document().inGesture()) {
        plot_->fitLevels(active->ladder, active->unit);
        warnings_->setText(
            translated(warningsOf(predictPerformance(basis->problem(), {}, active->ladder), basis->problem())));
        warnings_->setVisible(!warnings_->text().isEmpty());
    }
    showScan(*active);
    plot_->showLadders(*basis, *active, others);
    model_->showLadder(*basis, *active, document().state().settings.target);
    return {};
}

} // namespace mvt::ui
