#pragma once

#include "mvt/present/figure_tables.hpp"
#include "mvt/validate/comparison.hpp"

#include <QTableWidget>

#include <optional>
#include <vector>

namespace mvt::ui {

/// A compact, read-only table of figures whose first column names the rows.
class FigureTable : public QTableWidget {
    Q_OBJECT

public:
    struct Row {
        /// A row of one cell is a heading across the table.
        QStringList cells;
        QString toolTip;
        /// A patch of this colour, such as a ladder's, marks the row's name.
        std::optional<QColor> swatch;
        /// The figures in these cells, counted from zero, are being recomputed.
        QList<int> stale;
        /// This marks how the first figure stands against the second.
        Lead lead = Lead::None;
    };

    /// The title is for a screen reader.
    FigureTable(const QString& name, const QString& title);

    void showRows(const QStringList& headings, const std::vector<Row>& rows);
    void showTable(const TextTable& table);
    /// Makes the table as tall as its rows, up to this many.
    void fitHeight(int mostRows);
    /// Gives each column the width of its text and a share of the rest, where equal widths would cut some short.
    void fitColumns();
    /// Returns a cell of the first row with this name, or an empty text if there is none.
    [[nodiscard]] QString figure(const QString& rowName, int column) const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    bool fitsColumns_ = false;
};

} // namespace mvt::ui
