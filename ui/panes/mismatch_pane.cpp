#include "ui/panes/mismatch_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/plots/colours.hpp"
#include "ui/plots/mismatch_plots.hpp"

#include "mvt/study/findings.hpp"

#include <QLabel>
#include <QVBoxLayout>

namespace mvt::ui {

MismatchPane::MismatchPane(Workspace& workspace)
    : Pane(workspace, "mismatch"), verdict_(plainLabel("verdict")), residuals_(new ResidualPlot), rho_(new RhoPlot),
      table_(new FigureTable("mismatchFigures")) {
    content()->addWidget(verdict_);
    content()->addWidget(residuals_, 4);
    content()->addWidget(rho_, 3);
    content()->addWidget(table_);
}

QString MismatchPane::refresh() {
    const Mismatch* mismatch = analysis().mismatch();
    if (mismatch == nullptr || !analysis().traces()) {
        return analysis().obstacle();
    }
    const LadderEntry active = analysis().activeLadder().value();
    verdict_->setText(translated(mismatchFinding(*mismatch)));
    residuals_->showTraces(*analysis().traces(), document().signalUnit());
    rho_->showMismatch(*mismatch, ladderColour(active.id));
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
         row(tr("Bound on A"), &PulseMismatch::sigma, signal,
             tr("The Cramér-Rao bound for each pulse. Lower is better.")),
         row(tr("rho"), &PulseMismatch::rho, plain,
             tr("(bias / bound)². It includes each pulse's own noise. Lower is better.")),
         {{tr("rho from noise alone"), plain.number(mismatch.rhoNoiseOnlyMedian, 3)},
          tr("The median that a perfect model would give with this noise.")},
         {{tr("Systematic rho"), plain.number(mismatch.rhoSystematic, 3)},
          tr("From the residual averaged over pulses, in which noise cancels. The bound holds only well below 1.")}});
    table_->fitHeight(7);
}

} // namespace mvt::ui
