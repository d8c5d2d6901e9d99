#include "ui/panes/table_copy.hpp"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QRegularExpression>
#include <QTableView>

namespace mvt::ui {
namespace {

/// A ladder's or a channel's name must neither split a cell nor run as a formula. A signed figure stays as it is.
QString pastedCell(const QVariant& shown) {
    static const QRegularExpression signedFigure(R"(^[+-][\d.]+(e[+-]\d+)?( ?[%\p{L}·]+)?( ±[\d.]+ ?[%\p{L}]*)?$)");
    const QString text = shown.toString().simplified();
    const bool risky =
        !text.isEmpty() && QString("=+-@\"").contains(text.front()) && !signedFigure.match(text).hasMatch();
    return risky ? '\'' + text : text;
}

QString cellAt(const QModelIndex& index) {
    const QVariant ticked = index.data(Qt::CheckStateRole);
    return ticked.isValid() ? QString::number(ticked.toInt() == Qt::Checked ? 1 : 0) : pastedCell(index.data());
}

/// The selected cells or, with `whole`, all of them under their headings.
void copyCells(const QTableView& table, bool whole) {
    const QAbstractItemModel& model = *table.model();
    QStringList lines;
    for (int row = whole ? -1 : 0; row < model.rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model.columnCount(); ++column) {
            const QModelIndex index = model.index(row, column);
            if (!table.isColumnHidden(column) && (whole || table.selectionModel()->isSelected(index))) {
                cells << (row < 0 ? pastedCell(model.headerData(column, Qt::Horizontal)) : cellAt(index));
            }
        }
        if (!cells.isEmpty()) {
            lines << cells.join('\t');
        }
    }
    QGuiApplication::clipboard()->setText(lines.join('\n') + '\n');
}

} // namespace

void makeCopyable(QTableView& table) {
    table.setContextMenuPolicy(Qt::ActionsContextMenu);
    QAction* selection =
        table.addAction(QCoreApplication::translate("table", "Copy the selection"), QKeySequence::Copy, &table,
                        [&table] { copyCells(table, !table.selectionModel()->hasSelection()); });
    QAction* whole = table.addAction(QCoreApplication::translate("table", "Copy the whole table"),
                                     Qt::CTRL | Qt::SHIFT | Qt::Key_C, &table, [&table] { copyCells(table, true); });
    whole->setObjectName("copyTable");
    for (QAction* action : {selection, whole}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setShortcutVisibleInContextMenu(true);
    }
}

} // namespace mvt::ui
