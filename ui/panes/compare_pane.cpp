#include "ui/panes/compare_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/text.hpp"

#include "mvt/present/findings.hpp"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QVBoxLayout>

namespace mvt::ui {

ComparePane::ComparePane(Workspace& workspace)
    : Pane(workspace, "compare"), findings_(plainLabel("studyFindings")),
      table_(new FigureTable("comparisonFigures", tr("Ladders and estimators"))),
      use_(new QPushButton(tr("Use the selected pair"))) {
    use_->setObjectName("usePair");
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    findings_->setAlignment(Qt::AlignTop);
    findings_->setMargin(6);
    auto* pairs = new QWidget;
    auto* layout = new QVBoxLayout(pairs);
    layout->setContentsMargins({});
    layout->addWidget(table_, 1);
    layout->addWidget(use_, 0, Qt::AlignRight);
    auto* notes = new QScrollArea;
    notes->setAccessibleName(tr("Findings"));
    notes->setWidget(findings_);
    notes->setWidgetResizable(true);
    auto* pages = new QTabWidget;
    pages->setDocumentMode(true);
    pages->addTab(pairs, tr("Ladders and estimators"));
    pages->addTab(notes, tr("Findings"));
    content()->addWidget(pages);

    // The first row is the constant answer, which has no ladder.
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) { use_->setEnabled(row > 0); });
    connect(table_, &QTableWidget::cellActivated, use_, &QPushButton::click);
    connect(use_, &QPushButton::clicked, this,
            [this] { this->workspace().recommendation.adopt(static_cast<std::size_t>(table_->currentRow())); });
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &ComparePane::invalidate, Qt::QueuedConnection);
}

QString ComparePane::refresh() {
    Recommendation& recommendation = workspace().recommendation;
    recommendation.bringUpToDate();
    const std::shared_ptr<const Study> study = recommendation.study();
    if (study == nullptr) {
        if (!analysis().canMeasure() || recommendation.running()) {
            return analysis().obstacle();
        }
        offer({tr("Try them now"), [&recommendation] { recommendation.fillTable(); }});
        return recommendation.failure().isEmpty() ? tr("This table shows every ladder with every estimator.")
                                                  : recommendation.failure();
    }
    if (std::exchange(shown_, study).lock() != study) {
        findings_->setText(translated(findingsOf(*study)).replace('\n', "\n\n"));
        table_->showTable(comparisonTable(*study, Naming::Titles, Margins::OfRankingOnly));
        table_->fitColumns();
        table_->setCurrentCell(static_cast<int>(study->recommended), 0);
    }
    return {};
}

} // namespace mvt::ui
