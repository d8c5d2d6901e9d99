#include "ui/panes/sortable_table.hpp"

#include "ui/panes/table_copy.hpp"

#include "mvt/base/statistics.hpp"

#include <QHeaderView>
#include <QScrollBar>
#include <QStandardItemModel>

namespace mvt::ui {
namespace {

constexpr int orderRole = Qt::UserRole;
constexpr int entryRole = Qt::UserRole + 1;

} // namespace

SortableTable::SortableTable(const QString& name, const QString& title) : cells_(new QStandardItemModel(this)) {
    setObjectName(name);
    setAccessibleName(title);
    makeCopyable(*this);
    cells_->setSortRole(orderRole);
    setModel(cells_);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    setSortingEnabled(true);
}

void SortableTable::showRows(const std::vector<Column>& columns, const std::vector<std::vector<Cell>>& rows) {
    const int current = currentEntry();
    const int scrolled = verticalScrollBar()->value();
    cells_->setRowCount(0);
    cells_->setColumnCount(static_cast<int>(columns.size()));
    for (int column = 0; const Column& described : columns) {
        cells_->setHeaderData(column, Qt::Horizontal, described.heading);
        cells_->setHeaderData(column++, Qt::Horizontal, described.toolTip, Qt::ToolTipRole);
    }
    for (const std::vector<Cell>& row : rows) {
        QList<QStandardItem*> items;
        for (const Cell& cell : row) {
            auto* item = new QStandardItem(cell.text);
            item->setData(std::isnan(cell.order) ? infinity : cell.order, orderRole);
            item->setData(cells_->rowCount(), entryRole);
            item->setToolTip(cell.toolTip.isEmpty() ? QString() : "<p>" + cell.toolTip.toHtmlEscaped());
            item->setTextAlignment((items.isEmpty() ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            items << item;
        }
        cells_->appendRow(items);
    }
    cells_->sort(horizontalHeader()->sortIndicatorSection(), horizontalHeader()->sortIndicatorOrder());
    resizeColumnsToContents();
    setCurrentIndex(cells_->match(cells_->index(0, 0), entryRole, current, 1, Qt::MatchExactly).value(0));
    verticalScrollBar()->setValue(scrolled);
}

int SortableTable::currentEntry() const {
    return currentIndex().isValid() ? currentIndex().data(entryRole).toInt() : -1;
}

QString SortableTable::text(int row, int column) const { return cells_->index(row, column).data().toString(); }

} // namespace mvt::ui
