#include "ui/dialogs/import_table.hpp"

#include "ui/plots/colours.hpp"
#include "ui/text.hpp"

#include <QActionGroup>
#include <QHeaderView>
#include <QMenu>

namespace mvt::ui {

ImportTable::ImportTable(QWidget* parent) : QTableWidget(parent) {
    setObjectName("importTable");
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setToolTip(tr("Click the heading of a row or a column to say what it holds."));
    verticalHeader()->setDefaultSectionSize(fontMetrics().lineSpacing() * 4 / 3);
    for (const PulsesIn lines : {PulsesIn::Rows, PulsesIn::Columns}) {
        connect(lines == PulsesIn::Rows ? verticalHeader() : horizontalHeader(), &QHeaderView::sectionClicked, this,
                [this, lines](int section) {
                    QMenu* menu = newMenu();
                    addRoles(*menu, lines, section);
                    menu->popup(QCursor::pos());
                });
    }
    // Headings cannot be reached with the keyboard, so a cell offers the roles of its row and its column too.
    connect(this, &QTableWidget::cellActivated, this, [this](int row, int column) {
        QMenu* menu = newMenu();
        addRoles(*menu->addMenu(tr("Column %1").arg(indexInFile(PulsesIn::Columns, column) + 1)), PulsesIn::Columns,
                 column);
        addRoles(*menu->addMenu(tr("Row %1").arg(indexInFile(PulsesIn::Rows, row) + 1)), PulsesIn::Rows, row);
        menu->popup(viewport()->mapToGlobal(visualItemRect(item(row, column)).bottomLeft()));
    });
}

QString ImportTable::nameOf(LineRole role) {
    return QStringList{tr("Samples"), tr("Times"), tr("Channel"), tr("Left out")}.at(static_cast<int>(role));
}

std::size_t ImportTable::indexInFile(PulsesIn lines, int section) const {
    return (lines == PulsesIn::Rows ? glance_.rows : glance_.columns).at(section);
}

std::optional<LineRole> ImportTable::roleAt(PulsesIn lines, int section) const {
    return glance_.roles ? std::optional(roleOf(*glance_.roles, lines, indexInFile(lines, section))) : std::nullopt;
}

QStringList ImportTable::headings(PulsesIn lines) const {
    QStringList texts;
    for (int section = 0; section < (lines == PulsesIn::Rows ? rowCount() : columnCount()); ++section) {
        const LineRole role = roleAt(lines, section).value_or(LineRole::Samples);
        const QString number = QString::number(indexInFile(lines, section) + 1);
        texts << (role == LineRole::Samples ? number : number + ": " + nameOf(role));
    }
    return texts;
}

QTableWidgetItem* ImportTable::itemFor(int row, int column) const {
    auto* cell = new QTableWidgetItem(fromUtf8(glance_.cells[row][column]));
    cell->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    const auto either = [&](LineRole role) {
        return roleAt(PulsesIn::Rows, row) == role || roleAt(PulsesIn::Columns, column) == role;
    };
    if (either(LineRole::LeftOut) || indexInFile(PulsesIn::Rows, row) < glance_.firstRowOfNumbers) {
        cell->setForeground(palette().brush(QPalette::Disabled, QPalette::Text));
    } else if (either(LineRole::Times) || either(LineRole::Channel)) {
        cell->setBackground(faded(accentColour(), 50));
    }
    return cell;
}

void ImportTable::showGlance(const TableGlance& glance) {
    glance_ = glance;
    setRowCount(static_cast<int>(glance.rows.size()));
    setColumnCount(static_cast<int>(glance.columns.size()));
    setVerticalHeaderLabels(headings(PulsesIn::Rows));
    setHorizontalHeaderLabels(headings(PulsesIn::Columns));
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            setItem(row, column, itemFor(row, column));
        }
    }
    resizeColumnsToContents();
}

QMenu* ImportTable::newMenu() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

void ImportTable::addRoles(QMenu& menu, PulsesIn lines, int section) {
    auto* group = new QActionGroup(&menu);
    for (const LineRole role : {LineRole::Samples, LineRole::Times, LineRole::Channel, LineRole::LeftOut}) {
        if (role != LineRole::Channel || lines == PulsesIn::Columns) {
            QAction* action =
                menu.addAction(nameOf(role), this, [this, lines, role, index = indexInFile(lines, section)] {
                    emit roleChosen(lines, index, role);
                });
            action->setCheckable(true);
            action->setChecked(roleAt(lines, section) == role);
            group->addAction(action);
        }
    }
}

} // namespace mvt::ui
