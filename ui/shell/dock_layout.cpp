#include "ui/shell/dock_layout.hpp"

#include "ui/panes/pane.hpp"

#include <QAction>
#include <QApplication>
#include <QDockWidget>

#include <algorithm>
#include <array>
#include <utility>

namespace mvt::ui {
namespace {

void focusFirstControl(QWidget& pane) {
    for (QWidget* next = pane.nextInFocusChain(); next != &pane; next = next->nextInFocusChain()) {
        if (pane.isAncestorOf(next) && next->isVisible() && next->isEnabled() &&
            (next->focusPolicy() & Qt::TabFocus) != 0) {
            next->setFocus(Qt::ShortcutFocusReason);
            return;
        }
    }
    pane.setFocus(Qt::ShortcutFocusReason);
}

} // namespace

DockLayout::DockLayout(QMainWindow* window, const Panes& panes) : QObject(window), window_(window) {
    for (const auto& [pane, title] :
         {std::pair(panes.data, tr("Data")), std::pair(panes.goal, tr("Goal")), std::pair(panes.ladders, tr("Ladders")),
          std::pair(panes.readouts, tr("Readouts")), std::pair(panes.optimiser, tr("Optimiser"))}) {
        auto* dock = new QDockWidget(title, window);
        dock->setObjectName(pane->objectName() + "Dock");
        dock->setWidget(pane);
        docks_ << dock;
    }
    window->setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    // A narrow window has all five docks on the right, whose titles would not fit side by side.
    window->setTabPosition(Qt::RightDockWidgetArea, QTabWidget::East);
    arrangeAsUsual();
}

void DockLayout::arrangeAsUsual() {
    for (QDockWidget* dock : std::as_const(docks_)) {
        window_->removeDockWidget(dock);
    }
    const auto [data, goal, ladders, readouts, optimiser] =
        std::array{docks_[0], docks_[1], docks_[2], docks_[3], docks_[4]};
    const int letter = std::max(7, window_->fontMetrics().horizontalAdvance('x'));
    // Two columns of docks would leave the views of a narrow window too little room.
    const bool narrow = window_->width() < 165 * letter;
    for (QDockWidget* dock : std::as_const(docks_)) {
        const bool onTheRight = narrow || dock == readouts || dock == optimiser;
        dock->setFloating(false);
        window_->addDockWidget(onTheRight ? Qt::RightDockWidgetArea : Qt::LeftDockWidgetArea, dock);
    }
    for (QDockWidget* dock : narrow ? QList{data, goal, ladders, optimiser} : QList{goal}) {
        window_->tabifyDockWidget(narrow ? readouts : data, dock);
    }
    // Shown any sooner, the docks would stretch the window to hold them all in one column.
    std::ranges::for_each(docks_, &QWidget::show);
    if (narrow) {
        readouts->raise();
        window_->resizeDocks({readouts}, {42 * letter}, Qt::Horizontal);
        return;
    }
    data->raise();
    window_->resizeDocks({data, readouts}, {42 * letter, 41 * letter}, Qt::Horizontal);
    window_->resizeDocks({data, ladders, readouts, optimiser}, {510, 140, 460, 190}, Qt::Vertical);
}

void DockLayout::setShown(bool shown) {
    if (shown != putAside_.has_value()) {
        return;
    }
    if (shown) {
        restore(*std::exchange(putAside_, std::nullopt));
    } else {
        // Before the window is shown, the docks have no sizes yet that would be worth keeping.
        putAside_ = window_->isVisible() ? window_->saveState() : QByteArray();
        std::ranges::for_each(docks_, &QWidget::hide);
    }
    for (const QDockWidget* dock : std::as_const(docks_)) {
        dock->toggleViewAction()->setEnabled(shown);
    }
}

QByteArray DockLayout::state() const { return putAside_.value_or(window_->saveState()); }

void DockLayout::restore(const QByteArray& state) {
    if (putAside_) {
        putAside_ = state;
    } else if (!window_->restoreState(state)) {
        arrangeAsUsual();
    }
}

void DockLayout::focusNext(QWidget& centre) {
    const auto holdsFocus = [](const QDockWidget* dock) { return dock->isAncestorOf(QApplication::focusWidget()); };
    const auto present = std::ranges::find_if(docks_, holdsFocus);
    const auto next = std::find_if(present == docks_.end() ? docks_.begin() : present + 1, docks_.end(),
                                   [](const QDockWidget* dock) { return dock->isVisible(); });
    QWidget* pane = &centre;
    if (next != docks_.end()) {
        (*next)->raise();
        pane = (*next)->widget();
    }
    pane->activateWindow();
    focusFirstControl(*pane);
}

} // namespace mvt::ui
