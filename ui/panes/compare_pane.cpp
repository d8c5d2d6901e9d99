#include "ui/panes/compare_pane.hpp"

#include "ui/panes/figure_table.hpp"
#include "ui/text.hpp"

#include "mvt/present/findings.hpp"

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace mvt::ui {

ComparePane::ComparePane(Workspace& workspace)
    : Pane(workspace, "compare"), findings_(plainLabel("studyFindings")),
      table_(new FigureTable("comparisonFigures", tr("Ladders and estimators"))),
      use_(new QPushButton(tr("Use the selected pair"))) {
    use_->setObjectName("usePair");
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    content()->addWidget(findings_);
    content()->addWidget(table_, 1);
    content()->addWidget(use_, 0, Qt::AlignRight);

    // The first row is the constant answer, which has no ladder.
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) { use_->setEnabled(row > 0); });
    connect(table_, &QTableWidget::cellActivated, use_, &QPushButton::click);
    connect(use_, &QPushButton::clicked, this,
            [this] { this->workspace().recommendation.adopt(static_cast<std::size_t>(table_->currentRow())); });
    connect(&workspace.jobs, &JobRunner::activityChanged, this, &ComparePane::invalidate, Qt::QueuedConnection);
    connect(&workspace.recommendation, &Recommendation::finished, this, [this] {
        shown_ = nullptr;
        invalidate();
    });
}

QString ComparePane::refresh() {
    const Study* study = workspace().recommendation.study().get();
    if (study == nullptr) {
        const bool idle = analysis().canMeasure() && !workspace().jobs.busy(Lane::Recommend);
        return idle ? tr("Press Recommend to try every ladder and estimator for the target.") : analysis().obstacle();
    }
    if (std::exchange(shown_, study) != study) {
        findings_->setText(translated(findingsOf(*study)));
        table_->showTable(comparisonTable(*study, Naming::Titles));
        for (const int column : {1, 2, 3}) {
            table_->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
        }
        table_->setCurrentCell(static_cast<int>(study->recommended), 0);
    }
    return {};
}

} // namespace mvt::ui
