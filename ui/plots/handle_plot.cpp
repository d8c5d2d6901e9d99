#include "ui/plots/handle_plot.hpp"

#include "ui/plots/colours.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mvt::ui {

HandlePlot::HandlePlot(Qt::Orientation orientation, QWidget* parent) : Plot(parent), orientation_(orientation) {
    // With the handles on top, a drag step blends two pictures instead of four.
    layer("overlay")->setMode(QCPLayer::lmLogical);
    addLayer("handles");
    handleLayer()->setMode(QCPLayer::lmBuffered);
    // A zoom or a new size changes which labels would overlap.
    connect(this, &QCustomPlot::afterLayout, this, &HandlePlot::placeLabels);
}

void HandlePlot::setHandles(const std::vector<Handle>& handles, const QColor& colour, const DisplayUnit& unit) {
    handles_ = handles;
    colour_ = colour;
    unit_ = unit;
    selected_ = std::min(selected_, static_cast<int>(handles_.size()) - 1);
    drawHandles();
}

void HandlePlot::selectHandle(int index) {
    if (index != selected_) {
        selected_ = index;
        drawHandles();
        emit handleSelected(index);
    }
}

std::vector<Figure::Column> HandlePlot::columns() const {
    std::vector<Column> all = Plot::columns();
    if (!handles_.empty()) {
        Column levels{tr("Lines") + ": " + levelAxis()->label()};
        for (const Handle& handle : handles_) {
            levels.add(unit_.shown(handle.level));
        }
        all.insert(all.begin(), levels);
    }
    return all;
}

void HandlePlot::createItems() {
    for (QCPAbstractItem* item : std::exchange(items_, {})) {
        removeItem(item);
    }
    for (std::size_t i = 0; i < handles_.size(); ++i) {
        for (QCPAxisRect* frame : axisRects()) {
            items_ << addMarker(frame, orientation_, 0, {});
        }
        items_ << new QCPItemText(this);
    }
    // The labels come last, so that no line strikes one through.
    for (const bool isLabel : {false, true}) {
        for (QCPAbstractItem* item : std::as_const(items_)) {
            if ((qobject_cast<QCPItemText*>(item) != nullptr) == isLabel) {
                item->setLayer(handleLayer());
            }
        }
    }
    replot(rpQueuedReplot);
}

void HandlePlot::styleLabel(QCPItemText& label, std::size_t index) const {
    label.setText(handles_[index].label);
    label.setFont(font());
    label.setColor(handles_[index].flagged ? paperColour() : emphasised(colour_));
    label.setBrush(handles_[index].flagged ? warningColour() : faded(paperColour(), 225));
    label.setPadding({3, 0, 3, 0});
    if (orientation_ == Qt::Horizontal) {
        label.position->setTypeX(QCPItemPosition::ptAxisRectRatio);
        label.setPositionAlignment(Qt::AlignRight | Qt::AlignVCenter);
    } else {
        label.position->setTypeY(QCPItemPosition::ptAxisRectRatio);
    }
}

QCPItemText& HandlePlot::labelOf(std::size_t handle) const {
    return *qobject_cast<QCPItemText*>(items_[static_cast<qsizetype>(handle + 1) * (axisRectCount() + 1) - 1]);
}

