#include "ui/panes/message_bar.hpp"

#include "ui/panes/pane.hpp"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace mvt::ui {

MessageBar::MessageBar() : label_(plainLabel("message")) {
    setObjectName("messageBar");
    // A long path must not widen the window.
    label_->setMinimumWidth(100);
    auto* dismiss = new QPushButton(tr("Dismiss"));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(label_, 1);
    layout->addWidget(dismiss, 0, Qt::AlignTop);
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    hide();
}

void MessageBar::showError(const QString& text) { display(text, "#f9d9d0"); }

void MessageBar::showWarnings(const QStringList& warnings) {
    constexpr int mostShown = 3;
    QStringList lines = warnings.mid(0, mostShown);
    if (warnings.size() > mostShown) {
        lines << tr("…and %n more warning(s); \"mvt info\" lists them all.", nullptr,
                    static_cast<int>(warnings.size()) - mostShown);
    }
    display(lines.join('\n'), "#fbf3c4");
}

void MessageBar::display(const QString& text, const char* background) {
    label_->setText(text);
    setStyleSheet(QString("#messageBar { background: %1 } #message { color: black }").arg(background));
    setVisible(!text.isEmpty());
}

} // namespace mvt::ui
