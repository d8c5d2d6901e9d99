#pragma once

#include <QTableView>

#include <vector>

class QStandardItemModel;

namespace mvt::ui {

/// A read-only table that sorts by the number behind each cell, not by its text.
class SortableTable : public QTableView {
    Q_OBJECT

public:
    struct Cell {
        QString text;
        /// The column sorts by this number, with NaN last.
        double order = 0;
        QString toolTip;
    };
    struct Column {
        QString heading;
        QString toolTip;
    };

    /// The title is for a screen reader.
    SortableTable(const QString& name, const QString& title);

    /// Keeps the order that the user chose, and the current row.
    void showRows(const std::vector<Column>& columns, const std::vector<std::vector<Cell>>& rows);
    /// Returns the current row's index in the list given to showRows(), however it is sorted, or -1 if there is none.
    [[nodiscard]] int currentEntry() const;
    [[nodiscard]] QString text(int row, int column) const;

private:
    QStandardItemModel* cells_;
};

} // namespace mvt::ui
