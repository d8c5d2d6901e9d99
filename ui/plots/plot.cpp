#include "ui/plots/plot.hpp"

#include "ui/plots/colours.hpp"
#include "ui/plots/plot_numbers.hpp"
#include "ui/plots/plot_svg.hpp"

#include <algorithm>
#include <cmath>

namespace mvt::ui {
namespace {

void styleAxis(QCPAxis& axis, const QFont& font) {
    const QPen pen(faded(modelColour(), 190), 0);
    axis.setLabelFont(font);
    axis.setTickLabelFont(font);
    axis.setLabelColor(modelColour());
    axis.setTickLabelColor(modelColour());
    axis.setBasePen(pen);
    axis.setTickPen(pen);
    axis.setSubTickPen(pen);
    axis.grid()->setZeroLinePen(QPen(faded(recordColour(), 110), 0));
}

} // namespace

Plot::Plot(QWidget* parent)
    : QCustomPlot(parent), Figure(static_cast<QWidget&>(*this)), margins_(new QCPMarginGroup(this)) {
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    // Numbers have decimal points everywhere in the window.
    setLocale(QLocale::c());
    setBackground(paperColour());
    setAutoAddPlottableToLegend(false);
    setMinimumSize(160, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    legend->setFont(font());
    legend->setBorderPen(Qt::NoPen);
    legend->setTextColor(modelColour());
    legend->setBrush(faded(paperColour(), 210));
    legend->setRowSpacing(-3);
    styleFrame(axisRect());
    connect(this, &QCustomPlot::afterReplot, this, [this] {
        const QString name = tr("Plot of %1 against %2").arg(yAxis->label(), xAxisOf(axisRects().back())->label());
        if (!yAxis->label().isEmpty() && name != accessibleName()) {
            setAccessibleName(name);
        }
    });
}

void Plot::styleFrame(QCPAxisRect* frame) {
    for (QCPAxis* axis : frame->axes()) {
        styleAxis(*axis, font());
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
        axis->grid()->setPen(QPen(faded(recordColour(), 35), 0));
    }
}

void Plot::resetView() {
    for (const auto& [axis, range] : homes_) {
        if (!axis.isNull()) {
            axis->setRange(range);
        }
    }
    replot(rpQueuedReplot);
}

QList<QCPAxis*> Plot::movableAxes(Qt::Orientation orientation) const {
    QList<QCPAxis*> axes;
    for (QCPAxisRect* frame : axisRects()) {
        QCPAxis* axis = orientation == Qt::Horizontal ? xAxisOf(frame) : yAxisOf(frame);
        if (axis != nullptr && frame->rangeZoom().testFlag(orientation) && !followers_.contains(axis)) {
            axes << axis;
        }
    }
    return axes;
}

void Plot::zoomBy(double factor) {
    for (QCPAxis* axis : movableAxes(Qt::Horizontal) + movableAxes(Qt::Vertical)) {
        const QCPRange range = axis->range();
        axis->scaleRange(factor, axis->scaleType() == QCPAxis::stLinear ? range.center()
                                                                        : std::sqrt(range.lower * range.upper));
    }
    replot(rpQueuedReplot);
}

void Plot::panBy(double right, double up) {
    for (QCPAxis* axis : movableAxes(Qt::Horizontal) + movableAxes(Qt::Vertical)) {
        const QCPRange range = axis->range();
        const double share = axis->orientation() == Qt::Horizontal ? right : up;
        axis->moveRange(axis->scaleType() == QCPAxis::stLinear ? share * range.size()
                                                               : std::pow(range.upper / range.lower, share));
    }
    replot(rpQueuedReplot);
}

std::vector<Figure::Column> Plot::columns() const { return columnsOf(*this); }

void Plot::drawOn(QPaintDevice& device, double scale, bool vector) {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, vector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(scale, scale);
    toPainter(&painter, width(), height());
}

QByteArray Plot::svg() {
    return clippedSvgOf(*this, [this] { return Figure::svg(); });
}

void Plot::setHome(QCPAxis* axis, const QCPRange& range) {
    if (std::ranges::find(homes_, std::pair(QPointer(axis), range)) == homes_.end()) {
        std::erase_if(homes_, [&](const auto& home) { return !home.first || home.first == axis; });
        homes_.emplace_back(axis, range);
        axis->setRange(range);
    }
}

void Plot::setHomeToData(QCPAxis* valueAxis) {
    QCPRange range(0, 0);
    for (const QCPGraph* line : valueAxis->graphs()) {
        bool found = false;
        const QCPRange own = line->getValueRange(found);
        range.expand(found ? own : range);
    }
    const double margin = range.size() > 0 ? 0.06 * range.size() : 1;
    setHome(valueAxis, {range.lower - (range.lower < 0 ? margin : 0), range.upper + margin});
}

QCPAxisRect* Plot::addFrame(int row, int column) {
    auto* frame = new QCPAxisRect(this);
    plotLayout()->addElement(row, column, frame);
    styleFrame(frame);
    return frame;
}

void Plot::link(QCPAxis* first, QCPAxis* second) {
    const auto rangeChanged = qOverload<const QCPRange&>(&QCPAxis::rangeChanged);
    const auto setRange = qOverload<const QCPRange&>(&QCPAxis::setRange);
    connect(first, rangeChanged, second, setRange);
    connect(second, rangeChanged, first, setRange);
    followers_.removeAll(nullptr);
    followers_ << second;
    const QCP::MarginSides sides =
        first->orientation() == Qt::Horizontal ? QCP::msLeft | QCP::msRight : QCP::msTop | QCP::msBottom;
    first->axisRect()->setMarginGroup(sides, margins_);
    second->axisRect()->setMarginGroup(sides, margins_);
}

QCPAxisRect* Plot::addFrameBelow() {
    QCPAxisRect* frame = addFrame(plotLayout()->rowCount(), 0);
    link(xAxis, xAxisOf(frame));
    xAxis->setTickLabels(false);
    frame->setMinimumMargins({15, 0, 15, 15});
    axisRect()->setMinimumMargins({15, 10, 15, 2});
    return frame;
}

QCPAxisRect* Plot::addFrameBeside() {
    QCPAxisRect* frame = addFrame(0, plotLayout()->columnCount());
    link(yAxis, yAxisOf(frame));
    yAxisOf(frame)->setTickLabels(false);
    frame->setMinimumMargins({2, 15, 6, 15});
    frame->setRangeDrag(Qt::Vertical);
    frame->setRangeZoom(Qt::Vertical);
    return frame;
}

QCPGraph* Plot::addLine(QCPAxisRect* frame, const QColor& colour, const QString& legendName) {
    QCPGraph* line = addGraph(xAxisOf(frame), yAxisOf(frame));
    line->setPen(QPen(colour, 1));
    line->setName(legendName);
    if (!legendName.isEmpty()) {
        line->addToLegend();
        legend->setVisible(true);
    }
    return line;
}

QCPGraph* Plot::addHistogram(QCPAxisRect* frame, const QColor& colour, bool sideways) {
    QCPGraph* steps = sideways ? addGraph(yAxisOf(frame), xAxisOf(frame)) : addGraph(xAxisOf(frame), yAxisOf(frame));
    steps->setName({});
    steps->setLineStyle(QCPGraph::lsStepCenter);
    steps->setAdaptiveSampling(false);
    steps->setPen(QPen(colour, 1));
    steps->setBrush(faded(colour, 110));
    return steps;
}

QCPItemRect* Plot::addBand() {
    auto* band = new QCPItemRect(this);
    band->setPen(Qt::NoPen);
    band->setBrush(faded(accentColour(), 35));
    band->setVisible(false);
    for (QCPItemPosition* corner : band->positions()) {
        corner->setTypeY(QCPItemPosition::ptAxisRectRatio);
    }
    return band;
}

QCPItemStraightLine* Plot::addMarker(QCPAxisRect* frame, Qt::Orientation orientation, double position,
                                     const QPen& pen) {
    auto* line = new QCPItemStraightLine(this);
    line->setClipAxisRect(frame);
    line->setAntialiased(false);
    line->setPen(pen);
    for (QCPItemPosition* point : line->positions()) {
        point->setAxes(xAxisOf(frame), yAxisOf(frame));
    }
    placeMarker(line, orientation, position);
    return line;
}

void Plot::addPointsWithBars(QCPAxisRect* frame, const QColor& colour, std::span<const double> keys,
                             const DisplayUnit& keyUnit, std::span<const double> values, std::span<const double> bars,
                             const DisplayUnit& valueUnit) {
    QCPGraph* points = addLine(frame, colour);
    points->setScatterStyle({QCPScatterStyle::ssDisc, colour, 6});
    points->setAdaptiveSampling(false);
    setPoints(points, keys, keyUnit, values, valueUnit);
    auto* errors = new QCPErrorBars(xAxisOf(frame), yAxisOf(frame));
    errors->setDataPlottable(points);
    errors->setPen(QPen(colour, 1));
    double low = 0;
    double high = 0;
    for (std::size_t i = 0; i < bars.size(); ++i) {
        errors->addData(valueUnit.shown(bars[i]));
        low = std::fmin(low, valueUnit.shown(values[i] - bars[i]));
        high = std::fmax(high, valueUnit.shown(values[i] + bars[i]));
    }
    const auto padded = [](double from, double to) {
        const double margin = to > from ? 0.07 * (to - from) : 1;
        return QCPRange(from - margin, to + margin);
    };
    setHome(xAxisOf(frame), padded(keyUnit.shown(keys.front()), keyUnit.shown(keys.back())));
    setHome(yAxisOf(frame), padded(low, high));
}

QCPColorMap* Plot::addColourMap(const QCPColorGradient& gradient, const QString& label) {
    auto* scale = new QCPColorScale(this);
    plotLayout()->addElement(0, 1, scale);
    scale->setBarWidth(10);
    scale->setLabel(label);
    scale->setRangeDrag(false);
    scale->setRangeZoom(false);
    styleAxis(*scale->axis(), font());
    scale->setMarginGroup(QCP::msTop | QCP::msBottom, margins_);
    axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins_);
    auto* map = new QCPColorMap(xAxis, yAxis);
    QCPColorGradient colours = gradient;
    colours.setNanHandling(QCPColorGradient::nhTransparent);
    map->setColorScale(scale);
    map->setGradient(colours);
    map->setInterpolate(false);
    return map;
}

void Plot::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->pos();
    QCustomPlot::mousePressEvent(event);
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    QCustomPlot::mouseReleaseEvent(event);
    const std::optional<QPoint> pressed = std::exchange(pressedAt_, std::nullopt);
    if (!pressed || event->button() != Qt::LeftButton || (event->pos() - *pressed).manhattanLength() > 3) {
        return;
    }
    for (int index = 0; index < axisRectCount(); ++index) {
        if (const QCPAxisRect* frame = axisRect(index); frame->rect().contains(event->pos())) {
            emit clicked(index, xAxisOf(frame)->pixelToCoord(event->position().x()),
                         yAxisOf(frame)->pixelToCoord(event->position().y()));
            return;
        }
    }
}

