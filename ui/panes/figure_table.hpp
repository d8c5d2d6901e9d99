#pragma once

#include "mvt/present/figure_tables.hpp"

#include <QTableWidget>

namespace mvt::ui {

/// A compact, read-only table of figures whose first column names the rows.
class FigureTable : public QTableWidget {
    Q_OBJECT

public:
    struct Row {
        /// A row of one cell is a heading across the table.
        QStringList cells;
        QString toolTip;
        /// Marks the name, as of a ladder.
        std::optional<QColor> swatch;
        /// Cells, counted from zero, whose figures are being recomputed.
        QList<int> stale;
    };

    /// The title is for a screen reader.
    FigureTable(const QString& name, const QString& title);

    void showRows(const QStringList& headings, const std::vector<Row>& rows);
    void showTable(const TextTable& table);
    /// As tall as its rows, up to this many.
    void fitHeight(int mostRows);
    /// The cell in the first row of this name; empty if there is none.
    [[nodiscard]] QString figure(const QString& rowName, int column) const;
};

} // namespace mvt::ui