void HandlePlot::placeEndLabels() {
    for (std::size_t i = 0; i < handles_.size(); ++i) {
        const double pixel = pixelOf(handles_[i].level);
        const double room = i == 0 ? pixel - axisRect()->left() : axisRect()->right() - pixel;
        const bool outside = room > fontMetrics().horizontalAdvance(handles_[i].label) + 8;
        // A label that has to turn inwards steps down a line, clear of the other.
        const double lines = outside ? 0 : static_cast<double>(i + 1);
        labelOf(i).setPositionAlignment(((i == 0) == outside ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignTop);
        labelOf(i).position->setCoords(unit_.shown(handles_[i].level),
                                       0.01 + lines * fontMetrics().height() / std::max(1, axisRect()->height()));
    }
}

void HandlePlot::placeLabels() {
    const qsizetype perHandle = axisRectCount() + 1;
    if (items_.size() != perHandle * std::ssize(handles_)) {
        return;
    }
    if (orientation_ == Qt::Vertical) {
        placeEndLabels();
        return;
    }
    int columnWidth = 0;
    for (const Handle& handle : handles_) {
        columnWidth = std::max(columnWidth, fontMetrics().horizontalAdvance(handle.label) + 8);
    }
    // Each label goes into the first column, from the right, in which it clears the one below it.
    std::vector<double> lastInColumn;
    for (std::size_t i = 0; i < handles_.size(); ++i) {
        const double pixel = pixelOf(handles_[i].level);
        const auto column = static_cast<std::size_t>(
            std::ranges::find_if(lastInColumn,
                                 [&](double last) { return std::abs(last - pixel) >= fontMetrics().height(); }) -
            lastInColumn.begin());
        lastInColumn.resize(std::max(lastInColumn.size(), column + 1));
        lastInColumn[column] = pixel;
        const double inset = static_cast<double>(column) * columnWidth / std::max(1, axisRect()->width());
        labelOf(i).position->setCoords(0.99 - inset, unit_.shown(handles_[i].level));
    }
}

void HandlePlot::drawHandles() {
    // Adding or removing an item makes the next replot a full one, so items are reused while their number holds.
    const qsizetype perHandle = axisRectCount() + 1;
    if (items_.size() != perHandle * std::ssize(handles_)) {
        createItems();
    }
    for (qsizetype i = 0; i < items_.size(); ++i) {
        const auto index = static_cast<std::size_t>(i / perHandle);
        if (auto* line = qobject_cast<QCPItemStraightLine*>(items_[i])) {
            line->setPen(QPen(colour_, i / perHandle == selected_ ? 3 : 1,
                              handles_[index].locked ? Qt::DashLine : Qt::SolidLine));
            placeMarker(line, orientation_, unit_.shown(handles_[index].level));
        } else {
            styleLabel(*qobject_cast<QCPItemText*>(items_[i]), index);
        }
    }
    placeLabels();
    handleLayer()->replot();
}

QPoint HandlePlot::pixelAt(double level) const {
    const QPoint centre = axisRect()->center();
    const int pixel = qRound(pixelOf(level));
    return orientation_ == Qt::Horizontal ? QPoint(centre.x(), pixel) : QPoint(pixel, centre.y());
}

int HandlePlot::handleAt(const QPointF& position) const {
    double nearest = 6;
    int found = -1;
    for (std::size_t i = 0; i < handles_.size(); ++i) {
        if (const double distance = std::abs(pixelOf(handles_[i].level) - along(position)); distance < nearest) {
            nearest = distance;
            found = static_cast<int>(i);
        }
    }
    return found;
}

bool HandlePlot::selectedIsMovable() const {
    return selected_ >= 0 && !handles_[static_cast<std::size_t>(selected_)].locked;
}

double HandlePlot::resolution() const {
    // A level is rounded to the largest power of ten that leaves this many steps in view, about one per pixel.
    constexpr double leastStepsInView = 400;
    return std::pow(10.0, std::floor(std::log10(levelAxis()->range().size() / leastStepsInView)));
}

void HandlePlot::moveSelectedTo(double shown) {
    setGesture(true);
    // The level passes through decimal text, so that it is exported as 0.0541 and not 0.054100000000000002.
    emit handleMoved(selected_,
                     QString::number(std::round(shown / resolution()) * resolution() * unit_.inSi, 'g', 12).toDouble());
}

void HandlePlot::setGesture(bool active) {
    if (std::exchange(inGesture_, active) != active) {
        emit active ? gestureBegan() : gestureEnded();
    }
}

void HandlePlot::mousePressEvent(QMouseEvent* event) {
    const int index = event->button() == Qt::LeftButton ? handleAt(event->position()) : -1;
    if (index < 0) {
        Plot::mousePressEvent(event);
        return;
    }
    showCursorText({});
    setGesture(false);
    selectHandle(index);
    grabOffset_ = pixelOf(handles_[static_cast<std::size_t>(index)].level) - along(event->position());
}

void HandlePlot::mouseDoubleClickEvent(QMouseEvent* event) {
    // A click to select, followed at once by a drag, arrives as a double click.
    if (handleAt(event->position()) >= 0) {
        mousePressEvent(event);
    } else {
        Plot::mouseDoubleClickEvent(event);
    }
}

void HandlePlot::mouseMoveEvent(QMouseEvent* event) {
    if (grabOffset_) {
        const QCPRange visible = levelAxis()->range();
        if (selectedIsMovable()) {
            moveSelectedTo(std::clamp(levelAxis()->pixelToCoord(along(event->position()) + *grabOffset_), visible.lower,
                                      visible.upper));
        }
        return;
    }
    if (const int index = handleAt(event->position()); index < 0) {
        unsetCursor();
    } else if (handles_[static_cast<std::size_t>(index)].locked) {
        setCursor(Qt::ForbiddenCursor);
    } else {
        setCursor(orientation_ == Qt::Horizontal ? Qt::SizeVerCursor : Qt::SizeHorCursor);
    }
    Plot::mouseMoveEvent(event);
}

void HandlePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (!grabOffset_) {
        Plot::mouseReleaseEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        grabOffset_.reset();
        setGesture(false);
    }
}

void HandlePlot::keyPressEvent(QKeyEvent* event) {
    const bool horizontal = orientation_ == Qt::Horizontal;
    const auto direction = [&](bool vertical) {
        return static_cast<int>(event->key() == (vertical ? Qt::Key_Up : Qt::Key_Right)) -
               static_cast<int>(event->key() == (vertical ? Qt::Key_Down : Qt::Key_Left));
    };
    if (const int nudge = direction(horizontal); nudge != 0) {
        if (selectedIsMovable()) {
            // With Shift held, an arrow key moves the line by this many steps.
            constexpr int coarseNudge = 10;
            const int steps = event->modifiers().testFlag(Qt::ShiftModifier) ? coarseNudge * nudge : nudge;
            moveSelectedTo(unit_.shown(handles_[static_cast<std::size_t>(selected_)].level) +
                           steps * std::max(resolution(), unit_.shown(smallestNudge_)));
        }
    } else if (const int next = direction(!horizontal); next != 0 && !handles_.empty()) {
        selectHandle(std::clamp(selected_ + next, 0, static_cast<int>(handles_.size()) - 1));
    } else {
        Plot::keyPressEvent(event);
    }
}

void HandlePlot::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat() && !grabOffset_) {
        setGesture(false);
    }
    Plot::keyReleaseEvent(event);
}

void HandlePlot::focusOutEvent(QFocusEvent* event) {
    grabOffset_.reset();
    setGesture(false);
    Plot::focusOutEvent(event);
}

} // namespace mvt::ui
