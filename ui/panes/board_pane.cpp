#include "ui/panes/board_pane.hpp"

#include "ui/panes/amount_text.hpp"
#include "ui/panes/calibration_page.hpp"
#include "ui/panes/figure_table.hpp"
#include "ui/panes/settings_form.hpp"
#include "ui/plots/board_plots.hpp"
#include "ui/plots/colours.hpp"

#include "mvt/present/front_end_tables.hpp"
#include "mvt/present/next_steps.hpp"

#include <QLabel>
#include <QTabWidget>
#include <QVBoxLayout>

namespace mvt::ui {
namespace {

/// The plot takes the room that the others leave, and they stay at the top while it is hidden.
QWidget* pageAround(Plot* plot, std::initializer_list<QWidget*> widgets) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(4, 4, 4, 4);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget, widget == plot ? 1 : 0);
    }
    layout->addStretch();
    return page;
}

DisplayUnit displayUnitOf(const FrontEndEffect& effect, Unit signal) {
    if (effect.unit == Unit::Hertz) {
        return {Unit::Hertz, 1e6, "MHz"};
    }
    return effect.unit == Unit::None ? DisplayUnit::percent() : DisplayUnit::of(effect.unitFor(signal));
}

} // namespace

BoardPane::BoardPane(Workspace& workspace)
    : Pane(workspace, "board"), form_(new SettingsForm(workspace)), verdict_(plainLabel("boardVerdict")),
      errors_(new FigureTable("boardErrors", tr("Errors on boards"))), budgetPlot_(new BudgetPlot),
      budget_(new FigureTable("budget", tr("Error budget"))), rateText_(plainLabel("rateText")),
      ratePlot_(new RatePlot), rates_(new FigureTable("rates", tr("Count rate"))),
      calibration_(new CalibrationPage(workspace)), offer_(new OfferBox("boardHint")), pages_(new QTabWidget) {
    addPresets();
    for (const FrontEndEffect& effect : frontEndEffects()) {
        if (&effect == frontEndEffects().data() || effect.isSpread != (&effect - 1)->isSpread) {
            form_->addHeading(effect.isSpread ? tr("Spreads (sigma)") : tr("On every board"));
        }
        addEffect(effect);
    }
    addRequirement();
    form_->setFixedWidth(35 * fontMetrics().averageCharWidth());
    pages_->setObjectName("boardPages");
    pages_->addTab(pageAround(budgetPlot_, {verdict_, offer_, errors_, budgetPlot_, budget_}), tr("Error budget"));
    pages_->addTab(pageAround(ratePlot_, {rateText_, ratePlot_, rates_}), tr("Count rate"));
    pages_->addTab(calibration_, tr("Calibrate"));
    auto* columns = new QHBoxLayout;
    columns->addWidget(form_);
    columns->addWidget(pages_, 1);
    content()->addLayout(columns);

    connect(form_, &SettingsForm::refused, this, &Pane::refused);
    connect(&workspace.boards, &BoardResults::changed, this, &BoardPane::invalidate);
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &BoardPane::invalidate, Qt::QueuedConnection);
}

void BoardPane::showCalibration() { pages_->setCurrentWidget(calibration_); }

void BoardPane::addPresets() {
    const auto presets = frontEndPresets();
    const auto index = [presets](StudySettings& settings) {
        const FrontEndSpec spec = settings.statedFrontEnd();
        const auto same = std::ranges::find_if(presets, [&](const FrontEndPreset& preset) {
            return FrontEndSpec::parse(preset.name).values == spec.values;
        });
        return static_cast<int>(same - presets.begin());
    };
    const auto store = [this, presets](StudySettings& settings, int chosen) {
        // Typed values start from those that suit these pulses, so that the choice shows something at once.
        const std::string text = chosen < std::ssize(presets)
                                     ? std::string(presets[static_cast<std::size_t>(chosen)].name)
                                     : typicalFrontEnd();
        settings.board.frontEnd = FrontEndSpec::parse(text, document().signalUnit());
    };
    form_->addChoice(
        {"frontEnd", tr("Front end"), tr("The comparators and the TDC. A preset's figures are typical, not measured.")},
        titlesOf(presets) << tr("Typed values"), index, store);
}