void Plot::mouseDoubleClickEvent(QMouseEvent* /*event*/) { resetView(); }

void Plot::mouseMoveEvent(QMouseEvent* event) {
    QCustomPlot::mouseMoveEvent(event);
    // The trailing space keeps the menu's button visible while the cursor is over the margins.
    showCursorText(valuesAt(*this, event->position()) + ' ');
}

void Plot::leaveEvent(QEvent* /*event*/) { showCursorText({}); }

void placeBand(QCPItemRect* band, double from, double to) {
    band->topLeft->setCoords(from, 0);
    band->bottomRight->setCoords(to, 1);
    band->setVisible(true);
}

void placeMarker(QCPItemStraightLine* line, Qt::Orientation orientation, double position) {
    const bool horizontal = orientation == Qt::Horizontal;
    line->point1->setCoords(horizontal ? QPointF(0, position) : QPointF(position, 0));
    line->point2->setCoords(horizontal ? QPointF(1, position) : QPointF(position, 1));
}

void setPoints(QCPGraph* graph, std::span<const double> keys, const DisplayUnit& keyUnit,
               std::span<const double> values, const DisplayUnit& valueUnit) {
    QVector<QCPGraphData> points(std::ssize(values));
    for (std::size_t i = 0; i < values.size(); ++i) {
        points[static_cast<qsizetype>(i)] = {keyUnit.shown(keys[i]), valueUnit.shown(values[i])};
    }
    graph->data()->set(points, true);
}

