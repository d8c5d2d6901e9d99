#include "ui/panes/message_bar.hpp"

#include "ui/panes/pane.hpp"
#include "ui/plots/colours.hpp"

#include <QAccessible>
#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace mvt::ui {

MessageBar::MessageBar(const QString& name) : label_(plainLabel(name)), remedies_(new QHBoxLayout) {
    setObjectName(name + "Bar");
    setAutoFillBackground(true);
    // A long path must not widen the window.
    label_->setMinimumWidth(100);
    auto* dismiss = new QPushButton(tr("Dismiss"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->addWidget(label_, 1);
    layout->addLayout(remedies_);
    layout->addWidget(dismiss);
    connect(dismiss, &QPushButton::clicked, this, &QWidget::hide);
    hide();
}

void MessageBar::showError(const QString& text) { display(text, true); }

void MessageBar::withdraw(const QString& text) {
    if (text == label_->text()) {
        hide();
    }
}

void MessageBar::showWarnings(const QStringList& warnings) {
    constexpr int mostShown = 3;
    QStringList lines = warnings.mid(0, mostShown);
    if (warnings.size() > mostShown) {
        lines << tr("…and %n more warning(s); \"mvt info\" lists them all.", nullptr,
                    static_cast<int>(warnings.size()) - mostShown);
    }
    display(lines.join('\n'), false);
}

void MessageBar::showNotice(const QString& text, const QList<QAction*>& remedies) {
    if (text == label_->text()) {
        return;
    }
    while (const QLayoutItem* item = remedies_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (QAction* remedy : remedies) {
        auto* button = new QPushButton(remedy->iconText());
        remedies_->addWidget(button);
        connect(button, &QPushButton::clicked, remedy, &QAction::trigger);
    }
    display(text, false);
}

void MessageBar::display(const QString& text, bool failed) {
    const QRgb light = failed ? 0xf9d9d0 : 0xfbf3c4;
    const QRgb dark = failed ? 0x5c2a22 : 0x4d4416;
    QPalette colours;
    colours.setColor(QPalette::Window, isDarkTheme() ? dark : light);
    setPalette(colours);
    label_->setText(text);
    setVisible(!text.isEmpty());
    if (!text.isEmpty()) {
        QAccessibleEvent alert(label_, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

} // namespace mvt::ui
