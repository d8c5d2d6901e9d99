#pragma once

#include "mvt/validate/comparison.hpp"

#include <QStyledItemDelegate>

namespace mvt::ui {

/// Draws the cells of a table of figures: symbols with their subscripts, and a mark for better or worse.
class FigureDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    /// A cell's data in this role is its Lead.
    static constexpr int leadRole = Qt::UserRole;

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace mvt::ui
