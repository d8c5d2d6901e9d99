#pragma once

#include "ui/plots/figure.hpp"
#include "ui/text.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/pulse.hpp"

#include <qcustomplot.h>

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace mvt::ui {

/// The base of the QCustomPlot plots: the wheel zooms, a drag pans, and a double click shows everything again.
class Plot : public QCustomPlot, public Figure {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    void resetView() override;
    void zoomBy(double factor) override;
    void panBy(double right, double up) override;
    [[nodiscard]] std::vector<Column> columns() const override;

signals:
    /// The user clicked without panning. The position is in the coordinates of the frame under the cursor.
    void clicked(int frame, double x, double y);

protected:
    /// Sets the axis's home, the range to which a reset returns. The axis goes there now only if that range is new.
    void setHome(QCPAxis* axis, const QCPRange& range);
    /// Sets the home to a range that holds all the data on this axis, and zero.
    void setHomeToData(QCPAxis* valueAxis);

    /// Adds a frame to the layout. A frame that shares an axis with the first one zooms with it.
    QCPAxisRect* addFrame(int row, int column);
    QCPAxisRect* addFrameBelow();
    QCPAxisRect* addFrameBeside();

    /// Adds a line one pixel wide, since wider pens draw dense traces fifty times slower.
    QCPGraph* addLine(QCPAxisRect* frame, const QColor& colour, const QString& legendName = {});
    /// Adds a graph of filled steps. `sideways` puts the bins along the vertical axis.
    QCPGraph* addHistogram(QCPAxisRect* frame, const QColor& colour, bool sideways = false);
    /// Adds joined points with error bars. The frame's home becomes the range that holds them, and zero.
    void addPointsWithBars(QCPAxisRect* frame, const QColor& colour, std::span<const double> keys,
                           const DisplayUnit& keyUnit, std::span<const double> values, std::span<const double> bars,
                           const DisplayUnit& valueUnit);
    /// Adds a colour map, with its scale in a column beside the first frame. Cells that hold NaN are left clear.
    QCPColorMap* addColourMap(const QCPColorGradient& gradient, const QString& label);
    QCPItemStraightLine* addMarker(QCPAxisRect* frame, Qt::Orientation orientation, double position, const QPen& pen);
    /// Adds a tinted band over the whole height of the first frame, which stays hidden until it is placed.
    QCPItemRect* addBand();

    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void drawOn(QPaintDevice& device, double scale, bool vector) override;
    [[nodiscard]] QByteArray svg() override;

private:
    void styleFrame(QCPAxisRect* frame);
    /// Returns the axes that the mouse moves, with only one of each linked group.
    [[nodiscard]] QList<QCPAxis*> movableAxes(Qt::Orientation orientation) const;
    void link(QCPAxis* first, QCPAxis* second);

    std::vector<std::pair<QPointer<QCPAxis>, QCPRange>> homes_;
    /// These axes follow an axis of the first frame.
    QList<QPointer<QCPAxis>> followers_;
    QCPMarginGroup* margins_;
    std::optional<QPoint> pressedAt_;
};

[[nodiscard]] inline QCPAxis* xAxisOf(const QCPAxisRect* frame) { return frame->axis(QCPAxis::atBottom); }
[[nodiscard]] inline QCPAxis* yAxisOf(const QCPAxisRect* frame) { return frame->axis(QCPAxis::atLeft); }

void placeMarker(QCPItemStraightLine* line, Qt::Orientation orientation, double position);
void placeBand(QCPItemRect* band, double from, double to);

/// Values are in SI and are shown in the units given. Keys must rise.
void setPoints(QCPGraph* graph, std::span<const double> keys, const DisplayUnit& keyUnit,
               std::span<const double> values, const DisplayUnit& valueUnit);
/// Returns the records whose value lies in the same bin as `position`. The outer bins extend to infinity.
[[nodiscard]] std::vector<std::size_t> recordsInBin(const Histogram& bins, double position,
                                                    std::span<const double> values,
                                                    std::span<const std::size_t> records);
void setBins(QCPGraph* graph, const Histogram& histogram, const DisplayUnit& unit);
void setModel(QCPGraph* graph, const Pulse& pulse, double from, double to, const DisplayUnit& time,
              const DisplayUnit& signal);

} // namespace mvt::ui
