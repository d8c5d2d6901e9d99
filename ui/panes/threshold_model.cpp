#include "ui/panes/threshold_model.hpp"

#include "ui/plots/colours.hpp"

#include "mvt/present/threshold_review.hpp"

namespace mvt::ui {
namespace {

QString codeText(const DesignProblem& problem, const Ladder& ladder, std::size_t threshold) {
    const auto& grid = problem.grid();
    const bool reached =
        grid && threshold < grid->capacity() &&
        std::abs(grid->snapped(ladder[threshold], threshold) - ladder[threshold]) < 0.499 * grid->step();
    return reached ? QString::number(grid->codeOf(ladder[threshold], threshold)) : "–";
}

} // namespace

void ThresholdModel::showLadder(const DesignBasis& basis, const LadderEntry& entry, Target target) {
    const QVariant levelHeading = headerData(Level, Qt::Horizontal, Qt::DisplayRole);
    unit_ = DisplayUnit::of(basis.source().unit());
    if (std::exchange(target_, target) != target ||
        levelHeading != headerData(Level, Qt::Horizontal, Qt::DisplayRole)) {
        emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
    }
    const std::optional<Precision> precision = basis.evaluate(entry.ladder).precision;
    const std::vector<ThresholdReview> reviews = reviewThresholds(basis.setup, entry.ladder);
    std::vector<Row> rows;
    rows.reserve(entry.ladder.size());
    for (std::size_t i = 0; i < entry.ladder.size(); ++i) {
        rows.push_back({{unit_.number(entry.ladder[i]), QString(), codeText(basis.problem(), entry.ladder, i),
                         fromUtf8(formatShare(reviews[i].reaching)),
                         fromUtf8(formatShare(precision ? precision->share[i] : noValue)),
                         fromUtf8(formatShare(precision ? precision->targetShare[target][i] : noValue)),
                         translated(reviews[i].warning.empty() ? reviews[i].remark : reviews[i].warning)},
                        entry.isLocked(i),
                        !reviews[i].warning.empty()});
    }
    if (rows.size() != rows_.size()) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
        return;
    }
    // Cell by cell, since a range repaints the whole table at every step of a drag.
    const std::vector<Row> before = std::exchange(rows_, std::move(rows));
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        for (std::size_t column = 0; column < ColumnCount; ++column) {
            if (before[row].cells.at(column) != rows_[row].cells.at(column) ||
                (column == Lock && before[row].locked != rows_[row].locked)) {
                const QModelIndex cell = index(static_cast<int>(row), static_cast<int>(column));
                emit dataChanged(cell, cell);
            }
        }
    }
}

int ThresholdModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int ThresholdModel::columnCount(const QModelIndex& parent) const { return parent.isValid() ? 0 : ColumnCount; }

QVariant ThresholdModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[static_cast<std::size_t>(index.row())];
    if (index.column() == Lock) {
        return role == Qt::CheckStateRole ? QVariant(row.locked ? Qt::Checked : Qt::Unchecked) : QVariant();
    }
    const bool warning = index.column() == Warning;
    if (role == Qt::DisplayRole || role == Qt::EditRole || (role == Qt::ToolTipRole && warning)) {
        return row.cells.at(static_cast<std::size_t>(index.column()));
    }
    if (role == Qt::TextAlignmentRole && !warning) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    return role == Qt::ForegroundRole && warning && row.faulty ? QVariant(warningColour()) : QVariant();
}

QVariant ThresholdModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    if (role == Qt::DisplayRole) {
        return QStringList{unit_.label(tr("Level")),
                           tr("Lock"),
                           tr("DAC code"),
                           tr("Reached by"),
                           tr("Information"),
                           tr("Info. on %1").arg(translated(kindOf(target_).noun)),
                           tr("Warning")}
            .value(section);
    }
    if (role == Qt::ToolTipRole) {
        return QStringList{tr("Double-click to type a level."),
                           tr("A locked threshold is moved by neither the mouse nor an optimiser."),
                           tr("What the DAC is set to; a dash if it cannot give this level."),
                           tr("The share of the pulses in the window that reach this level."),
                           tr("This threshold's share of the information on all parameters together."),
                           tr("This threshold's share of the information on the target."),
                           tr("What is wrong with this level, if anything.")}
            .value(section);
    }
    return {};
}

Qt::ItemFlags ThresholdModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags result = QAbstractTableModel::flags(index);
    result.setFlag(Qt::ItemIsEditable, index.column() == Level);
    result.setFlag(Qt::ItemIsUserCheckable, index.column() == Lock);
    return result;
}

bool ThresholdModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (index.column() == Lock && role == Qt::CheckStateRole) {
        emit lockToggled(index.row(), value.toInt() == Qt::Checked);
        return true;
    }
    // Leaving the editor untouched must not round the level to the digits shown.
    if (index.column() == Level && role == Qt::EditRole && value != data(index, role)) {
        emit levelTyped(index.row(), value.toString());
        return true;
    }
    return false;
}

} // namespace mvt::ui