void BoardPane::addEffect(const FrontEndEffect& effect) {
    const std::string name(effect.name);
    const auto unit = [this, &effect] { return displayUnitOf(effect, document().signalUnit()); };
    const auto shown = [=](const StudySettings& settings) {
        const Amounts values = settings.statedFrontEnd().values;
        return values.contains(name) && values.at(name).value > 0 ? amountText(values.at(name), unit()) : QString();
    };
    const auto store = [=, this](StudySettings& settings, const QString& text) {
        FrontEndSpec spec = settings.statedFrontEnd();
        spec.preset.clear();
        spec.values.erase(name);
        // Reading the whole text again checks the new value as the option's are checked.
        settings.board.frontEnd = FrontEndSpec::parse(
            spec.text() + (text.isEmpty() ? "" : ',' + name + '=' + unit().completed(text)), document().signalUnit());
    };
    form_->addText({"frontEnd_" + fromUtf8(name), translated(effect.title), translated(effect.help)}, shown, store,
                   [] { return tr("none"); });
}

void BoardPane::addRequirement() {
    const auto unit = [](const StudySettings& settings) { return DisplayUnit::ofError(settings.target); };
    form_->addText(
        {"requiredError", tr("Required error"), tr("The budget says how small each effect must be for this error.")},
        [=](const StudySettings& settings) {
            const auto required = boardRequestOf(settings).requiredError;
            return required ? unit(settings).withSymbol(*required) : QString();
        },
        [=](StudySettings& settings, const QString& text) {
            settings.board.requiredError =
                text.isEmpty() ? std::nullopt : std::optional(parseErrorSize(unit(settings).completed(text)));
        },
        [=, this] {
            const BoardStudy* study = workspace().boards.study();
            return study != nullptr && std::isfinite(study->budget.required)
                       ? unit(document().state().settings).withSymbol(study->budget.required, 3)
                       : QString();
        });
}

QString BoardPane::refresh() {
    if (!document().state().source()) {
        return analysis().obstacle();
    }
    workspace().boards.requestStudy();
    form_->refresh();
    showStudy(workspace().boards.study());
    calibration_->refresh();
    return {};
}

void BoardPane::showStudy(const BoardStudy* study) {
    const bool hasBudget = study != nullptr && !study->model.isIdeal();
    for (QWidget* widget : std::initializer_list<QWidget*>{errors_, budgetPlot_, budget_}) {
        widget->setVisible(hasBudget);
    }
    offer_->setVisible(study != nullptr && !hasBudget);
    offer_->showReason({}, {tr("Try typical comparators"), [this] {
                                document().edit(tr("Try typical comparators"), [](DocumentState& state) {
                                    state.settings.board.frontEnd = FrontEndSpec::parse(typicalFrontEnd());
                                });
                            }});
    ratePlot_->setVisible(study != nullptr);
    rates_->setVisible(study != nullptr);
    if (study == nullptr) {
        verdict_->setText(workspace().boards.obstacle());
        rateText_->setText(verdict_->text());
        return;
    }
    const LadderEntry ladder = analysis().ladder(document().selection().active).value();
    const std::vector<Message> findings =
        boardFindings(study, document().state().settings.statedFrontEnd(), ladder.unit);
    verdict_->setText(hasBudget ? ladder.name + ": " + translated(budgetFinding(*study))
                                : translated(findings.front()));
    verdict_->setToolTip(translated(findings));
    const TextTable rates = rateTable(*study, ladder.unit);
    rateText_->setText(ladder.name + ": " + translated(rates.title));
    ratePlot_->showRates(*study, ladderColour(ladder.id));
    rates_->showTable(rates);
    rates_->fitHeight(4);
    if (hasBudget) {
        errors_->showTable(boardErrorTable(*study));
        errors_->setToolTip(translated(findings));
        errors_->fitColumns();
        errors_->fitHeight(3);
        budgetPlot_->showBudget(*study, ladderColour(ladder.id));
        budget_->showTable(budgetTable(*study, ladder.unit));
        budget_->fitColumns();
        budget_->fitHeight(5);
    }
}

} // namespace mvt::ui
