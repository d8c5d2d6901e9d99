#include "ui/panes/robustness_pane.hpp"

#include "ui/panes/amount_text.hpp"
#include "ui/panes/figure_table.hpp"
#include "ui/panes/settings_form.hpp"
#include "ui/plots/colours.hpp"
#include "ui/plots/robustness_plots.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/present/theory_tables.hpp"
#include "mvt/pulse/parameter_words.hpp"
#include "mvt/study/design_problem.hpp"

#include <QFormLayout>

namespace mvt::ui {
namespace {

QWidget* stackedPage(std::initializer_list<QWidget*> widgets) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(4, 4, 4, 4);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return page;
}

} // namespace

RobustnessPane::RobustnessPane(Workspace& workspace)
    : Pane(workspace, "robustness"), form_(new SettingsForm(workspace)),
      redesign_(new QPushButton(tr("Design a robust ladder"))), fragility_(new FragilityPlot),
      advice_(plainLabel("advice")), details_(new QTabWidget),
      worstCase_(new FigureTable("worstCase", tr("Worst case"))),
      sensitivities_(new FigureTable("sensitivities", tr("Fragility"))),
      hessian_(new FigureTable("hessian", tr("Hessian"))), hessianTitle_(plainLabel("hessianTitle")),
      boards_(new FigureTable("boards", tr("Simulated boards"))), boardPlot_(new BoardPlot) {
    addTolerances();
    addBoardErrors();
    redesign_->setObjectName("designRobust");
    redesign_->setToolTip(
        tr("Add the ladder with the least bound on the target in the worst corner of the tolerances."));
    form_->rows().addRow(redesign_);
    form_->setFixedWidth(37 * fontMetrics().averageCharWidth());
    advice_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    details_->addTab(stackedPage({worstCase_, sensitivities_}), tr("Worst case"));
    details_->addTab(stackedPage({hessianTitle_, hessian_}), tr("Hessian"));
    details_->addTab(stackedPage({boardPlot_, boards_}), tr("Offsets and gain drift"));
    auto* top = new QHBoxLayout;
    top->addWidget(form_);
    top->addWidget(fragility_, 1);
    content()->addLayout(top, 1);
    content()->addWidget(advice_);
    content()->addWidget(details_, 1);

    connect(form_, &SettingsForm::refused, this, &Pane::refused);
    connect(&workspace.onDemand, &OnDemandResults::changed, this, &RobustnessPane::invalidate);
    connect(&workspace.optimisation, &Optimisation::changed, this, &RobustnessPane::invalidate);
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &RobustnessPane::invalidate, Qt::QueuedConnection);
    connect(redesign_, &QPushButton::clicked, this, [this] {
        this->workspace().optimisation.start(rowNamed(ladderKinds(), "robust"), solverKinds().front(),
                                             analysis().activeLadder().value().ladder.size());
    });
}

void RobustnessPane::addTolerances() {
    form_->addHeading(tr("Tolerances (±)"));
    for (const ParameterInfo& info : everyShapeParameter()) {
        const std::string name(info.name);
        const auto unit = [this, info] { return DisplayUnit::of(info.unitFor(document().signalUnit())); };
        QWidget* field = form_->addText(
            {"tolerance_" + fromUtf8(name), translated(wordsFor(name).label()),
             tr("How far the parameter may stray, as a value or in per cent. Preset to the spread of the fits.")},
            [=](const StudySettings& settings) {
                const Amounts& typed = settings.tolerance.box;
                return typed.contains(name) ? amountText(typed.at(name), unit()) : QString();
            },
            [=](StudySettings& settings, const QString& text) {
                settings.tolerance.box.erase(name);
                if (!text.isEmpty()) {
                    settings.tolerance.box.emplace(name, amountOf(text, unit()));
                }
            },
            [=, this] {
                const auto& basis = analysis().basis();
                return basis ? unit().withSymbol(
                                   valueNamed(basis->source().family(), basis->problem().tolerances({}), name), 3)
                             : QString();
            });
        form_->showOnlyWithParameter(field, info.name);
    }
}

void RobustnessPane::addBoardErrors() {
    form_->addHeading(tr("Offsets and drift (sigma)"));
    const auto level = [this] { return DisplayUnit::of(document().signalUnit()); };
    const DisplayUnit percent = DisplayUnit::percent();
    const ToleranceSettings defaults;
    // Unless they are typed here, both are those of the Board step's front end, if it has one.
    const auto frontEnd = [this] {
        const auto& basis = analysis().basis();
        return basis && !basis->setup.boards.model.isIdeal() ? &basis->setup.boards.model : nullptr;
    };
    form_->addText(
        {"offset", tr("Offset"), tr("Of each comparator, as a level or in per cent of the pulse's height.")},
        [=](const StudySettings& settings) {
            return settings.tolerance.offset == defaults.offset ? QString()
                                                                : amountText(settings.tolerance.offset, level());
        },
        [=](StudySettings& settings, const QString& text) {
            settings.tolerance.offset = text.isEmpty() ? defaults.offset : amountOf(text, level());
        },
        [=] {
            const FrontEndModel* model = frontEnd();
            return amountText(model != nullptr ? Amount{model->offset} : defaults.offset, level());
        });
    form_->addText(
        {"gainDrift", tr("Gain"), tr("The drift of the front end's gain since the calibration.")},
        [=](const StudySettings& settings) {
            return settings.tolerance.gain == defaults.gain ? QString()
                                                            : amountText({settings.tolerance.gain, true}, percent);
        },
        [=](StudySettings& settings, const QString& text) {
            settings.tolerance.gain = text.isEmpty() ? defaults.gain : amountOf(text, percent).value;
        },
        [=] {
            const FrontEndModel* model = frontEnd();
            return amountText({model != nullptr ? model->gain : defaults.gain, true}, percent);
        });
}

QString RobustnessPane::refresh() {
    if (!document().state().source()) {
        return analysis().obstacle();
    }
    form_->refresh();
    const ToleranceAnalysis* audit = workspace().onDemand.toleranceAnalysis();
    redesign_->setEnabled(analysis().basis() && !workspace().optimisation.running());
    details_->setEnabled(audit != nullptr);
    if (audit != nullptr) {
        showAudit(*audit, analysis().ladder(document().selection().active).value());
    } else {
        fragility_->showFragility(nullptr, {});
        advice_->setText(workspace().onDemand.toleranceObstacle());
    }
    return {};
}

void RobustnessPane::showAudit(const ToleranceAnalysis& audit, const LadderEntry& ladder) {
    fragility_->showFragility(&audit, ladderColour(ladder.id));
    const TextTable boards = boardTable(audit, ladder.unit);
    boardPlot_->showBoards(audit, ladderColour(ladder.id));
    boards_->showTable(boards);
    boards_->fitHeight(2);
    for (FigureTable* table : {worstCase_, sensitivities_, hessian_}) {
        table->setRowCount(0);
    }
    if (!audit.parameters) {
        advice_->setText(tr("%1 gives no bound on the target whose robustness could be judged.").arg(ladder.name));
        return;
    }
    advice_->setText(ladder.name + ": " + translated(audit.parameters->advice(audit.pulse.family())));
    worstCase_->showTable(worstCaseTable(audit));
    worstCase_->fitHeight(worstCase_->rowCount());
    sensitivities_->showTable(fragilityTable(audit, ladder.unit));
    sensitivities_->fitColumns();
    const TextTable hessian = hessianTable(audit);
    hessianTitle_->setText(translated(hessian.title));
    hessian_->showTable(hessian);
}

} // namespace mvt::ui
