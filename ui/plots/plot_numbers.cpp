#include "ui/plots/plot_numbers.hpp"

#include "ui/plots/plot.hpp"

#include <cmath>

namespace mvt::ui {
namespace {

/// Returns the axis's label. Of frames that share an axis, only one carries the label, so it may come from another.
QString labelOf(const QCPAxis& axis) {
    QString label = axis.label();
    for (const QCPAxisRect* frame : axis.parentPlot()->axisRects()) {
        label = label.isEmpty() ? frame->axis(axis.axisType())->label() : label;
    }
    return label;
}

QString tickNameAt(const QCPAxis& axis, double position) {
    const auto names = axis.ticker().dynamicCast<QCPAxisTickerText>();
    return names ? names->ticks().value(std::round(position)) : QString();
}

void addSeriesColumns(std::vector<Figure::Column>& columns, QCPAbstractPlottable& plottable, const QString& name) {
    const QCPPlottableInterface1D& points = *plottable.interface1D();
    Figure::Column keys{name + ": " + labelOf(*plottable.keyAxis())};
    Figure::Column values{name + ": " + labelOf(*plottable.valueAxis())};
    for (int i = 0; i < points.dataCount(); ++i) {
        keys.add(points.dataMainKey(i));
        if (const QString tick = tickNameAt(*plottable.keyAxis(), points.dataMainKey(i)); !tick.isEmpty()) {
            keys.cells.back() = tick;
        }
        values.add(points.dataMainValue(i));
    }
    if (points.dataCount() > 0) {
        columns.insert(columns.end(), {keys, values});
    }
}

void addMapColumns(std::vector<Figure::Column>& columns, const QCPColorMap& map) {
    Figure::Column keys{labelOf(*map.keyAxis())};
    Figure::Column values{map.valueAxis()->label().isEmpty() ? keys.heading : map.valueAxis()->label()};
    Figure::Column cells{map.colorScale()->label()};
    for (int column = 0; column < map.data()->keySize(); ++column) {
        for (int row = 0; row < map.data()->valueSize(); ++row) {
            double key = 0;
            double value = 0;
            map.data()->cellToCoord(column, row, &key, &value);
            keys.add(key);
            values.add(value);
            cells.add(map.data()->cell(column, row));
        }
    }
    columns.insert(columns.end(), {keys, values, cells});
}

/// Returns the value at this pixel with the unit from the label, such as "12.3 ns" on the axis "Time (ns)".
QString readingOf(const QCPAxis& axis, double pixel) {
    const double position = axis.pixelToCoord(pixel);
    if (const QString tick = tickNameAt(axis, position); !tick.isEmpty()) {
        return tick;
    }
    static const QRegularExpression unitAtEnd(R"( \(([^()]+)\)$)");
    return (fromUtf8(formatNumber(position)) + ' ' + unitAtEnd.match(labelOf(axis)).captured(1)).trimmed();
}

} // namespace

std::vector<Figure::Column> columnsOf(const QCustomPlot& plot) {
    std::vector<Figure::Column> columns;
    for (int index = 0; QCPAbstractPlottable * plottable : plot.findChildren<QCPAbstractPlottable*>()) {
        if (const auto* map = qobject_cast<QCPColorMap*>(plottable)) {
            addMapColumns(columns, *map);
        } else if (const auto* bars = qobject_cast<QCPErrorBars*>(plottable)) {
            columns.push_back({"± " + labelOf(*bars->valueAxis())});
            for (const QCPErrorBarsData& bar : *bars->data()) {
                columns.back().add(bar.errorPlus);
            }
        } else if (plottable->visible()) {
            const QString name = plottable->name();
            addSeriesColumns(columns, *plottable, name.isEmpty() ? Plot::tr("Curve %1").arg(++index) : name);
        }
    }
    return columns;
}

QString valuesAt(const QCustomPlot& plot, const QPointF& pixel) {
    const QCPAxisRect* frame = plot.axisRectAt(pixel);
    if (frame == nullptr || !frame->rect().contains(pixel.toPoint())) {
        return {};
    }
    QStringList readings{readingOf(*xAxisOf(frame), pixel.x())};
    if (const QCPAxis* second = frame->axis(QCPAxis::atTop); second != nullptr && second->visible()) {
        readings.back() += " = " + readingOf(*second, pixel.x());
    }
    readings << readingOf(*yAxisOf(frame), pixel.y());
    for (const QCPColorMap* map : plot.findChildren<QCPColorMap*>()) {
        const double cell = map->data()->data(plot.xAxis->pixelToCoord(pixel.x()), plot.yAxis->pixelToCoord(pixel.y()));
        readings << map->colorScale()->label() + ' ' + fromUtf8(formatNumber(cell, 3));
    }
    return readings.join(";  ");
}

} // namespace mvt::ui
