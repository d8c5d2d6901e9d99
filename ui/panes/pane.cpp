#include "ui/panes/pane.hpp"

#include "ui/text.hpp"

#include <QLabel>
#include <QScopedValueRollback>
#include <QStackedLayout>
#include <QVBoxLayout>

namespace mvt::ui {

Pane::Pane(Workspace& workspace, const QString& name)
    : workspace_(workspace), stack_(new QStackedLayout(this)), hint_(plainLabel("hint")), content_(new QVBoxLayout) {
    setObjectName(name);
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setMargin(12);
    auto* page = new QWidget;
    page->setLayout(content_);
    content_->setContentsMargins(6, 6, 6, 6);
    stack_->addWidget(page);
    stack_->addWidget(hint_);
    connect(&workspace.analysis, &Analysis::changed, this, &Pane::invalidate);
    // A hint can depend on whether work is still going on.
    connect(
        &workspace.jobs, &JobRunner::activityChanged, this,
        [this] {
            if (stack_->currentWidget() == hint_) {
                invalidate();
            }
        },
        Qt::QueuedConnection);
}

void Pane::invalidate() {
    if (!isVisible() || refreshing_) {
        return;
    }
    const QScopedValueRollback guard(refreshing_, true);
    const QString hint = refresh();
    hint_->setText(hint);
    stack_->setCurrentIndex(hint.isEmpty() ? 0 : 1);
}

bool Pane::attempt(const std::function<void()>& action) {
    if (!refreshing_ && !refusal_.isEmpty()) {
        emit retried(std::exchange(refusal_, {}));
    }
    try {
        action();
        return true;
    } catch (const Error& error) {
        refusal_ = translated(error);
        emit refused(refusal_);
        return false;
    }
}

void Pane::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    invalidate();
}

QLabel* plainLabel(const QString& name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void describe(QWidget& control, const QString& text) {
    control.setAccessibleName(text);
    if (control.toolTip().isEmpty()) {
        control.setToolTip(text);
    }
}

QHBoxLayout* labelledRow(std::initializer_list<std::pair<QString, QWidget*>> fields) {
    auto* row = new QHBoxLayout;
    for (const auto& [text, field] : fields) {
        if (!text.isEmpty()) {
            auto* label = new QLabel(text);
            label->setBuddy(field);
            row->addWidget(label);
        }
        row->addWidget(field);
    }
    return row;
}

} // namespace mvt::ui
