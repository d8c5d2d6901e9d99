#include "ui/plots/convergence_chart.hpp"

#include "ui/plots/colours.hpp"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QVBoxLayout>
#include <QValueAxis>

namespace mvt::ui {

ConvergenceChart::ConvergenceChart(QWidget* parent)
    : QWidget(parent), series_(new QLineSeries), iterations_(new QValueAxis), values_(new QValueAxis) {
    auto* chart = new QChart;
    chart->addSeries(series_);
    chart->addAxis(iterations_, Qt::AlignBottom);
    chart->addAxis(values_, Qt::AlignLeft);
    chart->legend()->hide();
    chart->setMargins({0, 0, 4, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setBackgroundRoundness(0);
    series_->setPen(QPen(accentColour, 2));
    for (QValueAxis* axis : {iterations_, values_}) {
        series_->attachAxis(axis);
        axis->setTickCount(3);
        axis->setLabelsFont(font());
        axis->setTitleFont(font());
    }
    iterations_->setLabelFormat("%d");
    iterations_->setTitleText(tr("Iteration"));
    values_->setLabelFormat("%.2f");

    auto* view = new QChartView(chart);
    view->setRenderHint(QPainter::Antialiasing);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view);
    setMinimumHeight(125);
}

void ConvergenceChart::showValues(std::span<const double> values, const QString& label) {
    QList<QPointF> points;
    for (const double value : values) {
        points.append({static_cast<double>(points.size()), value});
    }
    series_->replace(points);
    values_->setTitleText(label);
    iterations_->setRange(0, 10 * std::ceil(std::max(1.0, static_cast<double>(values.size())) / 10));
    if (!values.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(values);
        const double margin = std::max(0.01, 0.05 * (highest - lowest));
        values_->setRange(lowest - margin, highest + margin);
    }
}

int ConvergenceChart::pointCount() const { return series_->count(); }

} // namespace mvt::ui