std::vector<std::size_t> recordsInBin(const Histogram& bins, double position, std::span<const double> values,
                                      std::span<const std::size_t> records) {
    std::vector<std::size_t> inside;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!std::isnan(values[i]) && bins.nearestBin(values[i]) == bins.nearestBin(position)) {
            inside.push_back(records[i]);
        }
    }
    return inside;
}

void setBins(QCPGraph* graph, const Histogram& histogram, const DisplayUnit& unit) {
    // An empty bin at each end brings the outline down to zero.
    std::vector centres{histogram.low - histogram.binWidth / 2};
    std::vector counts{0.0};
    for (std::size_t bin = 0; bin <= histogram.counts.size(); ++bin) {
        centres.push_back(histogram.centre(bin));
        counts.push_back(bin < histogram.counts.size() ? histogram.counts[bin] : 0);
    }
    setPoints(graph, centres, unit, counts, {});
}

void setModel(QCPGraph* graph, const Pulse& pulse, double from, double to, const DisplayUnit& time,
              const DisplayUnit& signal) {
    std::vector<double> times;
    // A blurred pulse begins before its onset, so some points lie there too.
    constexpr int leadPoints = 100;
    for (int point = leadPoints; point > 0; --point) {
        times.push_back(std::lerp(pulse.onset(), std::min(from, pulse.onset()),
                                  square(square(static_cast<double>(point) / leadPoints))));
    }
    // More points draw a smoother curve, more slowly. They crowd towards the onset, where the pulse changes fastest.
    constexpr int points = 600;
    for (int point = 0; point <= points; ++point) {
        times.push_back(
            std::lerp(pulse.onset(), std::max(to, pulse.onset()), square(static_cast<double>(point) / points)));
    }
    std::vector<double> values(times.size());
    std::ranges::transform(times, values.begin(), [&](double instant) { return pulse.value(instant); });
    setPoints(graph, times, time, values, signal);
}

} // namespace mvt::ui
