#pragma once

#include "ui/plots/plot.hpp"

#include <optional>
#include <vector>

namespace mvt::ui {

/// A plot with lines that the user drags, or selects and nudges with the arrow keys. It only reports each requested
/// move: the owner changes the document, and the lines follow from that.
class HandlePlot : public Plot {
    Q_OBJECT

public:
    struct Handle {
        double level;
        QString label;
        bool locked = false;
        /// A flagged handle breaks a constraint.
        bool flagged = false;
    };

    /// `orientation` is the direction in which the lines run.
    HandlePlot(Qt::Orientation orientation, QWidget* parent);

    [[nodiscard]] int selectedHandle() const { return selected_; }
    /// Selects a handle. A drag in progress goes on with this one.
    void selectHandle(int index);
    /// Returns a point in the plot at this level, in widget coordinates.
    [[nodiscard]] QPoint pixelAt(double level) const;
    /// Sets the least move of an arrow key, for lines that snap to a grid and would undo a smaller one.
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
    /// Returns the layer for whatever changes during a drag. It redraws without the layers beneath.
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
    void styleLabel(QCPItemText& label, std::size_t index) const;
    [[nodiscard]] QCPItemText& labelOf(std::size_t handle) const;
    /// These put the labels where none overlaps another or leaves the plot. Vertical lines are the ends of a range.
    void placeEndLabels();
    void placeLabels();
    void drawHandles();

    Qt::Orientation orientation_;
    std::vector<Handle> handles_;
    QColor colour_;
    DisplayUnit unit_;
    QList<QCPAbstractItem*> items_;
    int selected_ = -1;
    double smallestNudge_ = 0;
    /// The distance from the pointer to the line that it holds. Keeping it means that a click alone moves nothing.
    std::optional<double> grabOffset_;
    bool inGesture_ = false;
};

} // namespace mvt::ui
