#include "ui/plots/convergence_chart.hpp"

#include "ui/plots/colours.hpp"
#include "ui/text.hpp"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QVBoxLayout>
#include <QValueAxis>

#include <algorithm>
#include <cmath>
#include <utility>

namespace mvt::ui {

ConvergenceChart::ConvergenceChart(QWidget* parent)
    : QWidget(parent), Figure(static_cast<QWidget&>(*this)), view_(new QChartView(new QChart)),
      series_(new QLineSeries), iterations_(new QValueAxis), values_(new QValueAxis) {
    QChart* chart = view_->chart();
    chart->addSeries(series_);
    chart->addAxis(iterations_, Qt::AlignBottom);
    chart->addAxis(values_, Qt::AlignLeft);
    chart->legend()->hide();
    chart->setMargins({0, 0, 4, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setBackgroundRoundness(0);
    chart->setBackgroundBrush(paperColour());
    series_->setPen(QPen(accentColour(), 2));
    for (QValueAxis* axis : {iterations_, values_}) {
        series_->attachAxis(axis);
        axis->setTickCount(3);
        axis->setLabelsFont(font());
        axis->setTitleFont(font());
        axis->setLabelsColor(modelColour());
        axis->setTitleBrush(modelColour());
        axis->setGridLineColor(faded(recordColour(), 60));
    }
    iterations_->setLabelFormat("%.3g");
    iterations_->setTitleText(tr("Iteration"));
    values_->setLabelFormat("%.2f");
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->setAttribute(Qt::WA_TransparentForMouseEvents);
    view_->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);
    view_->lower();
    setMinimumHeight(110);
    setAccessibleName(tr("The optimiser's convergence"));
}

void ConvergenceChart::showValues(std::span<const double> values, const QString& label) {
    QList<QPointF> points;
    for (const double value : values) {
        points.append({static_cast<double>(points.size()), value});
    }
    series_->replace(points);
    values_->setTitleText(label);
    resetView();
}

void ConvergenceChart::resetView() {
    const QList<QPointF> points = series_->points();
    iterations_->setRange(0, 10 * std::ceil(std::max(1.0, static_cast<double>(points.size())) / 10));
    if (!points.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(points, {}, &QPointF::y);
        const double margin = std::max(0.01, 0.05 * (highest.y() - lowest.y()));
        values_->setRange(lowest.y() - margin, highest.y() + margin);
    }
}

void ConvergenceChart::zoomBy(double factor) { view_->chart()->zoom(1 / factor); }

void ConvergenceChart::panBy(double right, double up) {
    const QRectF area = view_->chart()->plotArea();
    view_->chart()->scroll(right * area.width(), up * area.height());
}

std::vector<Figure::Column> ConvergenceChart::columns() const {
    std::vector<Column> both{{iterations_->titleText()}, {values_->titleText()}};
    for (const QPointF& point : series_->points()) {
        both.front().add(point.x());
        both.back().add(point.y());
    }
    return both;
}

void ConvergenceChart::drawOn(QPaintDevice& device, double scale, bool /*vector*/) {
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    painter.fillRect(rect(), paperColour());
    view_->render(&painter, rect());
}

void ConvergenceChart::wheelEvent(QWheelEvent* event) {
    // A factor nearer to one zooms more finely, but takes more turns of the wheel.
    constexpr double zoomPerNotch = 0.85;
    constexpr double anglePerNotch = 120.0;
    zoomBy(std::pow(zoomPerNotch, event->angleDelta().y() / anglePerNotch));
}

void ConvergenceChart::mousePressEvent(QMouseEvent* event) { draggedFrom_ = event->position(); }

void ConvergenceChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const QPointF moved = event->position() - std::exchange(draggedFrom_, event->position());
        view_->chart()->scroll(-moved.x(), moved.y());
    }
    const QPointF value = view_->chart()->mapToValue(view_->mapToScene(event->pos()), series_);
    showCursorText(fromUtf8(formatNumber(value.x(), 3) + ";  " + formatNumber(value.y())));
}

void ConvergenceChart::mouseDoubleClickEvent(QMouseEvent* /*event*/) { resetView(); }

void ConvergenceChart::leaveEvent(QEvent* /*event*/) { showCursorText({}); }

} // namespace mvt::ui
