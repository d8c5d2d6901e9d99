#pragma once

#include "mvt/io/line_roles.hpp"

#include <QTableWidget>

class QMenu;

namespace mvt::ui {

/// The edges of a file's table, with the role of each row and column, which a click on its heading changes.
class ImportTable : public QTableWidget {
    Q_OBJECT

public:
    explicit ImportTable(QWidget* parent = nullptr);

    void showGlance(const TableGlance& glance);

signals:
    /// The index counts in the file, not in the part of it that is shown.
    void roleChosen(mvt::PulsesIn lines, std::size_t index, mvt::LineRole role);

private:
    [[nodiscard]] static QString nameOf(LineRole role);
    /// Returns nothing while the table cannot be read.
    [[nodiscard]] std::optional<LineRole> roleAt(PulsesIn lines, int section) const;
    [[nodiscard]] std::size_t indexInFile(PulsesIn lines, int section) const;
    [[nodiscard]] QStringList headings(PulsesIn lines) const;
    [[nodiscard]] QTableWidgetItem* itemFor(int row, int column) const;
    [[nodiscard]] QMenu* newMenu();
    void addRoles(QMenu& menu, PulsesIn lines, int section);

    TableGlance glance_;
};

} // namespace mvt::ui
