#pragma once

#include "ui/plots/figure.hpp"

#include <QWidget>

#include <span>
#include <vector>

class QChartView;
class QLineSeries;
class QValueAxis;

namespace mvt::ui {

/// An optimiser's criterion against its iterations.
class ConvergenceChart : public QWidget, public Figure {
    Q_OBJECT
public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    void showValues(std::span<const double> values, const QString& label);

    void resetView() override;
    void zoomBy(double factor) override;
    void panBy(double right, double up) override;
    [[nodiscard]] std::vector<Column> columns() const override;

protected:
    void drawOn(QPaintDevice& device, double scale, bool vector) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QChartView* view_;
    QLineSeries* series_;
    QValueAxis* iterations_;
    QValueAxis* values_;
    QPointF draggedFrom_;
};

} // namespace mvt::ui
