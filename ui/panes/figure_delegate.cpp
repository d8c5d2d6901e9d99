#include "ui/panes/figure_delegate.hpp"

#include "ui/plots/colours.hpp"
#include "ui/text.hpp"

#include <QApplication>
#include <QPainter>
#include <QStaticText>

namespace mvt::ui {
namespace {

/// The mark points up for better and down for worse, so that it needs no colour. It is hollow if the lead is slight.
void drawLead(QPainter& painter, const QPointF& centre, Lead lead) {
    const bool better = lead == Lead::Better || lead == Lead::SlightlyBetter;
    const QColor colour = better ? gainColour() : warningColour();
    const double tip = better ? -3.5 : 3.5;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colour);
    painter.setBrush(lead == Lead::Better || lead == Lead::Worse ? QBrush(colour) : QBrush());
    painter.drawPolygon(QPolygonF({{-4, -tip}, {4, -tip}, {0, tip}}).translated(centre));
}

} // namespace

void FigureDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    QStyleOptionViewItem cell = option;
    initStyleOption(&cell, index);
    const QString text = cell.text;
    const bool hasSubscript = text.contains('_') && richText(text) != text.toHtmlEscaped();
    cell.text = hasSubscript ? QString() : text;
    QApplication::style()->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
    constexpr int padding = 3;
    painter->save();
    if (hasSubscript) {
        QStaticText rich(richText(text));
        rich.setTextFormat(Qt::RichText);
        painter->setFont(cell.font);
        painter->setPen(cell.palette.color(cell.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText
                                                                                       : QPalette::Text));
        painter->drawStaticText(cell.rect.left() + padding,
                                cell.rect.top() + (cell.rect.height() - cell.fontMetrics.height()) / 2, rich);
    }
    if (const auto lead = static_cast<Lead>(index.data(leadRole).toInt()); lead != Lead::None) {
        const double textStart = cell.rect.right() - padding - cell.fontMetrics.horizontalAdvance(text);
        drawLead(*painter, {textStart - 8, QRectF(cell.rect).center().y()}, lead);
    }
    painter->restore();
}

} // namespace mvt::ui
