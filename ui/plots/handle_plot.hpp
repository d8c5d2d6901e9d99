#pragma once

#include "ui/plots/plot.hpp"

namespace mvt::ui {

/// A plot with lines that the user drags, or selects and nudges with the arrow keys. It only reports the wish:
/// the owner changes the document, and the lines follow from that.
class HandlePlot : public Plot {
    Q_OBJECT

public:
    struct Handle {
        double level;
        QString label;
        bool locked = false;
        /// It breaks a constraint.
        bool flagged = false;
    };

    /// `orientation` is that of the lines.
    HandlePlot(Qt::Orientation orientation, QWidget* parent);

    [[nodiscard]] int selectedHandle() const { return selected_; }
    /// During a drag, the drag goes on with this handle.
    void selectHandle(int index);
    /// A point in the plot at this level, in widget coordinates.
    [[nodiscard]] QPoint pixelAt(double level) const;
    /// For lines that snap to a grid, which a smaller nudge would never leave.
    void setSmallestNudge(double step) { smallestNudge_ = step; }

    [[nodiscard]] std::vector<Column> columns() const override;

signals:
    void gestureBegan();
    /// The level is rounded to what the screen can resolve.
    void handleMoved(int index, double level);
    void gestureEnded();
    void handleSelected(int index);

protected:
    void setHandles(const std::vector<Handle>& handles, const QColor& colour, const DisplayUnit& unit);
    /// Whatever changes during a drag goes here; it redraws without the layers beneath.
    [[nodiscard]] QCPLayer* handleLayer() const { return layer("handles"); }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    [[nodiscard]] QCPAxis* levelAxis() const { return orientation_ == Qt::Horizontal ? yAxis : xAxis; }
    [[nodiscard]] double along(const QPointF& position) const {
        return orientation_ == Qt::Horizontal ? position.y() : position.x();
    }
    [[nodiscard]] double pixelOf(double level) const { return levelAxis()->coordToPixel(unit_.shown(level)); }
    [[nodiscard]] int handleAt(const QPointF& position) const;
    [[nodiscard]] bool selectedIsMovable() const;
    [[nodiscard]] double resolution() const;
    void moveSelectedTo(double shown);
    void setGesture(bool active);
    void createItems();
    void placeLabel(QCPItemText& label, std::size_t index) const;
    void drawHandles();

    Qt::Orientation orientation_;
    std::vector<Handle> handles_;
    QColor colour_;
    DisplayUnit unit_;
    QList<QCPAbstractItem*> items_;
    int selected_ = -1;
    double smallestNudge_ = 0;
    /// From the pointer to the line, while a line is held; a click alone then moves nothing.
    std::optional<double> grabOffset_;
    bool inGesture_ = false;
};

} // namespace mvt::ui
