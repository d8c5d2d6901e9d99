#pragma once

#include <QWidget>

#include <span>

class QLineSeries;
class QValueAxis;

namespace mvt::ui {

/// An optimiser's criterion against its iterations.
class ConvergenceChart : public QWidget {
    Q_OBJECT

public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    void showValues(std::span<const double> values, const QString& label);
    [[nodiscard]] int pointCount() const;

private:
    QLineSeries* series_;
    QValueAxis* iterations_;
    QValueAxis* values_;
};

} // namespace mvt::ui
