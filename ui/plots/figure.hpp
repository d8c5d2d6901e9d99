#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <vector>

class QLabel;
class QPaintDevice;
class QToolButton;
class QWidget;

namespace mvt::ui {

/// Gives every plot, whichever library draws it, a menu and keys to zoom, pan and reset, a readout of the values under
/// the cursor, and export.
class Figure {
    Q_DECLARE_TR_FUNCTIONS(mvt::ui::Figure)
public:
    struct Column {
        QString heading;
        QStringList cells;

        void add(double value);
    };

    Figure(const Figure&) = delete;
    Figure& operator=(const Figure&) = delete;
    virtual ~Figure() = default;

    virtual void resetView() = 0;
    /// Zooms about the middle of the view; a factor under 1 zooms in.
    virtual void zoomBy(double factor) = 0;
    /// Moves the view by these shares of its width and height.
    virtual void panBy(double right, double up) = 0;
    /// Returns the numbers that are drawn, in the units that the headings name.
    [[nodiscard]] virtual std::vector<Column> columns() const = 0;

    /// Saves as PNG, SVG, PDF or CSV, by the name's ending. On failure it throws Error and leaves an existing file as
    /// it was.
    void save(const QString& path);

protected:
    explicit Figure(QWidget& widget);

    /// Draws the figure at the widget's size times `scale`.
    virtual void drawOn(QPaintDevice& device, double scale, bool vector) = 0;
    [[nodiscard]] virtual QByteArray svg();
    /// Shows the readout in the top right corner. An empty text hides both it and the menu's button.
    void showCursorText(const QString& text);

private:
    void createActions();
    void askWhereToSave(const QString& ending);
    [[nodiscard]] QImage picture();
    [[nodiscard]] QByteArray contentAs(const QString& ending);

    QWidget& widget_;
    QLabel* cursorText_;
    QToolButton* menuButton_;
};

} // namespace mvt::ui
