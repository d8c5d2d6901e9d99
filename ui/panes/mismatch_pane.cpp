#include "ui/panes/mismatch_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/colours.hpp"
#include "ui/plots/crossing_plots.hpp"
#include "ui/plots/mismatch_plots.hpp"

#include "mvt/present/findings.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QTabWidget>

namespace mvt::ui {

MismatchPane::MismatchPane(Workspace& workspace)
    : Pane(workspace, "mismatch"), verdict_(plainLabel("verdict")), residuals_(new ResidualPlot), rho_(new RhoPlot),
      rhoMap_(new RhoMapPlot), crossingBias_(new CrossingBiasPlot), correlation_(new CorrelationPlot),
      table_(new FigureTable("mismatchFigures", tr("Mismatch"))) {
    content()->addWidget(verdict_);
    auto* pages = new QTabWidget;
    const auto addPage = [&](const QString& title, QWidget* across, QWidget* left, QWidget* right) {
        auto* page = new QWidget;
        auto* grid = new QGridLayout(page);
        grid->setContentsMargins({});
        grid->addWidget(across, 0, 0, 1, 2);
        grid->addWidget(left, 1, 0);
        grid->addWidget(right, 1, 1);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 1);
        pages->addTab(page, title);
    };
    addPage(tr("Residuals"), residuals_, rho_, rhoMap_);
    addPage(tr("Figures and crossing times"), table_, crossingBias_, correlation_);
    pages->setDocumentMode(true);
    content()->addWidget(pages, 1);
    connect(rho_, &RhoPlot::recordsPicked, this, &Pane::recordsPicked);
    connect(rhoMap_, &RhoMapPlot::recordsPicked, this, &Pane::recordsPicked);
}

QString MismatchPane::refresh() {
    const Mismatch* mismatch = analysis().mismatch();
    if (mismatch == nullptr || !analysis().traces() || !analysis().verdict()) {
        return analysis().obstacle();
    }
    const LadderEntry active = analysis().activeLadder().value();
    std::vector words{analysis().verdict()->sentence};
    if (active.ladder != analysis().basis()->standard.uniform.ladder) {
        words.push_back(Message("The figures below are for the active ladder. %1",
                                shiftFinding(*mismatch, Message::verbatim(active.name.toStdString()))));
    }
    verdict_->setText(translated(words));
    residuals_->showTraces(*analysis().traces(), document().signalUnit());
    rho_->showMismatch(*mismatch, ladderColour(active.id));
    rhoMap_->showMismatch(*mismatch, active.unit);
    crossingBias_->showResiduals(mismatch->crossings, active.ladder, active.unit);
    correlation_->showResiduals(mismatch->crossings);
    showFigures(*mismatch, active.name);
    return {};
}

void MismatchPane::showFigures(const Mismatch& mismatch, const QString& ladderName) {
    const DisplayUnit signal = DisplayUnit::of(document().signalUnit());
    const DisplayUnit plain;
    const auto row = [&](const QString& name, double PulseMismatch::*figure, const DisplayUnit& unit,
                         const QString& toolTip) {
        return FigureTable::Row{{name, unit.withSymbol(mismatch.quantileOf(figure, 0.5), 3).trimmed(),
                                 unit.withSymbol(mismatch.quantileOf(figure, 0.95), 3).trimmed()},
                                toolTip};
    };
    table_->showRows(
        {tr("%1, %n pulse(s)", nullptr, static_cast<int>(mismatch.pulses.size())).arg(ladderName), tr("Median"),
         tr("95th percentile")},
        {row(tr("Mean residual at the crossings"), &PulseMismatch::meanResidual, signal,
             tr("The mean distance between record and fit where the fit crosses the thresholds. Lower is better.")),
         row(tr("Largest residual at the crossings"), &PulseMismatch::maxResidual, signal,
             tr("The largest such distance in a pulse. Lower is better.")),
         row(tr("Bias of A from the residuals"), &PulseMismatch::bias, signal,
             tr("How far those residuals move the reconstructed A, to first order. Nearer zero is better.")),
         row(tr("Largest possible bias of A"), &PulseMismatch::biasLimit, signal,
             tr("What residuals of these sizes could do at worst. Lower is better.")),
         row(tr("Bound on A"), &PulseMismatch::sigma, signal,
             tr("The Cramér-Rao bound for each pulse. Lower is better.")),
         row(tr("Mismatch ρ"), &PulseMismatch::rho, plain,
             tr("(bias / bound)². It includes each pulse's own noise. Lower is better.")),
         {{tr("ρ from noise alone"), plain.number(mismatch.rhoNoiseOnlyMedian, 3)},
          tr("The median that a perfect model would give with this noise.")},
         {{tr("Systematic ρ"), plain.number(mismatch.rhoSystematic, 3)},
          tr("From the residual averaged over pulses, in which noise cancels. The bound holds only well below 1.")},
         {{tr("ρ over bands of energy"), plain.number(mismatch.rhoMultiEvent, 3)},
          tr("The same over bands of energy, as for a multi-event design. Lower is better.")},
         {{tr("ρ from crossing times"), plain.number(mismatch.crossings.rho, 3)},
          tr("From observed minus fitted times, which also show that the latest fall is late. Lower is better.")},
         {{tr("Scatter of A over its bound"), plain.number(mismatch.crossings.scatterOverBound, 3)},
          tr("Near 1 if the crossings are as noisy and as independent as the bound assumes.")}});
    table_->fitHeight(table_->rowCount());
}

} // namespace mvt::ui
