#include "ui/panes/readouts_pane.hpp"

#include "ui/panes/readout_rows.hpp"
#include "ui/plots/colours.hpp"
#include "ui/text.hpp"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QToolButton>

namespace mvt::ui {

ReadoutsPane::ReadoutsPane(Workspace& workspace)
    : Pane(workspace, "readouts"), comparison_(new QComboBox),
      table_(new FigureTable("readoutFigures", tr("Readouts"))), note_(plainLabel("note")),
      remark_(plainLabel("remark")), more_(new QToolButton) {
    comparison_->setObjectName("comparison");
    comparison_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    showAsWarning(*note_);
    auto* form = new QFormLayout;
    form->addRow(tr("Compare with"), comparison_);
    content()->addLayout(form);
    comparison_->setToolTip(tr("A mark that points up says that the active ladder is the better, and one that points "
                               "down the worse. It is hollow if chance could give the difference."));
    more_->setObjectName("allParameters");
    more_->setText(tr("All parameters"));
    more_->setCheckable(true);
    more_->setAutoRaise(true);
    more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    remark_->setAlignment(Qt::AlignTop);
    // What changes its height during a drag stands under the figures, which then keep their place.
    content()->addWidget(table_, 1);
    content()->addWidget(more_);
    content()->addWidget(note_);
    content()->addWidget(remark_);
    content()->addStretch();
    content()->setSpacing(3);
    connect(more_, &QToolButton::toggled, this, &ReadoutsPane::invalidate);
    connect(&workspace.boards, &BoardResults::changed, this, &ReadoutsPane::invalidate);
    connect(comparison_, &QComboBox::activated, this, [this] {
        document().select(
            [&](LadderSelection& selection) { selection.comparison = comparison_->currentData().toInt(); });
    });
}

QString ReadoutsPane::refresh() {
    const auto& basis = analysis().basis();
    const auto active = analysis().activeLadder();
    const auto wanted = analysis().ladder(document().selection().comparison);
    const auto comparison = wanted ? wanted : analysis().ladder(uniformLadderId);
    if (!basis || !active || !comparison) {
        return tr("Predicted and measured errors appear once pulses are analysed.");
    }
    showChoices();
    const ReadoutRows figures(workspace(), *active, *comparison);
    ReadoutRows::Rows rows = figures.leading();
    if (more_->isChecked()) {
        std::ranges::move(figures.details(), std::back_inserter(rows));
    }
    more_->setArrowType(more_->isChecked() ? Qt::DownArrow : Qt::RightArrow);
    note_->setText(figures.faults().join('\n'));
    note_->setVisible(!note_->text().isEmpty());
    if (!document().inGesture()) {
        remark_->setText(figures.remark());
        remark_->setVisible(!remark_->text().isEmpty() && !more_->isChecked());
    }
    const auto shortened = [&](const QString& name) {
        return fontMetrics().elidedText(
            name, Qt::ElideRight,
            std::max(60, width() - table_->columnWidth(0) - fontMetrics().horizontalAdvance("+100.0 mV") - 34));
    };
    table_->showRows({QString(), shortened(active->name), shortened(comparison->name)}, rows);
    table_->fitHeight(table_->rowCount());
    if (more_->isChecked()) {
        table_->setMinimumHeight(0);
    }
    // Equal widths would clip a long name beside a short one.
    table_->horizontalHeader()->setSectionResizeMode(
        1, active->name.size() > comparison->name.size() + 2 ? QHeaderView::ResizeToContents : QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(
        2, comparison->name.size() > active->name.size() + 2 ? QHeaderView::ResizeToContents : QHeaderView::Stretch);
    return {};
}

void ReadoutsPane::showChoices() {
    int row = 0;
    for (const LadderEntry& entry : analysis().ladders()) {
        if (row == comparison_->count()) {
            comparison_->addItem({});
        }
        comparison_->setItemText(row, entry.name);
        comparison_->setItemData(row++, entry.id);
    }
    while (comparison_->count() > row) {
        comparison_->removeItem(row);
    }
    comparison_->setCurrentIndex(std::max(0, comparison_->findData(document().selection().comparison)));
}

} // namespace mvt::ui
