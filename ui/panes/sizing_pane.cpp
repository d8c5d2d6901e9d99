#include "ui/panes/sizing_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/sizing_plot.hpp"

#include "mvt/present/theory_tables.hpp"
#include "mvt/settings/typed_values.hpp"

namespace mvt::ui {

SizingPane::SizingPane(Workspace& workspace)
    : Pane(workspace, "sizing"), fewest_(new QSpinBox), most_(new QSpinBox), steps_(new QLineEdit),
      criterion_(new QComboBox), run_(new QPushButton(tr("Sweep"))), requirement_(new QLineEdit),
      adopt_(new QPushButton(tr("Use this design"))), plot_(new SizingPlot), offer_(new OfferBox("sizingHint")),
      verdict_(plainLabel("sizingVerdict")), table_(new FigureTable("sizingFigures", tr("Sizing"))) {
    const SizingOptions defaults;
    for (const auto& [box, value] : {std::pair(fewest_, defaults.fewest), std::pair(most_, defaults.most)}) {
        box->setRange(1, maxThresholds);
        box->setValue(static_cast<int>(value));
    }
    QStringList steps;
    for (const double step : defaults.tdcSteps) {
        steps << fromUtf8(formatQuantity(step, Unit::Second, 1));
    }
    steps_->setText(steps.join(", "));
    criterion_->addItem(tr("Best available"));
    criterion_->addItems(titlesOf(ladderKinds()));
    criterion_->setToolTip(tr("How each ladder is designed. The best available is the measured one, or without "
                              "recorded pulses the one for the target."));
    requirement_->setMaximumWidth(90);
    requirement_->setPlaceholderText(tr("e.g. 2%"));
    requirement_->setToolTip(
        tr("The error that 68% of the pulses must stay under: per cent, or a duration for the time."));
    verdict_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    for (const auto& [widget, name] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{fewest_, "fewest"},
                                                                 {most_, "most"},
                                                                 {steps_, "tdcSteps"},
                                                                 {criterion_, "sizingCriterion"},
                                                                 {run_, "sweep"},
                                                                 {requirement_, "requirement"},
                                                                 {adopt_, "useSized"}}) {
        widget->setObjectName(name);
    }
    content()->addLayout(labelledRow({{tr("N from"), fewest_},
                                      {tr("to"), most_},
                                      {tr("TDC steps"), steps_},
                                      {tr("Ladders"), criterion_},
                                      {{}, run_}}));
    describe(*most_, tr("The most comparators to try"));
    content()->addWidget(plot_, 2);
    content()->addWidget(offer_, 2);
    QHBoxLayout* answer = labelledRow({{tr("Required error"), requirement_}});
    answer->addWidget(verdict_, 1);
    answer->addWidget(adopt_);
    content()->addLayout(answer);
    content()->addWidget(table_, 1);

    connect(run_, &QPushButton::clicked, this, [this] { attempt([this] { sweep(); }); });
    connect(adopt_, &QPushButton::clicked, this, [this] { attempt([this] { adopt(); }); });
    connect(requirement_, &QLineEdit::textChanged, this, &SizingPane::invalidate);
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &SizingPane::invalidate, Qt::QueuedConnection);
}

void SizingPane::sweep() {
    const int chosen = criterion_->currentIndex();
    workspace().onDemand.startSizing({.fewest = static_cast<std::size_t>(fewest_->value()),
                                      .most = static_cast<std::size_t>(most_->value()),
                                      .tdcSteps = parseTdcSteps(withDecimalPoints(steps_->text()).toStdString()),
                                      .kind = chosen > 0 ? &ladderKinds()[chosen - 1] : nullptr});
}

std::optional<double> SizingPane::requirement() const {
    const QString text = requirement_->text().trimmed();
    const Target target = document().state().settings.target;
    return text.isEmpty() ? std::nullopt
                          : std::optional(parseRequirement(DisplayUnit::ofError(target).completed(text), target));
}

void SizingPane::adopt() {
    const SizedDesign design = *workspace().onDemand.sizing()->smallestMeeting(requirement().value());
    const QString title = tr("Use the smallest design");
    document().beginGesture();
    document().addLadder(title, {0, tr("Smallest, N = %1").arg(design.thresholds), *design.ladder});
    document().edit(title, [&](DocumentState& state) {
        state.settings.tdcStep = design.tdcStep;
        state.settings.noise.erase("sigma_tdc");
    });
    document().endGesture();
}

QString SizingPane::refresh() {
    if (!analysis().basis()) {
        return analysis().obstacle();
    }
    const Sizing* sizing = workspace().onDemand.sizing();
    const bool running = workspace().jobs.busy(Lane::Sweep);
    run_->setEnabled(!running);
    std::optional<double> wanted;
    try {
        wanted = requirement();
        verdict_->setText(sizing != nullptr && wanted
                              ? translated(sizingVerdict(*sizing, *wanted))
                              : tr("Type the error you need, to find the smallest design that meets it."));
    } catch (const Error& error) {
        verdict_->setText(translated(error));
    }
    adopt_->setEnabled(sizing != nullptr && wanted && sizing->smallestMeeting(*wanted) != nullptr);
    plot_->showSizing(sizing, wanted);
    plot_->setVisible(sizing != nullptr);
    offer_->setVisible(sizing == nullptr);
    offer_->showReason(running ? tr("Working…") : tr("How many comparators are enough, and how fine a TDC?"),
                       {running ? QString() : tr("Try each number with each TDC"), [this] { run_->click(); }});
    table_->setVisible(sizing != nullptr);
    if (sizing != nullptr) {
        table_->showTable(sizingTable(*sizing));
        verdict_->setText((verdict_->text() + ' ' + translated(sizing->whyNoLadder)).trimmed());
    }
    return {};
}

} // namespace mvt::ui
