#pragma once

#include <QMainWindow>

#include <optional>

class QDockWidget;

namespace mvt::ui {

class Pane;

/// Arranges the docked panes around the tabs. They are hidden for the start page, and come back as they were.
class DockLayout : public QObject {
    Q_OBJECT
public:
    struct Panes {
        Pane* data;
        Pane* goal;
        Pane* ladders;
        Pane* readouts;
        Pane* optimiser;
    };

    DockLayout(QMainWindow* window, const Panes& panes);

    [[nodiscard]] const QList<QDockWidget*>& docks() const { return docks_; }

    void setShown(bool shown);
    [[nodiscard]] QByteArray state() const;
    /// An empty or damaged state gives the usual layout.
    void restore(const QByteArray& state);
    /// Brings the next pane forward, or `centre` after the last, and gives it the keyboard.
    void focusNext(QWidget& centre);

private:
    void arrangeAsUsual();

    QMainWindow* window_;
    QList<QDockWidget*> docks_;
    /// The layout to restore when the docks are shown again. It is absent while they are shown.
    std::optional<QByteArray> putAside_;
};

} // namespace mvt::ui
