#include "ui/panes/figure_table.hpp"

#include "ui/panes/figure_delegate.hpp"
#include "ui/panes/table_copy.hpp"
#include "ui/text.hpp"

#include <QHeaderView>

namespace mvt::ui {
namespace {

/// A new span repaints the whole table, so those that still fit stay.
void spanHeadings(QTableView& table, const std::vector<FigureTable::Row>& rows) {
    for (int row = 0; row < std::ssize(rows); ++row) {
        const int span = rows[static_cast<std::size_t>(row)].cells.size() == 1 ? table.model()->columnCount() : 1;
        if (table.columnSpan(row, 0) != span) {
            table.setSpan(row, 0, 1, span);
        }
    }
}

} // namespace

FigureTable::FigureTable(const QString& name, const QString& title) {
    setObjectName(name);
    setAccessibleName(title);
    makeCopyable(*this);
    setItemDelegate(new FigureDelegate(this));
    setEditTriggers(NoEditTriggers);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setHighlightSections(false);
}

void FigureTable::showRows(const QStringList& headings, const std::vector<Row>& rows) {
    setColumnCount(static_cast<int>(headings.size()));
    setHorizontalHeaderLabels(headings);
    horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    setRowCount(static_cast<int>(rows.size()));
    spanHeadings(*this, rows);
    int nameWidth = fontMetrics().horizontalAdvance(headings.front()) + 12;
    for (int r = 0; r < rowCount(); ++r) {
        const Row& row = rows[static_cast<std::size_t>(r)];
        const bool heading = row.cells.size() == 1;
        if (!heading) {
            nameWidth =
                std::max(nameWidth, fontMetrics().horizontalAdvance(row.cells.front()) + (row.swatch ? 36 : 12));
        }
        QFont rowFont = font();
        rowFont.setBold(heading);
        for (int column = 0; column < columnCount(); ++column) {
            if (item(r, column) == nullptr) {
                setItem(r, column, new QTableWidgetItem);
            }
            QTableWidgetItem& cell = *item(r, column);
            cell.setText(row.cells.value(column));
            cell.setToolTip(row.toolTip);
            cell.setFont(rowFont);
            cell.setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            cell.setForeground(
                palette().brush(row.stale.contains(column) ? QPalette::Disabled : QPalette::Active, QPalette::Text));
            cell.setData(FigureDelegate::leadRole, static_cast<int>(column == 1 ? row.lead : Lead::None));
            cell.setData(Qt::DecorationRole, column == 0 && row.swatch ? QVariant(*row.swatch) : QVariant());
        }
    }
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Fixed);
    setColumnWidth(0, std::min(nameWidth, 280));
}

void FigureTable::showTable(const TextTable& table) {
    std::vector<Row> rows;
    for (const std::vector<Message>& cells : table.rows) {
        Row& row = rows.emplace_back(Row{.toolTip = translated(table.title)});
        for (const Message& cell : cells) {
            row.cells << translated(cell);
        }
    }
    showRows(rows.front().cells, {rows.begin() + 1, rows.end()});
    for (int column = 1; column < static_cast<int>(table.nameColumns); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        for (int row = 0; row < rowCount(); ++row) {
            item(row, column)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        }
    }
}

void FigureTable::fitHeight(int mostRows) {
    setFixedHeight(horizontalHeader()->sizeHint().height() + 2 * frameWidth() +
                   std::min(rowCount(), mostRows) * verticalHeader()->defaultSectionSize());
}

void FigureTable::fitColumns() {
    fitsColumns_ = true;
    std::vector<int> widths;
    int slack = viewport()->width() - columnWidth(0);
    for (int column = 1; column < columnCount(); ++column) {
        slack -= widths.emplace_back(std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)));
    }
    for (int column = 1; column < columnCount(); ++column) {
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::Fixed);
        setColumnWidth(column, widths[static_cast<std::size_t>(column - 1)] + std::max(0, slack) / (columnCount() - 1));
    }
}

void FigureTable::resizeEvent(QResizeEvent* event) {
    if (fitsColumns_) {
        fitColumns();
    }
    QTableWidget::resizeEvent(event);
}

QString FigureTable::figure(const QString& rowName, int column) const {
    for (int row = 0; row < rowCount(); ++row) {
        if (item(row, 0)->text() == rowName) {
            return item(row, column)->text();
        }
    }
    return {};
}

} // namespace mvt::ui
