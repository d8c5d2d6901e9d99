#include "ui/panes/breakdown_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/band_plot.hpp"
#include "ui/plots/colours.hpp"

#include "mvt/present/findings.hpp"

#include <QLabel>
#include <QVBoxLayout>

namespace mvt::ui {

BreakdownPane::BreakdownPane(Workspace& workspace)
    : Pane(workspace, "breakdown"), inWindow_(new BandPlot), linearity_(new BandPlot),
      byCount_(new FigureTable("byCount", tr("Errors by thresholds crossed"))),
      byRule_(new FigureTable("byRule", tr("Errors by crossing rule"))), findings_(plainLabel("appraisal")) {
    inWindow_->setToolTip(tr("Median and sigma of the error for the held-out pulses of the window."));
    linearity_->setToolTip(tr("The same for all held-out pulses, with the estimator trained across the spectrum."));
    auto* plots = new QHBoxLayout;
    plots->addWidget(inWindow_);
    plots->addWidget(linearity_);
    content()->addLayout(plots, 1);
    content()->addWidget(findings_);
    content()->addWidget(byCount_);
    content()->addWidget(byRule_);
}

QString BreakdownPane::refresh() {
    const auto active = analysis().ladder(document().selection().active);
    const LadderTrials* trials = active ? analysis().trials(*active) : nullptr;
    const ActiveLadderDetails* look = analysis().activeDetails();
    if (trials == nullptr || look == nullptr) {
        return analysis().obstacle();
    }
    const Target target = document().state().settings.target;
    const Score& measured = trials->chosen.measured;
    const ErrorBreakdown& breakdown = look->breakdown;
    inWindow_->showBands(errorByEnergy(measured, target), target, active->unit, ladderColour(active->id),
                         tr("Median ± sigma by peak, in the window"));
    linearity_->showBands(breakdown.linearity, breakdown.energy, active->unit, ladderColour(active->id),
                          tr("The same over the whole spectrum"));
    findings_->setText((translated(breakdownFindings(breakdown)) + '\n' + translated(look->coincidence)).trimmed());
    byCount_->showTable(crossedTable(errorByCrossedCount(measured, target), target));
    byRule_->showTable(ruleTable(breakdown, target));
    byCount_->fitHeight(9);
    byRule_->fitHeight(byRule_->rowCount());
    return {};
}

} // namespace mvt::ui
