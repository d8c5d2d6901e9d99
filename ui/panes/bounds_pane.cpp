#include "ui/panes/bounds_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/text.hpp"

#include "mvt/present/theory_tables.hpp"

#include <QVBoxLayout>

namespace mvt::ui {

BoundsPane::BoundsPane(Workspace& workspace, Page page)
    : Pane(workspace, page == Page::Bins ? "binBounds" : "coupling"),
      table_(new FigureTable(page == Page::Bins ? "binFigures" : "projectedFigures", tr("Bounds"))) {
    auto* tables = new QHBoxLayout;
    tables->addWidget(table_, 1);
    if (page == Page::Coupling) {
        coupling_ = new FigureTable("couplingFigures", tr("Coupling"));
        tables->addWidget(coupling_, 1);
    }
    content()->setContentsMargins({});
    content()->addLayout(tables);
}

QString BoundsPane::refresh() {
    const auto& basis = analysis().basis();
    const auto active = analysis().activeLadder();
    if (!basis || !active) {
        return analysis().obstacle();
    }
    const StudySettings& settings = document().state().settings;
    if (coupling_ == nullptr) {
        table_->showTable(
            binTable(predictPerformance(basis->problem(), settings.tolerance.upstream, active->ladder), active->unit));
        return {};
    }
    const Evaluation evaluation = basis->evaluate(active->ladder);
    if (!evaluation.precision) {
        return active->name + ": " + translated(evaluation.whyNotIdentifiable());
    }
    if (evaluation.precision->sigma[settings.target] == 0) {
        return tr("The target is held fixed.");
    }
    table_->showTable(projectedTable(evaluation, settings.target, active->unit));
    coupling_->showTable(couplingTable(evaluation, settings.target, active->unit));
    return {};
}

} // namespace mvt::ui
