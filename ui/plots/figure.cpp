#include "ui/plots/figure.hpp"

#include "ui/dialogs/file_questions.hpp"
#include "ui/text.hpp"

#include "mvt/io/text/csv_cell.hpp"

#include <QAction>
#include <QBuffer>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QToolButton>

#include <algorithm>
#include <cmath>
#include <functional>

namespace mvt::ui {
namespace {

QByteArray csvOf(const std::vector<Figure::Column>& columns) {
    QStringList headings;
    qsizetype rows = 0;
    for (const Figure::Column& column : columns) {
        headings << fromUtf8(csvCell(column.heading.toStdString()));
        rows = std::max(rows, column.cells.size());
    }
    QByteArray text = headings.join(',').toUtf8() + '\n';
    // Without a byte order mark, a spreadsheet reads non-ASCII letters in the system's code page.
    if (text.size() != QString::fromUtf8(text).size()) {
        text.prepend("\xEF\xBB\xBF");
    }
    for (qsizetype row = 0; row < rows; ++row) {
        for (const Figure::Column& column : columns) {
            text += column.cells.value(row).toUtf8() + (&column == &columns.back() ? '\n' : ',');
        }
    }
    return text;
}

} // namespace

void Figure::Column::add(double value) {
    cells << (std::isfinite(value) ? QString::number(value, 'g', 10) : QString());
}

Figure::Figure(QWidget& widget)
    : widget_(widget), cursorText_(new QLabel(&widget)), menuButton_(new QToolButton(&widget)) {
    widget.setAccessibleName(tr("Plot"));
    widget.setContextMenuPolicy(Qt::ActionsContextMenu);
    widget.setFocusPolicy(Qt::StrongFocus);
    widget.setMouseTracking(true);
    cursorText_->setObjectName("cursorText");
    cursorText_->setTextFormat(Qt::PlainText);
    cursorText_->setAttribute(Qt::WA_TransparentForMouseEvents);
    cursorText_->setAutoFillBackground(true);
    cursorText_->setContentsMargins(4, 0, 4, 0);
    menuButton_->setText("…");
    menuButton_->setToolTip(tr("Zoom, copy or export this plot"));
    menuButton_->setAccessibleName(menuButton_->toolTip());
    menuButton_->setFocusPolicy(Qt::NoFocus);
    menuButton_->setCursor(Qt::ArrowCursor);
    menuButton_->setFixedSize(24, 15);
    QObject::connect(menuButton_, &QToolButton::clicked, &widget, [this] {
        auto* menu = new QMenu(&widget_);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addActions(widget_.actions());
        menu->popup(menuButton_->mapToGlobal(menuButton_->rect().bottomLeft()));
    });
    createActions();
    showCursorText({});
}

void Figure::createActions() {
    const auto add = [this](const QString& name, const QString& text, const QList<QKeySequence>& keys,
                            const std::function<void()>& act) {
        QAction* action = widget_.addAction(text, &widget_, act);
        action->setObjectName(name);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setShortcutVisibleInContextMenu(true);
    };
    add("zoomIn", tr("Zoom in"), {Qt::Key_Plus, Qt::Key_Equal}, [this] { zoomBy(0.7); });
    add("zoomOut", tr("Zoom out"), {Qt::Key_Minus}, [this] { zoomBy(1 / 0.7); });
    add("panLeft", tr("Look left"), {Qt::CTRL | Qt::Key_Left}, [this] { panBy(-0.2, 0); });
    add("panRight", tr("Look right"), {Qt::CTRL | Qt::Key_Right}, [this] { panBy(0.2, 0); });
    add("panUp", tr("Look up"), {Qt::CTRL | Qt::Key_Up}, [this] { panBy(0, 0.2); });
    add("panDown", tr("Look down"), {Qt::CTRL | Qt::Key_Down}, [this] { panBy(0, -0.2); });
    add("resetView", tr("Reset the view"), {Qt::Key_Home}, [this] { resetView(); });
    widget_.addAction(QString())->setSeparator(true);
    add("copyPicture", tr("Copy the picture"), {QKeySequence::Copy},
        [this] { QGuiApplication::clipboard()->setImage(picture()); });
    for (const QString ending : {"png", "svg", "pdf"}) {
        add("export_" + ending, tr("Export as %1…").arg(ending.toUpper()), {},
            [this, ending] { askWhereToSave(ending); });
    }
    add("export_csv", tr("Export the numbers as CSV…"), {}, [this] { askWhereToSave("csv"); });
}

void Figure::askWhereToSave(const QString& ending) {
    const auto saveOrRefuse = [this](const QString& path) {
        try {
            save(path);
        } catch (const Error& error) {
            auto* box = new QMessageBox(QMessageBox::Warning, tr("Export the plot"), translated(error),
                                        QMessageBox::Close, &widget_);
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->open();
        }
    };
    askForFile(&widget_, {tr("Export the plot"), QString("%1 (*.%2)").arg(ending.toUpper(), ending), "plot." + ending},
               saveOrRefuse);
}

QImage Figure::picture() {
    constexpr int scale = 2;
    QImage image(widget_.size() * scale, QImage::Format_RGB32);
    drawOn(image, scale, false);
    return image;
}

QByteArray Figure::svg() {
    QBuffer buffer;
    QSvgGenerator writer;
    writer.setOutputDevice(&buffer);
    writer.setResolution(widget_.logicalDpiY());
    writer.setSize(widget_.size());
    writer.setViewBox(widget_.rect());
    writer.setTitle(widget_.accessibleName().toHtmlEscaped());
    drawOn(writer, 1, true);
    return buffer.data();
}

QByteArray Figure::contentAs(const QString& ending) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (ending == "png") {
        picture().save(&buffer, "PNG");
    } else if (ending == "svg") {
        buffer.write(svg());
    } else if (ending == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(widget_.logicalDpiY());
        pdf.setPageSize(
            QPageSize(QSizeF(widget_.size()) / widget_.logicalDpiY(), QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        drawOn(pdf, 1, true);
    } else if (ending == "csv") {
        buffer.write(csvOf(columns()));
    } else {
        throw Error(Message("A plot cannot be written in this format."),
                    Message("End the name in .png, .svg, .pdf or .csv."));
    }
    return buffer.data();
}

void Figure::save(const QString& path) {
    withErrorSource(path.toStdString(), [&] { writeFile(path, contentAs(QFileInfo(path).suffix().toLower())); });
}

void Figure::showCursorText(const QString& text) {
    cursorText_->setText(text);
    cursorText_->adjustSize();
    cursorText_->move(std::max(0, widget_.width() - menuButton_->width() - cursorText_->width()), 0);
    cursorText_->setVisible(!text.trimmed().isEmpty());
    menuButton_->move(widget_.width() - menuButton_->width(), 0);
    menuButton_->setVisible(!text.isEmpty());
}

} // namespace mvt::ui
